package dev.cordon.core.generation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on prices, which may be infinite and may span many orders of magnitude. */
final class Magnitudes {
    private Magnitudes() {}

    /** A power of two near the geometric mean of the positive, finite values; 1 if there is none. */
    static double typical(double[] values) {
        double exponent = Arrays.stream(values)
                .filter(value -> value > 0 && Double.isFinite(value))
                .map(Math::getExponent)
                .average()
                .orElse(0);
        return Math.scalb(1.0, (int) Math.round(exponent));
    }

    /** What the amounts cost at these prices. Nothing at an infinite price costs nothing. */
    static double total(double[] amounts, double[] prices) {
        return IntStream.range(0, amounts.length)
                .filter(element -> amounts[element] > 0)
                .mapToDouble(element -> amounts[element] * prices[element])
                .sum();
    }
}
