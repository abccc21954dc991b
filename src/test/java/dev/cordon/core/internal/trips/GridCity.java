package dev.cordon.core.internal.trips;

import dev.cordon.core.Names;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.trips.Trips;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A square grid of two-way streets, with trips between every third junction. */
public final class GridCity {
    private GridCity() {}

    public static Problem of(int side, int crews, double leastRate) {
        Random random = new Random(side);
        int nodes = side * side;
        int half = side * (side - 1);
        int[] from = IntStream.range(0, 2 * half)
                .map(link -> link < half ? link : link - half + (link - half) / (side - 1))
                .toArray();
        int[] to = IntStream.range(0, 2 * half)
                .map(link -> from[link] + (link < half ? side : 1))
                .toArray();
        boolean[] through = new boolean[nodes];
        boolean[] twoWay = new boolean[2 * half];
        Arrays.fill(through, true);
        Arrays.fill(twoWay, true);
        Graph graph = new Graph(through, from, to, twoWay);
        Quantities quantities = Quantities.defaults(graph.elementCount());
        for (int element = nodes; element < graph.elementCount(); element++) {
            quantities.cost()[element] = 0.25 * (1 + random.nextInt(4));
            quantities.inspectionCost()[element] = 1;
        }
        double[] detection = new double[graph.elementCount()];
        Arrays.fill(detection, 0.2);
        int[] zones = IntStream.range(0, nodes).filter(node -> node % 3 == 0).toArray();
        Trips trips = TripFamily.among(graph, zones, Names.NUMBERS).trips();
        Arrays.setAll(trips.count(), pair -> 1 + random.nextInt(50));
        return new Problem(
                TripFamily.of(graph, trips, Names.NUMBERS),
                quantities.with(Quantity.DETECTION, detection),
                new Question.Compliance(crews, 60, 2.5, leastRate));
    }
}
