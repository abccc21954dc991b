package dev.cordon.core.internal.method.intervals;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.ArrivalLabels;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.flow.PathFlow;
import dev.cordon.core.graph.ShortestPaths;
import dev.cordon.core.internal.Both;
import dev.cordon.core.internal.method.common.Adversary;
import dev.cordon.core.internal.method.common.BudgetSearch;
import dev.cordon.core.internal.method.common.PaperMethod;
import dev.cordon.core.internal.method.common.Priced;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The {@code intervals} method: every question on paths and chains, by one circulation and one Dijkstra run.
 *
 * <p>The circulation's prices are the marginals, or the prices of capacity where that is the tighter bound.
 * {@link PathIntervals} turns the marginals into a plan.
 */
public final class IntervalMethod implements PaperMethod {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    /** A route pays only if it leaves more than this share of its value; less is rounding. */
    private static final double LEAST_PROFIT = 1e-13;

    private final PathFamily family;
    private final Quantities quantities;
    private final FlowMemory memory;
    private final Monitor monitor;
    /** Each element's cost, infinite where it is closed. */
    private final double[] costs;

    public IntervalMethod(Problem problem, FlowMemory memory, Monitor monitor) {
        this.memory = memory;
        this.family = (PathFamily) problem.family();
        this.quantities = problem.quantities();
        this.monitor = monitor;
        costs = closing(quantities.cost());
    }

    @Override
    public Answer decomposition() {
        monitor.report("Building the plan", 0.1);
        return PathIntervals.decompose(family, quantities.marginal(), closing(quantities.discount()), monitor);
    }

    @Override
    public Answer cheapest() {
        ShortestPaths paths = family.distances(costs, INFINITE, monitor);
        int[] path = paths.pathToNearest(family.targets());
        if (path.length == 0) {
            throw Adversary.allClosed();
        }
        double cost = paths.departure(path[path.length - 1]);
        double[] arrivals = paths.arrivals();
        Arrays.setAll(arrivals, node -> Math.min(cost, arrivals[node]));
        return Answer.cheapest(
                Method.INTERVALS, family.member(path), cost, Columns.EMPTY.with(ArrivalLabels.COLUMN, arrivals));
    }

    /** Without the critical elements, which are read off the answer while it is checked. */
    @Override
    public Answer equilibrium(Question.Equilibrium game) {
        double value = game.routerValue();
        // Flow is counted in units of 1/p₂, which keeps both bounds decimal.
        double[] bounds = bounds(game.interdictorValue());
        int[] unstoppable = payingWithoutBound(bounds, value);
        if (unstoppable.length > 0) {
            return Answer.infeasible(Method.INTERVALS, unstoppable);
        }
        Priced best = onFinestScale(bounds, value, flow -> Priced.atTop(flow, monitor));
        double[] marginals = new double[costs.length];
        double[] capacityPrices = new double[costs.length];
        double routerPayoff = 0;
        for (int element = 0; element < costs.length; element++) {
            double price = best.prices()[element];
            if (price > 0 && quantities.inspectionCost()[element] <= bounds[element]) {
                marginals[element] = Math.min(1, price / value);
            } else if (price > 0) {
                capacityPrices[element] = price;
                routerPayoff += price * quantities.capacity()[element];
            }
        }
        double spent = BudgetSearch.spending(quantities.inspectionCost(), marginals);
        double total = routerPayoff + value / game.interdictorValue() * spent;
        Both<Routes, PathIntervals> strategies = withRoutes(best, game.interdictorValue(), () -> {
            double[] discounts = new double[costs.length];
            for (int element = 0; element < discounts.length; element++) {
                discounts[element] = (costs[element] + capacityPrices[element]) / value;
            }
            return new PathIntervals(family, marginals, discounts, 1, monitor);
        });
        PathIntervals intervals = strategies.second();
        return new Answer(
                Outcome.SOLVED,
                Method.INTERVALS,
                new Figures(total, null, null, routerPayoff, 0.0, spent),
                intervals.plan(),
                marginals,
                capacityPrices,
                strategies.first(),
                null,
                new int[0],
                intervals.proof(),
                best.flow().roundingNotes());
    }

