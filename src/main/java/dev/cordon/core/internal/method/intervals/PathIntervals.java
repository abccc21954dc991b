package dev.cordon.core.internal.method.intervals;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.ArrivalLabels;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.ShortestPaths;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.List;

/**
 * Turns marginals into an inspection plan for the paths of a graph (Matuschke, Theorem 4).
 *
 * <p>Each element is inspected during an interval that starts at its distance from the sources, so the intervals along
 * a path overlap as little as possible. One Dijkstra run. The plan hits each path P with a probability of at least
 * level − discount(P), if the marginals on every path add up to that.
 */
final class PathIntervals {
    /** By how much marginals may fall short, so that three thirds make a whole. */
    private static final double ROUNDING = 1e-9;

    private final PathFamily family;
    private final double[] marginals;
    private final ShortestPaths distances;

    /**
     * Measures the distances.
     *
     * @param discounts infinite where an element is closed. Those on links count even for chains, whose requirements
     *     need discounts on the arcs of the Hasse diagram (§6.4).
     */
    PathIntervals(PathFamily family, double[] marginals, double[] discounts, double level, Monitor monitor) {
        this.family = family;
        this.marginals = marginals;
        double[] onMembers = family.onMembers(marginals);
        double[] weights = new double[discounts.length];
        for (int element = 0; element < weights.length; element++) {
            weights[element] = onMembers[element] + discounts[element];
        }
        distances = family.distances(weights, level, monitor);
    }

    /** Answers a decomposition: a plan that hits each member with 1 − its discounts, or a member that no plan can. */
    static Answer decompose(PathFamily family, double[] marginals, double[] discounts, Monitor monitor) {
        PathIntervals intervals = new PathIntervals(family, marginals, discounts, 1, monitor);
        int[] weakest = intervals.distances.pathToNearest(family.targets());
        if (weakest.length > 0 && intervals.distances.departure(weakest[weakest.length - 1]) < 1 - ROUNDING) {
            return Answer.infeasible(Method.INTERVALS, family.member(weakest));
        }
        return new Answer(
                Outcome.SOLVED,
                Method.INTERVALS,
                new Figures(null, 1.0, null, null, null, null),
                intervals.plan(),
                marginals,
                new double[0],
                Routes.NONE,
                null,
                new int[0],
                intervals.proof(),
                List.of());
    }

    IntervalPlan plan() {
        Digraph steps = family.steps();
        double[] starts = Arrays.copyOf(arrivals(), marginals.length);
        Arrays.fill(starts, steps.nodeCount(), starts.length, 1);
        for (int node = 0; node < steps.nodeCount(); node++) {
            double departure = distances.departure(node);
            for (int step = steps.first(node); step < steps.first(node + 1); step++) {
                int link = steps.label(step);
                if (departure < starts[link]) {
                    starts[link] = departure;
                }
            }
        }
        return IntervalPlan.of(starts, marginals);
    }

    private double[] arrivals() {
        return distances.arrivals();
    }

    Columns proof() {
        return Columns.EMPTY.with(ArrivalLabels.COLUMN, arrivals());
    }
}
