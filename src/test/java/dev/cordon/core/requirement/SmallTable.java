package dev.cordon.core.requirement;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Question.Requirement;
import dev.cordon.core.question.SmallGame;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Random chains or acyclic paths with requirements that obey the conservation law, and exact linear algebra on their
 * listed members.
 *
 * @param rows each distinct node list with its requirement
 */
record SmallTable(SmallGame game, List<Requirement> rows) {

    static SmallTable random(Random random) {
        while (true) {
            try {
                SmallGame game = random.nextInt(3) == 0 ? SmallGame.random(random) : layered(random);
                if (game.members().size() > 3
                        && !Requirements.basis(game.family(), Names.NUMBERS).isEmpty()) {
                    return new SmallTable(game, lawful(game, random));
                }
            } catch (InvalidProblemException cycleOrNoMember) {
                // Draw another.
            }
        }
    }

    /** Four layers whose members cross often. Links may be parallel, and sources and targets may be passed. */
    private static SmallGame layered(Random random) {
        int width = 2 + random.nextInt(2);
        int[] from = random.ints(4L * width * width, 0, 3 * width).toArray();
        int[] to = IntStream.of(from)
                .map(node -> (node / width + 1) * width + random.nextInt(width))
                .toArray();
        if (random.nextBoolean()) {
            return SmallGame.chains(4 * width, from, to, random);
        }
        boolean[] through = new boolean[4 * width];
        Arrays.fill(through, true);
        return SmallGame.paths(
                new Graph(through, from, to, new boolean[from.length]),
                random.ints(2, 0, width + 1).toArray(),
                random.ints(2, 3 * width - 1, 4 * width).toArray(),
                random);
    }

    /** Sums of amounts of either sign on the steps, scaled to lie between 0 and 1. */
    private static List<Requirement> lawful(SmallGame game, Random random) {
        Map<List<Integer>, Integer> amounts = new HashMap<>();
        Map<List<Integer>, Integer> sums = new LinkedHashMap<>();
        for (int[] member : game.members()) {
            int[] nodes = nodes(game.family(), member);
            int sum = steps(nodes).stream()
                    .mapToInt(step -> amounts.computeIfAbsent(step, unused -> random.nextInt(-3, 4)))
                    .sum();
            sums.put(IntStream.of(nodes).boxed().toList(), sum);
        }
        int least = sums.values().stream().min(Integer::compare).orElseThrow();
        double span = sums.values().stream().max(Integer::compare).orElseThrow() - least + random.nextInt(1, 3);
        int lift = random.nextInt(2);
        List<Requirement> rows = new ArrayList<>();
        sums.forEach((nodes, sum) -> rows.add(
                new Requirement(nodes.stream().mapToInt(Integer::intValue).toArray(), (sum - least + lift) / span)));
        return rows;
    }

    private static int[] nodes(PathFamily family, int[] member) {
        return IntStream.of(member)
                .filter(element -> element < family.graph().nodeCount())
                .toArray();
    }

    private static List<List<Integer>> steps(int[] nodes) {
        return IntStream.rangeClosed(0, nodes.length)
                .mapToObj(at -> List.of(at == 0 ? -1 : nodes[at - 1], at == nodes.length ? -1 : nodes[at]))
                .toList();
    }

    double requirement(int[] member) {
        int[] nodes = nodes(game.family(), member);
        return rows.stream()
                .filter(row -> Arrays.equals(row.nodes(), nodes))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** Condition (⋆), on the members that are open. */
    boolean marginalsSuffice() {
        return game.open().stream()
                .allMatch(member -> Members.weight(member, game.quantities().marginal()) > requirement(member) - 1e-9);
    }

    Problem asking(List<Requirement> table, Method method) {
        return new Problem(game.family(), game.quantities(), new Question.Decomposition(table), method, Names.NUMBERS);
    }

    /** The rank of the rows' incidence vectors over all steps, in whole numbers. */
    static int rank(List<Requirement> rows) {
        List<List<Integer>> columns = rows.stream()
                .flatMap(row -> steps(row.nodes()).stream())
                .distinct()
                .toList();
        List<BigInteger[]> open = new ArrayList<>();
        for (Requirement row : rows) {
            open.add(columns.stream()
                    .map(step -> steps(row.nodes()).contains(step) ? BigInteger.ONE : BigInteger.ZERO)
                    .toArray(BigInteger[]::new));
        }
        for (int next = 0; next < columns.size(); next++) {
            int column = next;
            open.stream().filter(row -> row[column].signum() != 0).findFirst().ifPresent(pivot -> {
                open.remove(pivot);
                for (BigInteger[] row : open) {
                    BigInteger times = row[column];
                    Arrays.setAll(row, at -> row[at].multiply(pivot[column]).subtract(pivot[at].multiply(times)));
                    BigInteger common = Arrays.stream(row)
                            .reduce(BigInteger::gcd)
                            .orElseThrow()
                            .max(BigInteger.ONE);
                    Arrays.setAll(row, at -> row[at].divide(common));
                }
            });
        }
        return rows.size() - open.size();
    }
}
