package dev.cordon.core.internal.method.crews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Chains;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.family.Paths;
import dev.cordon.core.family.SmallFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.lp.Program;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A random problem for crews with all its open members, and its answers by trying every set of places. */
record SmallCrewGame(Problem problem, List<int[]> members) {
    static SmallCrewGame random(String kind, Random random) {
        while (true) {
            try {
                SmallFamily small = switch (kind) {
                    case "paths" -> paths(random);
                    case "chains" -> chains(random);
                    default -> SmallFamily.random(SmallFamily.Kind.valueOf(kind), random);
                };
                SmallCrewGame game = withNumbers(small, random);
                Solver.validate(game.problem());
                if (!game.members().isEmpty() && game.members().size() < 300) {
                    return game;
                }
            } catch (InvalidProblemException illPosed) {
                // Draw another.
            }
        }
    }

    private static SmallFamily paths(Random random) {
        int nodes = 5 + random.nextInt(3);
        int links = 8 + random.nextInt(8);
        boolean[] through = new boolean[nodes];
        boolean[] twoWay = new boolean[links];
        IntStream.range(0, nodes).forEach(node -> through[node] = random.nextInt(8) > 0);
        IntStream.range(0, links).forEach(link -> twoWay[link] = random.nextInt(3) == 0);
        int[] from = random.ints(links, 0, nodes).toArray();
        Graph graph = new Graph(through, from, random.ints(links, 0, nodes).toArray(), twoWay);
        int[] targets = IntStream.range(nodes - 1 - random.nextInt(3), nodes).toArray();
        return listed(Paths.of(graph, IntStream.range(0, 1 + random.nextInt(2)).toArray(), targets, Names.NUMBERS));
    }

    private static SmallFamily chains(Random random) {
        int nodes = 6 + random.nextInt(5);
        int[] from = random.ints(nodes + random.nextInt(8), 0, nodes - 1).toArray();
        int[] to =
                IntStream.of(from).map(node -> random.nextInt(node + 1, nodes)).toArray();
        return listed(Chains.of(new Graph(new boolean[nodes], from, to, new boolean[from.length]), Names.NUMBERS));
    }

    private static SmallFamily listed(PathFamily family) {
        List<int[]> members = new ArrayList<>();
        IntStream.of(family.sources()).forEach(source -> extend(family, new int[] {source}, members));
        return new SmallFamily(family, members);
    }

    private static void extend(PathFamily family, int[] path, List<int[]> members) {
        int node = path[path.length - 1];
        if (IntStream.of(family.targets()).anyMatch(target -> target == node)) {
            members.add(family.member(path));
        }
        Digraph steps = family.steps();
        for (int step = steps.first(node); step < steps.first(node + 1); step++) {
            int next = steps.head(step);
            if (IntStream.of(path).noneMatch(passed -> passed == next)) {
                int[] longer = Arrays.copyOf(path, path.length + 2);
                longer[path.length] = steps.label(step);
                longer[path.length + 1] = next;
                extend(family, longer, members);
            }
        }
    }

    /** Costs, worths, misses and inspectable nodes, each in half of the problems. */
    private static SmallCrewGame withNumbers(SmallFamily small, Random random) {
        int size = small.family().size();
        int nodes = small.family() instanceof Paths paths ? paths.graph().nodeCount() : 0;
        boolean costs = random.nextBoolean();
        boolean worths = random.nextBoolean();
        boolean misses = random.nextBoolean();
        boolean atNodes = random.nextInt(3) == 0;
        double unit = Math.pow(10, random.nextInt(4) == 0 ? random.nextInt(-6, 7) : 0);
        Quantities quantities = Quantities.defaults(size);
        double[] worth = quantities.get(Quantity.WORTH);
        double[] detection = quantities.get(Quantity.DETECTION);
        for (int element = 0; element < size; element++) {
            quantities.capacity()[element] = random.nextInt(40) == 0 ? 0 : 1;
            quantities.cost()[element] = costs ? unit * random.nextInt(5) / 2 : 0;
            if (element < nodes ? atNodes && random.nextBoolean() : random.nextInt(12) > 0) {
                quantities.inspectionCost()[element] = random.nextInt(3);
            }
            worth[element] = worths && element < nodes ? new double[] {0, 0.5, 1, 2, 3, 10}[random.nextInt(6)] : 1;
            detection[element] = misses ? random.nextInt(1, 6) / 5.0 : 1;
        }
        Question question = new Question.Crews(1 + random.nextInt(3), 9 * unit, random.nextInt(1, 6) * 4.5 * unit);
        return new SmallCrewGame(
                new Problem(
                        small.family(),
                        quantities.with(Quantity.WORTH, worth).with(Quantity.DETECTION, detection),
                        question),
                small.members().stream()
                        .filter(member ->
                                IntStream.of(member).allMatch(e -> quantities.capacity()[e] > 0))
                        .toList());
    }

    Question.Crews question() {
        return (Question.Crews) problem.question();
    }

    /** What may differ by rounding. */
    double tolerance() {
        return 1e-6 * question().gain();
    }

    double payoff(int[] member, int[] shift) {
        double[] detection = problem.quantities().get(Quantity.DETECTION);
        double missed = 1;
        for (int element : member) {
            missed *= Arrays.binarySearch(shift, element) < 0 ? 1 : 1 - detection[element];
        }
        return problem.quantities().get(Quantity.WORTH)[member[member.length - 1]]
                        * (question().gain() - question().penalty() * (1 - missed))
                - Members.weight(member, problem.quantities().cost());
    }

    /** What the best member gains against the shifts that a plan lists. */
    double bestAgainst(Plan plan) {
        List<InspectionSet> shifts = new ArrayList<>();
        plan.sets(0).forEachRemaining(shifts::add);
        assertThat(shifts.stream().mapToDouble(InspectionSet::probability).sum())
                .isCloseTo(1, within(1e-9));
        return members.stream()
                .mapToDouble(member -> shifts.stream()
                        .mapToDouble(shift -> shift.probability() * payoff(member, shift.elements()))
                        .sum())
                .max()
                .orElseThrow();
    }

    /** The value of the game over all sets of so many places. */
    double optimum(int crews) {
        int[] places = members.stream()
                .flatMapToInt(IntStream::of)
                .filter(e -> Double.isFinite(problem.quantities().inspectionCost()[e]))
                .distinct()
                .sorted()
                .toArray();
        double unit = question().gain();
        try (Program program = Program.linear(Monitor.NONE)) {
            int value = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);
            members.forEach(member -> program.setTerm(program.constraint(0, Double.POSITIVE_INFINITY), value, 1));
            int total = program.constraint(1, 1);
            for (int mask = 0; mask < 1 << places.length; mask++) {
                if (Integer.bitCount(mask) == Math.min(crews, places.length)) {
                    int[] shift = IntStream.of(SmallFamily.bits(mask))
                            .map(at -> places[at])
                            .toArray();
                    int share = program.variable(0, 1, 0);
                    program.setTerm(total, share, 1);
                    for (int row = 0; row < members.size(); row++) {
                        program.setTerm(row, share, -payoff(members.get(row), shift) / unit);
                    }
                }
            }
            return unit * program.minimise().values()[value];
        }
    }
}
