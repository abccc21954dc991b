package dev.cordon.core.family;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/** What can be learned about any family's members from {@link Family#cheapest} alone. */
public final class Members {
    private Members() {}

    /** The sum of the elements' weights. */
    public static double weight(int[] elements, double[] weights) {
        double sum = 0;
        for (int element : elements) {
            sum += weights[element];
        }
        return sum;
    }

    /** The cheapest member made of allowed elements only, if there is one. Other elements' weights are not read. */
    public static Optional<int[]> cheapestWithin(Family family, double[] weights, IntPredicate allowed) {
        double[] barred = new double[family.size()];
        Arrays.setAll(barred, element -> allowed.test(element) ? 0 : 1);
        if (Arrays.stream(barred).allMatch(bar -> bar == 0)) {
            return Optional.of(family.cheapest(weights));
        }
        int[] best = family.cheapest(barred);
        if (weight(best, barred) > 0) {
            return Optional.empty();
        }
        // A bar of the answer's own order of magnitude costs a family that rounds its weights no precision.
        double bar = Double.POSITIVE_INFINITY;
        while (weight(best, weights) > 0 && weight(best, weights) < bar / 1024) {
            bar = 2 * weight(best, weights);
            double[] clipped = new double[barred.length];
            for (int element = 0; element < clipped.length; element++) {
                clipped[element] = barred[element] > 0 ? bar : Math.min(bar, weights[element]);
            }
            best = family.cheapest(clipped);
        }
        return Optional.of(best);
    }
}
