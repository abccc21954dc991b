package dev.cordon.core.plan;

import dev.cordon.core.Columns;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.plan.PivotalPlan;
import java.util.Arrays;

/** What applies to plans of every kind. */
public final class Plans {
    private Plans() {}

    /**
     * The plan whose {@link Plan#kind()} and {@link Plan#columns()} these are.
     *
     * @param size the number of elements
     * @throws IllegalArgumentException if the kind is unknown or the columns are malformed
     */
    public static Plan restore(String kind, int size, Columns columns) {
        if (kind.startsWith(LevelledPlan.KIND_PREFIX)) {
            return LevelledPlan.restore(kind, size, columns, base -> restore(base, size, columns));
        }
        return switch (kind) {
            case IntervalPlan.KIND -> IntervalPlan.restore(size, columns);
            case PivotalPlan.KIND -> PivotalPlan.restore(size, columns);
            case MixturePlan.KIND -> MixturePlan.restore(size, columns);
            case NarrowedPlan.KIND -> NarrowedPlan.restore(size, columns);
            case IndependentPlan.KIND -> IndependentPlan.restore(size, columns);
            default -> throw new IllegalArgumentException("There is no plan of kind \"%s\".".formatted(kind));
        };
    }

    /**
     * The same plan for more or fewer elements, of which it never inspects those added or dropped. A mixture can only
     * be narrowed, and widened again to what it was.
     */
    public static Plan resized(Plan plan, int size) {
        if (plan instanceof IntervalPlan) {
            return IntervalPlan.restore(size, plan.columns());
        }
        if (plan instanceof IndependentPlan) {
            return new IndependentPlan(Arrays.copyOf(plan.marginals(), size));
        }
        Plan wide = plan instanceof NarrowedPlan narrowed ? narrowed.wide() : plan;
        return wide.marginals().length == size ? wide : new NarrowedPlan(wide, size);
    }

    /** The crews that a {@linkplain Plan#listable() listable} plan would need if it were levelled. */
    public static int fewestCrews(Plan plan) {
        return LevelledPlan.fewestCrews(plan);
    }
}
