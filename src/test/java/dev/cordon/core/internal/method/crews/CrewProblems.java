package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Names;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Problems for crews in which every link can be inspected. */
final class CrewProblems {
    private CrewProblems() {}

    /** Parallel links from node 0 to node 1, which are the elements from 2 on. */
    static Problem bridges(int count, int crews) {
        int[] to = new int[count];
        Arrays.fill(to, 1);
        Graph graph = new Graph(new boolean[2], new int[count], to, new boolean[count]);
        Paths paths = Paths.of(graph, new int[] {0}, new int[] {1}, Names.NUMBERS);
        return new Problem(paths, inspectable(graph), new Question.Crews(crews, 1, 1));
    }

    /** Two-way links of random costs, between six random nodes of the left third and six of the right third. */
    static Problem grid(int side, int crews, double detection) {
        Random random = new Random(side);
        int across = side * (side - 1);
        int[] from = IntStream.range(0, 2 * across)
                .map(link -> link < across ? link + link / (side - 1) : link - across)
                .toArray();
        int[] to = new int[from.length];
        Arrays.setAll(to, link -> from[link] + (link < across ? 1 : side));
        boolean[] through = new boolean[side * side];
        boolean[] twoWay = new boolean[from.length];
        Arrays.fill(through, true);
        Arrays.fill(twoWay, true);
        Graph graph = new Graph(through, from, to, twoWay);
        Quantities quantities = inspectable(graph);
        double[] detections = quantities.get(Quantity.DETECTION);
        for (int link = graph.nodeCount(); link < graph.elementCount(); link++) {
            quantities.cost()[link] = random.nextInt(1, 10);
            detections[link] = detection;
        }
        Paths paths = Paths.of(graph, ends(side, 0, random), ends(side, side - side / 3, random), Names.NUMBERS);
        return new Problem(
                paths, quantities.with(Quantity.DETECTION, detections), new Question.Crews(crews, 6 * side, 6 * side));
    }

    private static int[] ends(int side, int firstColumn, Random random) {
        return IntStream.generate(() -> random.nextInt(side) * side + firstColumn + random.nextInt(side / 3))
                .limit(6)
                .toArray();
    }

    private static Quantities inspectable(Graph graph) {
        Quantities quantities = Quantities.defaults(graph.elementCount());
        Arrays.fill(quantities.inspectionCost(), graph.nodeCount(), graph.elementCount(), 1);
        return quantities;
    }
}
