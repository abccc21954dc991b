package dev.cordon.core.question;

import dev.cordon.core.Monitor;
import dev.cordon.core.flow.PathFlow;
import java.util.Arrays;

/**
 * Finds the largest gain that a budget can deter.
 *
 * <p>The cost of deterrence is convex and piecewise linear in the gain, and its slope is the amount of flow. Newton
 * steps from above find two neighbouring even ticks that enclose the budget. The cost is linear between them, so a
 * blend of their prices spends the budget exactly.
 */
final class BudgetSearch {
    private BudgetSearch() {}

    /** Searches for the value at which the prices, each times its inspection cost, add up to the allowance. */
    static Priced run(PathFlow flow, double[] inspectionCosts, double allowance, Monitor monitor) {
        long high = flow.top();
        Priced above = Priced.atTop(flow, monitor);
        double spentAbove = spending(inspectionCosts, above.prices());
        if (spentAbove <= allowance) {
            return above;
        }
        double slope = flow.amount() * flow.value(1);
        long low = 0;
        Priced below = new Priced(flow, 0, new double[inspectionCosts.length]);
        double spentBelow = 0;
        long stride = 2;
        while (high - low > 2) {
            long guess = Math.min(high - 2, even((long) (high - (spentAbove - allowance) / slope)));
            if (guess <= low) {
                // Newton's point is known to be affordable, so the answer is at it or, through rounding, just above.
                stride = Math.min(stride, even((high - low) / 2));
                guess = low + stride;
                stride *= 4;
            }
            Priced tried = Priced.at(flow, guess, monitor);
            double spent = spending(inspectionCosts, tried.prices());
            if (spent > allowance) {
                high = guess;
                above = tried;
                spentAbove = spent;
                slope = flow.amount() * flow.value(1);
            } else {
                low = guess;
                below = tried;
                spentBelow = spent;
            }
        }
        flow.solve(low + 1, monitor);
        return blend(below, above, (allowance - spentBelow) / (spentAbove - spentBelow));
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
    static double spending(double[] inspectionCosts, double[] amounts) {
        double sum = 0;
        for (int element = 0; element < amounts.length; element++) {
            if (amounts[element] > 0) {
                sum += inspectionCosts[element] * amounts[element];
            }
        }
        return sum;
    }
}
