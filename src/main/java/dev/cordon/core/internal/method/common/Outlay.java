package dev.cordon.core.internal.method.common;

import dev.cordon.core.generation.DeterrenceCurve.Affordable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Takes the rounding out of what a budget's plan spends. */
public final class Outlay {
    private Outlay() {}

    /** The marginals found, adjusted to spend exactly a budget that binds. */
    public static <T> double[] exact(
            Affordable<T> found, Function<T, double[]> marginalsOf, double[] prices, double budget) {
        double[] marginals = marginalsOf.apply(found.point());
        double spent = BudgetSearch.spending(prices, marginals);
        if (found.budgetBinds() && spent > budget) {
            trim(marginals, prices, budget);
        } else if (found.budgetBinds() && spent < budget) {
            topUp(marginals, marginalsOf.apply(found.tangent()), prices, budget - spent);
        }
        return marginals;
    }

    /** Pays for the cheapest inspections first, so that the cut falls where it costs the least probability. */
    private static void trim(double[] marginals, double[] prices, double budget) {
        List<Integer> cheapestFirst = IntStream.range(0, marginals.length)
                .filter(element -> marginals[element] > 0 && prices[element] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(element -> prices[element]))
                .toList();
        double left = budget;
        for (int element : cheapestFirst) {
            double wanted = marginals[element] * prices[element];
            marginals[element] = Math.min(marginals[element], left / prices[element]);
            left = Math.max(0, left - wanted);
        }
    }

    /** Spends what is left as a dearer plan would. */
    private static void topUp(double[] marginals, double[] dearer, double[] prices, double left) {
        double[] more = new double[marginals.length];
        Arrays.setAll(more, element -> prices[element] > 0 ? Math.max(0, dearer[element] - marginals[element]) : 0);
        double share = Math.min(1, left / BudgetSearch.spending(prices, more));
        Arrays.setAll(marginals, element -> marginals[element] + share * more[element]);
    }
}
