package dev.cordon.core.problem;

import org.jspecify.annotations.Nullable;

/**
 * An answer's numbers, in the user's units. Each is null where the question or the outcome has none.
 *
 * @param value the game's value, the cost of deterrence, the attacker's best gain, or the cheapest member's cost
 * @param guarantee for a decomposition, β: every member is hit with at least β times its requirement
 * @param bound where a search stopped at its time limit, the best that {@code value} or {@code guarantee} could be
 */
public record Figures(
        @Nullable Double value,
        @Nullable Double guarantee,
        @Nullable Double bound,
        @Nullable Double routerPayoff,
        @Nullable Double interdictorPayoff,
        @Nullable Double expectedInspectionCost) {

    public static final Figures NONE = new Figures(null, null, null, null, null, null);
}
