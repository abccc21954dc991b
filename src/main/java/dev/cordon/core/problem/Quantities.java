package dev.cordon.core.problem;

import java.util.Arrays;

/**
 * The numbers on the elements, an array a quantity, in the user's own units. Arrays are shared, not copied.
 *
 * @param capacity u: infinite for unlimited, 0 for closed
 * @param cost c, what the adversary pays for using the element
 * @param inspectionCost d: infinite where the element cannot be inspected
 * @param marginal ρ, the inspection probability that a decomposition must keep
 * @param discount μ, by how much the element lowers a member's requirement in a decomposition
 */
public record Quantities(
        double[] capacity, double[] cost, double[] inspectionCost, double[] marginal, double[] discount) {

    /** Elements that are unlimited, free and cannot be inspected. Fill the arrays before posing a problem. */
    public static Quantities defaults(int size) {
        return new Quantities(infinite(size), new double[size], infinite(size), new double[size], new double[size]);
    }

    private static double[] infinite(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.POSITIVE_INFINITY);
        return values;
    }
}
