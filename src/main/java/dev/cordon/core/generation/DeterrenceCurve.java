package dev.cordon.core.generation;

import dev.cordon.core.problem.Routes;
import java.util.Arrays;

/**
 * What it costs to deter each gain. The cost is convex and piecewise linear in the gain, and a flow that proves one point
 * of it is a tangent there, so Newton steps from above end exactly at the largest gain that a budget can deter.
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
@FunctionalInterface
public interface DeterrenceCurve<T extends DeterrenceCurve.Point> {

    /** The cheapest way to deter a gain. */
    T at(double gain);

    /** A plan's cost, and a flow by which deterring g costs at least Σ flow × (g − cost)/penalty − surplus. */
    interface Point {
        double cost();

        Routes routes();

        double surplus();
    }

    /**
     * Where a search ended.
     *
     * @param gain the gain that is deterred
     * @param point the way to deter it
     * @param tangent the point whose flow proves that no more is affordable, or that the top costs no less
     * @param budgetBinds whether the top was too dear
     */
    record Affordable<T>(double gain, T point, T tangent, boolean budgetBinds) {}

    /**
     * The largest gain up to {@code top} that the budget deters.
     *
     * @param costs what the attacker pays for each element
     */
    default Affordable<T> afford(double top, double budget, double penalty, double[] costs) {
        T point = at(top);
        Affordable<T> found = new Affordable<>(top, point, point, point.cost() > budget);
        while (found.point().cost() > budget) {
            T tangent = found.point();
            double gain = mostDeterred(tangent.routes(), budget + tangent.surplus(), penalty, costs);
            if (!(gain < found.gain())) {
                return new Affordable<>(found.gain(), tangent, tangent, true);
            }
            found = new Affordable<>(gain, at(gain), tangent, true);
        }
        return found;
    }

    /** The gain at which a flow's tangent reaches a sum of money. */
    static double mostDeterred(Routes routes, double money, double penalty, double[] costs) {
        double transport = Magnitudes.total(routes.loads(costs.length), costs);
        return (penalty * money + transport) / Arrays.stream(routes.flow()).sum();
    }
}
