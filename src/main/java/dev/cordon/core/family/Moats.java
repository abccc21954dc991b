package dev.cordon.core.family;

import dev.cordon.core.family.BlockedFamily.Blocker;
import dev.cordon.core.family.PerfectMatching.OddSet;
import dev.cordon.core.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Turns the duals of the terminals' cheapest matching into a packing of T-cuts.
 *
 * <p>Each odd set of terminals is ringed, outside the moats of its parts, by a moat as wide as its dual. The duals are
 * feasible, so no two moats overlap on a link and none covers another terminal. Every contour line of a moat therefore
 * has just that odd set inside, and the links that it crosses are a T-cut.
 */
final class Moats {
    private final Graph graph;
    private final IntFunction<double[]> distancesFrom;
    private final List<Blocker> cuts = new ArrayList<>();

    private Moats(Graph graph, IntFunction<double[]> distancesFrom) {
        this.graph = graph;
        this.distancesFrom = distancesFrom;
    }

    /** Takes the outermost odd sets, and for a terminal's number every node's distance from it. */
    static List<Blocker> around(List<OddSet> sets, Graph graph, IntFunction<double[]> distancesFrom) {
        Moats moats = new Moats(graph, distancesFrom);
        sets.forEach(moats::dig);
        return moats.cuts;
    }

    /** Adds the cuts of a set's moat and those within it, and returns each node's distance beyond the outer bank. */
    private double[] dig(OddSet set) {
        double[] beyond = set.parts().isEmpty()
                ? distancesFrom.apply(set.point())
                : dig(set.parts().get(0));
        for (int part = 1; part < set.parts().size(); part++) {
            double[] other = dig(set.parts().get(part));
            Arrays.setAll(beyond, node -> Math.min(beyond[node], other[node]));
        }
        double[] contours = DoubleStream.concat(
                        DoubleStream.of(0, set.dual()), DoubleStream.of(beyond).filter(d -> d > 0 && d < set.dual()))
                .sorted()
                .toArray();
        for (int at = 1; at < contours.length; at++) {
            double width = contours[at] - contours[at - 1];
            double middle = contours[at] - width / 2;
            if (width > Blocker.NEGLIGIBLE && middle > 0) {
                int[] crossed = IntStream.range(0, graph.linkCount())
                        .filter(link -> (beyond[graph.from(link)] < middle) != (beyond[graph.to(link)] < middle))
                        .map(graph::element)
                        .toArray();
                cuts.add(new Blocker(width, crossed));
            }
        }
        Arrays.setAll(beyond, node -> beyond[node] - set.dual());
        return beyond;
    }
}
