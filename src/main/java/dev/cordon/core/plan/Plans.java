package dev.cordon.core.plan;

import dev.cordon.core.Columns;

/** Makes plans again from their stored form. */
public final class Plans {
    private Plans() {}

    /**
     * The plan whose {@link Plan#kind()} and {@link Plan#columns()} these are.
     *
     * @param size the number of elements
     * @throws IllegalArgumentException if the kind is unknown or the columns are malformed
     */
    public static Plan restore(String kind, int size, Columns columns) {
        return switch (kind) {
            case IntervalPlan.KIND -> IntervalPlan.restore(size, columns);
            case MixturePlan.KIND -> MixturePlan.restore(size, columns);
            case IndependentPlan.KIND -> IndependentPlan.restore(size, columns);
            default -> throw new IllegalArgumentException("There is no plan of kind \"%s\".".formatted(kind));
        };
    }
}
