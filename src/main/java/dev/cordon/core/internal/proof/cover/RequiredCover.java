package dev.cordon.core.internal.proof.cover;

import dev.cordon.core.problem.Quantities;

/**
 * What an answer claims of its plan, in the one form that the paper's questions share: each member P is hit with a probability
 * of at least {@code level} − Σ {@code discounts} over P.
 *
 * @param discounts for each element, at most 1; a closed element has 1, so members through it need no cover
 * @param scale the size against which a shortfall is measured
 */
public record RequiredCover(double level, double[] discounts, double scale) {

    /** A member must be hit with (level − its charges)/whole, where {@code whole} is what a certain catch is worth. */
    public static RequiredCover of(Quantities quantities, double level, double[] charges, double whole, double scale) {
        return new RequiredCover(level / whole, shares(quantities, charges, whole), scale / whole);
    }

    /** What the discounts ask of a decomposition. */
    public static RequiredCover ofDiscounts(Quantities quantities) {
        return of(quantities, 1, quantities.discount(), 1, 1);
    }

    private static double[] shares(Quantities quantities, double[] amounts, double whole) {
        double[] shares = new double[amounts.length];
        double[] capacity = quantities.capacity();
        for (int element = 0; element < shares.length; element++) {
            shares[element] = capacity[element] == 0 || amounts[element] >= whole ? 1 : amounts[element] / whole;
        }
        return shares;
    }

    /** The probability with which a member must be hit; at most 0 if it need not be. */
    double on(int[] member) {
        double requirement = level;
        for (int element : member) {
            requirement -= discounts[element];
        }
        return requirement;
    }
}
