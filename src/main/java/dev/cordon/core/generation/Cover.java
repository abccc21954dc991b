package dev.cordon.core.generation;

import dev.cordon.core.problem.Routes;
import java.util.Arrays;

/**
 * An optimum of a {@link CoverProgram}.
 *
 * @param surcharge z, for each element
 * @param routes the dual flow, whose profit equals the cost
 * @param cost Σ price·z
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public record Cover(double[] surcharge, Routes routes, double cost) implements DeterrenceCurve.Point {

    /** The same cover by inspections: each surcharge becomes the probability with which this penalty adds as much. */
    Cover byPenalty(double penalty) {
        return new Cover(
                Arrays.stream(surcharge).map(z -> Math.min(1, z / penalty)).toArray(), routes, cost / penalty);
    }

    /** The flow keeps to every price, so no set of elements has a profit against it. */
    @Override
    public double surplus() {
        return 0;
    }
}
