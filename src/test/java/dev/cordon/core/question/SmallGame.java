package dev.cordon.core.question;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.Chains;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random paths or chains with many ties, whose members are listed straight from their definition. */
public record SmallGame(PathFamily family, List<int[]> members, Quantities quantities) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    public static SmallGame random(Random random) {
        while (true) {
            try {
                return random.nextInt(4) == 0 ? chains(random) : paths(random);
            } catch (InvalidProblemException noMember) {
                // Draw another.
            }
        }
    }

    public Problem asking(Question question) {
        return new Problem(family, quantities, question, Method.INTERVALS, Names.NUMBERS);
    }

    /** The members that pass no closed element. */
    public List<int[]> open() {
        return members.stream()
                .filter(member ->
                        IntStream.of(member).allMatch(element -> quantities.capacity()[element] > 0))
                .toList();
    }

    private static SmallGame paths(Random random) {
        int nodes = 3 + random.nextInt(5);
        int links = 3 + random.nextInt(12);
        boolean[] through = new boolean[nodes];
        boolean[] twoWay = new boolean[links];
        IntStream.range(0, nodes).forEach(node -> through[node] = random.nextInt(7) > 0);
        IntStream.range(0, links).forEach(link -> twoWay[link] = random.nextInt(3) == 0);
        int[] from = random.ints(links, 0, nodes).toArray();
        Graph graph = new Graph(through, from, random.ints(links, 0, nodes).toArray(), twoWay);
        int[] sources = random.ints(1 + random.nextInt(2), 0, nodes).toArray();
        int[] targets = random.ints(1 + random.nextInt(2), 0, nodes).toArray();
        return paths(graph, sources, targets, random);
    }

    /** The paths of a given graph, with random quantities. */
    public static SmallGame paths(Graph graph, int[] sources, int[] targets, Random random) {
        Paths family = Paths.of(graph, sources, targets, Names.NUMBERS);
        List<int[]> members = new ArrayList<>();
        IntStream.of(sources).distinct().forEach(source -> extend(graph, new int[] {source}, targets, members));
        return new SmallGame(family, members, quantities(graph, random.nextBoolean(), random));
    }

    private static void extend(Graph graph, int[] path, int[] targets, List<int[]> members) {
        int last = path[path.length - 1];
        if (IntStream.of(targets).anyMatch(target -> target == last)) {
            members.add(path);
        }
        for (int link = 0; link < graph.linkCount() && (path.length == 1 || graph.through(last)); link++) {
            boolean backwards = graph.twoWay(link) && graph.to(link) == last;
            int next = graph.from(link) == last ? graph.to(link) : backwards ? graph.from(link) : last;
            if (IntStream.of(path).noneMatch(element -> element == next)) {
                int[] longer = IntStream.concat(IntStream.of(path), IntStream.of(graph.element(link), next))
                        .toArray();
                extend(graph, longer, targets, members);
            }
        }
    }

    private static SmallGame chains(Random random) {
        int nodes = 2 + random.nextInt(7);
        int links = random.nextInt(14);
        int[] from = random.ints(links, 0, nodes - 1).toArray();
        int[] to = IntStream.of(from).map(low -> random.nextInt(low + 1, nodes)).toArray();
        return chains(nodes, from, to, random);
    }

    /** The chains of given links, each from a lower to a higher number, with random quantities. */
    public static SmallGame chains(int nodes, int[] from, int[] to, Random random) {
        int links = from.length;
        int[] comparable = new int[nodes];
        int[] above = new int[nodes];
        for (int round = 0; round < nodes; round++) {
            for (int link = 0; link < links; link++) {
                above[from[link]] |= 1 << to[link] | above[to[link]];
            }
        }
        for (int low = 0; low < nodes; low++) {
            for (int high = low; high < nodes; high++) {
                int related = low == high ? 1 : above[low] >> high & 1;
                comparable[low] |= related << high;
                comparable[high] |= related << low;
            }
        }
        List<int[]> members = new ArrayList<>();
        for (int mask = 1; mask < 1 << nodes; mask++) {
            int set = mask;
            int[] chain =
                    IntStream.range(0, nodes).filter(v -> (set >> v & 1) == 1).toArray();
            if (IntStream.of(chain).map(node -> comparable[node]).reduce(-1, (a, b) -> a & b) == set) {
                members.add(chain);
            }
        }
        Graph graph = new Graph(new boolean[nodes], from, to, new boolean[links]);
        return new SmallGame(Chains.of(graph, Names.NUMBERS), members, quantities(graph, true, random));
    }

    private static Quantities quantities(Graph graph, boolean onNodes, Random random) {
        Quantities quantities = Quantities.defaults(graph.elementCount());
        for (int element = onNodes ? 0 : graph.nodeCount(); element < graph.elementCount(); element++) {
            quantities.capacity()[element] = random.nextInt(25) == 0 ? 0 : pick(random, 1, 2, 3, 1.5, NONE, NONE);
            quantities.cost()[element] = pick(random, 0, 0, 0, 0.1, 0.2, 0.3, 1, 2);
            quantities.inspectionCost()[element] = random.nextInt(25) == 0 ? 0 : pick(random, 1, 2, 3, 4, 6, NONE);
            quantities.marginal()[element] = pick(random, 0, 0.1, 1 / 3.0, 0.5, 0.7, 1);
            quantities.discount()[element] = pick(random, 0, 0, 0.1, 0.2, 1 / 3.0);
        }
        return quantities;
    }

    private static double pick(Random random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
