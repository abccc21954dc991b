package dev.cordon.core.internal.proof.crews;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.plan.IntervalPlan;
import java.util.Arrays;

/**
 * Proves in one pass over the links how little any route gains against intervals, wherever those lie.
 *
 * <p>Each node has two numbers, which claim of every way to it and every time t that
 *
 * <pre>costRate × cost + (the time before t at which the way is inspected) ≥ min(reached, lead + t).</pre>
 *
 * If that holds before an element with the interval [s, e], then it holds after it with lead′ = min(lead, reached − s)
 * and reached′ = lead′ + e, both raised by the element's cost. Where the intervals start at their distance from the
 * sources, as in Matuschke's Theorem 4, lead is 0 everywhere. Arrays are shared, not copied.
 */
public record IntervalLabels(double costRate, double[] reached, double[] lead) {
    private static final String COST_RATE = "costRate";
    private static final String REACHED = "reached";
    private static final String LEAD = "lead";
    /**
     * Limits the loss that the proof credits to being inspected all the time, as a multiple of the game's scale. Drawing a
     * set moves an interval's ends by up to 1e-12, and a larger loss would magnify that error beyond the tolerance.
     */
    private static final double MOST_STAKE = 1e4;

    static boolean areIn(Columns proof) {
        return proof.has(REACHED);
    }

    static IntervalLabels read(Columns proof) {
        return new IntervalLabels(proof.doubles(COST_RATE)[0], proof.doubles(REACHED), proof.doubles(LEAD));
    }

    public Columns columns() {
        return Columns.EMPTY
                .with(COST_RATE, new double[] {costRate})
                .with(REACHED, reached)
                .with(LEAD, lead);
    }

    /** The most that any route pays if it is caught with at least {@code stretch} times the time that it is inspected. */
    public double mostGained(CrewGame game, IntervalPlan intervals, double stretch, Monitor monitor) {
        PathFamily family = (PathFamily) game.family();
        int nodes = family.steps().nodeCount();
        if (reached.length != nodes
                || lead.length != nodes
                || !(costRate > 0 && Double.isFinite(costRate))
                || !Arrays.stream(reached).allMatch(Double::isFinite)
                || !Arrays.stream(lead).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("The proof needs two finite labels for each node, and a rate above 0.");
        }
        Passage passage = new Passage(game, intervals);
        double overstated = overstated(family, passage, monitor);
        // Of the stake, only as much counts as leaves a cheaper route the better one.
        double mostStake = Math.min(1 / costRate, MOST_STAKE * game.scale());
        double most = Double.NEGATIVE_INFINITY;
        for (CrewGame.End end : game.ends()) {
            passage.from(end.target());
            double stake = Math.min(end.worth() * game.penalty() * stretch, mostStake);
            double inspected = Math.max(0, passage.reachedNow - overstated - costRate * end.leastCost());
            most = Math.max(most, game.payoff(end.worth(), 0, end.leastCost()) - stake * inspected);
        }
        return most;
    }

    /** By how much the labels claim more than follows from those before them, over all nodes together. */
    private double overstated(PathFamily family, Passage passage, Monitor monitor) {
        Digraph steps = family.steps();
        double[] excess = new double[steps.nodeCount()];
        for (int source : family.sources()) {
            excess[source] = Math.max(0, reached[source]);
        }
        for (int node = 0; node < excess.length; node++) {
            if ((node & 0xFFF) == 0) {
                monitor.checkpoint();
            }
            for (int step = steps.first(node); step < steps.first(node + 1); step++) {
                int next = steps.head(step);
                passage.from(node);
                passage.pass(steps.label(step));
                excess[next] = Math.max(
                        excess[next], Math.max(reached[next] - passage.reachedNow, lead[next] - passage.leadNow));
            }
        }
        // The margin outweighs what rounding can add to vast labels.
        return Arrays.stream(excess).sum() * (1 + 1e-6);
    }

    /** The two numbers on their way through elements. */
    private final class Passage {
        private final double[] cost;
        private final IntervalPlan intervals;
        private final double[] lengths;
        private double reachedNow;
        private double leadNow;

        Passage(CrewGame game, IntervalPlan intervals) {
            this.cost = game.cost();
            this.intervals = intervals;
            this.lengths = intervals.marginals();
        }

        /** Starts with a node's labels, and passes that node. */
        void from(int node) {
            reachedNow = reached[node];
            leadNow = lead[node];
            pass(node);
        }

        void pass(int element) {
            if (lengths[element] > 0) {
                IntervalPlan.Interval interval = intervals.interval(element);
                leadNow = Math.min(leadNow, reachedNow - interval.start());
                reachedNow = leadNow + interval.end();
            }
            reachedNow += costRate * cost[element];
            leadNow += costRate * cost[element];
        }
    }
}
