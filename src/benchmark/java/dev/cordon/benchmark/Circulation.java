package dev.cordon.benchmark;

import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A game on paths, with values on its links only, as the minimum-cost circulation in whole numbers that other solvers
 * take.
 *
 * @param costFactor by how much the costs were multiplied
 * @param flowFactor by how much the bounds were multiplied
 */
record Circulation(int nodeCount, List<Arc> arcs, double costFactor, double flowFactor) {

    record Arc(int tail, int head, long capacity, long cost) {}

    static Circulation of(Problem problem) {
        Paths paths = (Paths) problem.family();
        Question.Equilibrium game = (Question.Equilibrium) problem.question();
        Quantities quantities = problem.quantities();
        Digraph steps = paths.steps();
        double[] costs = new double[steps.arcCount()];
        double[] bounds = new double[costs.length];
        for (int step = 0; step < costs.length; step++) {
            int link = steps.label(step);
            costs[step] = quantities.cost()[link];
            bounds[step] =
                    Math.min(quantities.capacity()[link], quantities.inspectionCost()[link] / game.interdictorValue());
        }
        double costFactor = factor(DoubleStream.concat(DoubleStream.of(costs), DoubleStream.of(game.routerValue())));
        double flowFactor = factor(DoubleStream.of(bounds));
        long plenty = Math.round(
                flowFactor * DoubleStream.of(bounds).filter(Double::isFinite).sum());
        List<Arc> arcs = new ArrayList<>();
        int source = steps.nodeCount();
        int sink = source + 1;
        for (int node = 0; node < source; node++) {
            for (int step = steps.first(node); step < steps.first(node + 1); step++) {
                long capacity = Math.min(plenty, Math.round(flowFactor * bounds[step]));
                arcs.add(new Arc(node, steps.head(step), capacity, Math.round(costFactor * costs[step])));
            }
        }
        long sendable = 0;
        for (int node : paths.sources()) {
            long leaving = arcs.subList(steps.first(node), steps.first(node + 1)).stream()
                    .mapToLong(Arc::capacity)
                    .sum();
            arcs.add(new Arc(source, node, leaving, 0));
            sendable += leaving;
        }
        for (int node : paths.targets()) {
            arcs.add(new Arc(node, sink, sendable, 0));
        }
        arcs.add(new Arc(sink, source, sendable, -Math.round(costFactor * game.routerValue())));
        return new Circulation(sink + 1, arcs, costFactor, flowFactor);
    }

    /** The power of ten that makes the values whole, up to a million. */
    private static double factor(DoubleStream values) {
        int decimals = values.filter(Double::isFinite)
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .reduce(0, Math::max);
        return Math.pow(10, Math.min(6, decimals));
    }

    /** The game's value, given the cost of the cheapest circulation. */
    double value(double leastCost) {
        return -leastCost / costFactor / flowFactor;
    }
}
