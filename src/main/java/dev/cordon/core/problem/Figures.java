package dev.cordon.core.problem;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An answer's numbers, in the user's units. Each is null where the question or the outcome has none.
 *
 * @param value the game's value, the cost of deterrence, the attacker's best gain, or the cheapest member's cost
 * @param guarantee for a decomposition, β: every member is hit with at least β times its requirement
 * @param bound the best that {@code value} or {@code guarantee} could be, where a search has left that open
 * @param named the further figures of one question, such as {@link #UNGUARDED}
 */
public record Figures(
        @Nullable Double value,
        @Nullable Double guarantee,
        @Nullable Double bound,
        @Nullable Double routerPayoff,
        @Nullable Double interdictorPayoff,
        @Nullable Double expectedInspectionCost,
        Map<String, Double> named) {

    /** The value with no inspection. */
    public static final String UNGUARDED = "unguarded";

    /** How far the value may be from the best, as a share; 0 where it meets the bound. */
    public static final String GAP = "gap";

    /** The named figure that a plan for one more crew achieves. */
    public static final String VALUE_WITH_ONE_MORE = "valueWithOneMore";

    /** The named figure that no plan for one more crew beats. */
    public static final String BOUND_WITH_ONE_MORE = "boundWithOneMore";

    public static final Figures NONE = new Figures(null, null, null, null, null, null);

    /** What was stored before there were named figures has none. */
    public Figures {
        named = named == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(named));
    }

    public Figures(
            @Nullable Double value,
            @Nullable Double guarantee,
            @Nullable Double bound,
            @Nullable Double routerPayoff,
            @Nullable Double interdictorPayoff,
            @Nullable Double expectedInspectionCost) {
        this(value, guarantee, bound, routerPayoff, interdictorPayoff, expectedInspectionCost, Map.of());
    }

    public @Nullable Double named(String name) {
        return named.get(name);
    }

    /** The same with one more named figure. */
    public Figures with(String name, double figure) {
        Map<String, Double> more = new TreeMap<>(named);
        more.put(name, figure);
        return new Figures(value, guarantee, bound, routerPayoff, interdictorPayoff, expectedInspectionCost, more);
    }
}
