package dev.cordon.core.generation;

import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.problem.Routes;
import java.util.List;

/**
 * An optimum of an {@link InspectionProgram} over the sets that it knew.
 *
 * @param sets the sets that are used; the empty set takes the probability that they leave
 * @param excused for each element, η: by how much its limited capacity lowers the requirements
 * @param cost the objective: what the mix costs, or its guarantee β
 * @param flow the dual weight of each member
 * @param routes the members that have such a weight
 * @param prices each element's price, given or dual
 * @param surplus σ, the greatest profit of a known set: the flow that it meets less its price
 * @param setsKnown how many sets the program knew
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public record InspectionMix(
        List<InspectionSet> sets,
        double[] excused,
        double cost,
        double[] flow,
        Routes routes,
        double[] prices,
        double surplus,
        int setsKnown)
        implements DeterrenceCurve.Point {}
