package dev.cordon.core.question;

import dev.cordon.core.generation.DeterrenceCurve.Affordable;
import java.util.Arrays;
import java.util.function.Function;

/** Takes the rounding out of what a budget's plan spends. */
final class Outlay {
    private Outlay() {}

    /**
     * The marginals found, with those that cost money scaled to spend exactly a budget that binds. A budget too small to
     * move the gain by a unit in the last place is spent as the tangent's plan would spend it.
     */
    static <T> double[] exact(Affordable<T> found, Function<T, double[]> marginalsOf, double[] prices, double budget) {
        double[] marginals = marginalsOf.apply(found.point());
        double[] paid = BudgetSearch.spending(prices, marginals) > 0 ? marginals : marginalsOf.apply(found.tangent());
        double spent = BudgetSearch.spending(prices, paid);
        if (found.budgetBinds() && spent > 0) {
            Arrays.setAll(marginals, e -> prices[e] > 0 ? Math.min(1, paid[e] * (budget / spent)) : marginals[e]);
        }
        return marginals;
    }
}