    @Override
    public Answer deterrence(Question.Deterrence attack) {
        double[] bounds = bounds(INFINITE);
        int[] uninspectable = payingWithoutBound(bounds, attack.gain());
        if (uninspectable.length > 0) {
            return Answer.infeasible(Method.INTERVALS, uninspectable);
        }
        Priced best = onFinestScale(bounds, attack.gain(), flow -> Priced.atTop(flow, monitor));
        return deterring(best, attack.penalty(), Optional.empty(), new int[0]);
    }

    @Override
    public Answer budget(Question.Budget attack) {
        double[] bounds = bounds(INFINITE);
        double allowance = attack.budget() * attack.penalty();
        Priced best = onFinestScale(bounds, attack.gain(), flow -> BudgetSearch.run(flow, bounds, allowance, monitor));
        boolean moneyLeft =
                best.value() >= best.flow().value((double) best.flow().top());
        int[] uninspectable = moneyLeft ? payingWithoutBound(bounds, attack.gain()) : new int[0];
        double gainLeft = moneyLeft && uninspectable.length == 0 ? 0 : Math.max(0, attack.gain() - best.value());
        return deterring(best, attack.penalty(), Optional.of(gainLeft), uninspectable);
    }

    /** The plan under which no attack worth {@code best.value()} pays. */
    private Answer deterring(Priced best, double penalty, Optional<Double> gainLeft, int[] witness) {
        double[] marginals = new double[costs.length];
        double[] discounts = new double[costs.length];
        Arrays.setAll(marginals, element -> Math.min(1, best.prices()[element] / penalty));
        Arrays.setAll(discounts, element -> costs[element] / penalty);
        double spent = BudgetSearch.spending(quantities.inspectionCost(), marginals);
        Both<Routes, PathIntervals> strategies = withRoutes(
                best, 1, () -> new PathIntervals(family, marginals, discounts, best.value() / penalty, monitor));
        PathIntervals intervals = strategies.second();
        return new Answer(
                Outcome.SOLVED,
                Method.INTERVALS,
                new Figures(gainLeft.orElse(spent), null, null, null, null, spent),
                intervals.plan(),
                marginals,
                new double[0],
                strategies.first(),
                null,
                witness,
                intervals.proof(),
                best.flow().roundingNotes());
    }

    private Priced onFinestScale(double[] bounds, double value, Function<PathFlow, Priced> solver) {
        monitor.report("Finding the flow", 0.05);
        Priced best = solver.apply(memory.flow(family, costs, bounds, value, monitor));
        for (Optional<PathFlow> finer = best.flow().refined(monitor);
                finer.isPresent();
                finer = best.flow().refined(monitor)) {
            best = solver.apply(finer.get());
        }
        return best;
    }

    private Both<Routes, PathIntervals> withRoutes(Priced best, double divisor, Supplier<PathIntervals> intervals) {
        monitor.report("Building the plan", 0.8);
        return Both.of(costs.length, () -> best.flow().routes(divisor, monitor), intervals);
    }

    /** The values that count for members, and infinity on closed elements. */
    private double[] closing(double[] values) {
        double[] closed = new double[values.length];
        for (int element = 0, end = memberElements(); element < end; element++) {
            closed[element] = quantities.capacity()[element] == 0 ? INFINITE : values[element];
        }
        return closed;
    }

    /** For each element the less of its inspection cost and a multiple of its capacity. */
    private double[] bounds(double capacityFactor) {
        double[] bounds = new double[costs.length];
        Arrays.fill(bounds, INFINITE);
        for (int element = 0, end = memberElements(); element < end; element++) {
            if (quantities.capacity()[element] > 0) {
                bounds[element] = Math.min(
                        quantities.inspectionCost()[element],
                        capacityFactor * quantities.capacity()[element]);
            }
        }
        return bounds;
    }

    private int memberElements() {
        return family.holdsLinks() ? family.size() : family.graph().nodeCount();
    }

    /** The cheapest member on which no element has a bound, if it pays; otherwise empty. */
    private int[] payingWithoutBound(double[] bounds, double value) {
        double[] weights = new double[costs.length];
        for (int element = 0; element < weights.length; element++) {
            weights[element] = Double.isFinite(bounds[element]) ? INFINITE : costs[element];
        }
        return family.member(
                family.distances(weights, value * (1 - LEAST_PROFIT), monitor).pathToNearest(family.targets()));
    }
}
