package dev.cordon.core.internal.method.common;

import dev.cordon.core.Monitor;
import dev.cordon.core.flow.PathFlow;
import java.util.Arrays;

/**
 * Finds the largest gain that a budget can deter.
 *
 * <p>The cost of deterrence is convex and piecewise linear in the gain, and its slope is the amount of flow. Newton
 * steps find two neighbouring even ticks that enclose the budget. The cost is linear between them, so a blend of their
 * prices spends the budget exactly. Each solve starts from the one before, and the search climbs from small gains,
 * where little flows and solves are short.
 */
public final class BudgetSearch {
    private final PathFlow flow;
    private final double[] inspectionCosts;
    private final double allowance;
    private final Monitor monitor;

    /** A solved value, what its prices cost, and by how much that grows with each tick. */
    private record Point(long ticks, Priced priced, double spent, double slope) {}

    private BudgetSearch(PathFlow flow, double[] inspectionCosts, double allowance, Monitor monitor) {
        this.flow = flow;
        this.inspectionCosts = inspectionCosts;
        this.allowance = allowance;
        this.monitor = monitor;
    }

    /** Searches for the value at which the prices, each times its inspection cost, add up to the allowance. */
    public static Priced run(PathFlow flow, double[] inspectionCosts, double allowance, Monitor monitor) {
        return new BudgetSearch(flow, inspectionCosts, allowance, monitor).climb();
    }

    private Priced climb() {
        long top = flow.top();
        long bottom = flow.bottom();
        Point low = new Point(0, new Priced(flow, 0, new double[inspectionCosts.length]), 0, 0);
        Point tried = solve(Math.min(top, even(flow.ticks() > bottom ? flow.ticks() : bottom + (top - bottom) / 4)));
        while (tried.spent() <= allowance) {
            if (tried.ticks() == top) {
                return tried.priced();
            }
            low = tried;
            double step = Math.max((double) (low.ticks() - bottom), (top - bottom) / 4.0);
            if (low.slope() > 0) {
                step = Math.min(step, (allowance - low.spent()) / low.slope());
            }
            tried = solve(Math.min(top, low.ticks() + even((long) step) + 2));
        }
        return narrow(low, tried);
    }

    private Priced narrow(Point affordable, Point tooDear) {
        Point low = affordable;
        Point high = tooDear;
        long stride = 2;
        while (high.ticks() - low.ticks() > 2) {
            long guess = high.ticks() - Math.max(2, even((long) ((high.spent() - allowance) / high.slope())));
            if (guess <= low.ticks()) {
                // Newton's point is known to be affordable, so the answer is at it or, through rounding, just above.
                stride = Math.min(stride, even((high.ticks() - low.ticks()) / 2));
                guess = low.ticks() + stride;
                stride *= 4;
            }
            Point tried = solve(guess);
            if (tried.spent() > allowance) {
                high = tried;
            } else {
                low = tried;
            }
        }
        flow.solve(low.ticks() + 1, monitor);
        return blend(low.priced(), high.priced(), (allowance - low.spent()) / (high.spent() - low.spent()));
    }

    private Point solve(long ticks) {
        Priced priced = Priced.at(flow, ticks, monitor);
        return new Point(ticks, priced, spending(inspectionCosts, priced.prices()), flow.amount() * flow.value(1));
    }

    private static long even(long ticks) {
        return ticks & -2;
    }

    private static Priced blend(Priced below, Priced above, double share) {
        double[] prices = new double[below.prices().length];
        Arrays.setAll(prices, element -> (1 - share) * below.prices()[element] + share * above.prices()[element]);
        return new Priced(above.flow(), below.value() + share * (above.value() - below.value()), prices);
    }

    /** The sum of cost times amount over the elements with an amount, so that an infinite cost of nothing is 0. */
    public static double spending(double[] inspectionCosts, double[] amounts) {
        double sum = 0;
        for (int element = 0; element < amounts.length; element++) {
            if (amounts[element] > 0) {
                sum += inspectionCosts[element] * amounts[element];
            }
        }
        return sum;
    }
}
