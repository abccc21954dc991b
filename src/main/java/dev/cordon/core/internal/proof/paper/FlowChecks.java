package dev.cordon.core.internal.proof.paper;

import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.PlanChecks;
import dev.cordon.core.internal.proof.common.Worst;
import dev.cordon.core.internal.proof.cover.MethodChecks;
import dev.cordon.core.internal.proof.cover.RequiredCover;
import dev.cordon.core.internal.proof.cover.Surplus;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/**
 * Checks that a plan gives the {@link RequiredCover}, and that the answer's routes are a flow which bounds every other
 * plan, for any family. What then remains for a question's checker is weak duality, and needs no solver.
 *
 * <p>No inspection may stop more flow than it costs. Under the {@code exact} method one may, by up to a {@link Surplus},
 * which weakens the flow's bound as much.
 */
final class FlowChecks {
    /** A profit is a difference, so it is measured against this share of the turnover as well as its own size. */
    private static final double TURNOVER_SHARE = 1e-3;

    private final Audit audit;
    private final Quantities quantities;
    private final double[] loads;
    private final double spent;
    private double amount;
    private double transportCost;
    private double surplus;

    /**
     * @param worth what stopping one unit of flow earns
     * @param counts whether a route counts. Any flow at all could be claimed on one that has no limit, cannot be inspected
     *     and just breaks even. It proves nothing, and would widen every tolerance measured against the turnover.
     */
    FlowChecks(Audit audit, RequiredCover required, double worth, Predicate<int[]> counts) {
        this.audit = audit;
        this.quantities = audit.problem().quantities();
        PlanChecks.marginals(audit);
        MethodChecks.cover(audit, required);
        loads = addUp(audit.answer().routes(), counts);
        for (int element = 0; element < loads.length; element++) {
            transportCost += loads[element] * quantities.cost()[element];
        }
        spent = PlanChecks.cost(audit);
        if (audit.answer().method() == Method.EXACT) {
            double[] prices = Arrays.stream(quantities.inspectionCost())
                    .map(cost -> cost / worth)
                    .toArray();
            surplus = Surplus.check(audit, audit.answer().routes(), prices, spent / worth, required.scale());
        } else {
            limit(
                    "No inspection would stop more than it costs",
                    element ->
                            quantities.capacity()[element] == 0 ? 0 : quantities.inspectionCost()[element] / worth);
        }
    }

    /** The checks of a plan that claims to leave an attacker no more than {@code gainLeft}. */
    static FlowChecks againstAttack(Audit audit, double gain, double gainLeft, double penalty) {
        Quantities quantities = audit.problem().quantities();
        return new FlowChecks(
                audit,
                RequiredCover.of(quantities, gain - gainLeft, quantities.cost(), penalty, gain),
                1,
                route -> anyFinite(quantities.inspectionCost(), route));
    }

    private double[] addUp(Routes routes, Predicate<int[]> counts) {
        Predicate<int[]> isMember = MethodChecks.members(audit);
        Worst stray = new Worst();
        double[] counted = new double[routes.count()];
        for (int route = 0; route < routes.count(); route++) {
            audit.monitor().checkpoint();
            double flow = routes.flow()[route];
            int[] member = routes.route(route);
            boolean proper = flow >= 0 && Double.isFinite(flow) && isMember.test(member);
            stray.see(proper ? 0 : 1, route);
            counted[route] = !proper || counts.test(member) ? flow : 0;
            amount += counted[route];
        }
        audit.require(
                "Every route is one that the adversary can take",
                stray.place() < 0,
                () -> "Route %d is not, or its flow is not a number of at least 0.".formatted(stray.place() + 1));
        return new Routes(counted, routes.start(), routes.elements())
                .loads(audit.problem().family().size());
    }

    static boolean anyFinite(double[] values, int[] member) {
        for (int element : member) {
            if (Double.isFinite(values[element])) {
                return true;
            }
        }
        return false;
    }

    /** The flow on all routes together. */
    double amount() {
        return amount;
    }

    /** What the adversary pays for sending the flow. */
    double transportCost() {
        return transportCost;
    }

    /** The plan's expected inspection cost. */
    double spent() {
        return spent;
    }

    double surplus() {
        return surplus;
    }

    /** No element carries more than its limit. */
    void limit(String name, IntToDoubleFunction limit) {
        Worst worst = new Worst();
        for (int element = 0; element < loads.length; element++) {
            if (loads[element] > 0) {
                worst.see(1 - limit.applyAsDouble(element) / loads[element], element);
            }
        }
        audit.within(
                name,
                worst.amount(),
                () -> "The flow through %s is %s, above %s."
                        .formatted(
                                audit.name(worst.place()), loads[worst.place()], limit.applyAsDouble(worst.place())));
    }

    /** Every plan that deters a gain g costs at least Σ flow × (g − cost)/penalty. */
    double leastCost(double gain, double penalty) {
        return (gain * amount - transportCost) / penalty - surplus;
    }

    /** The plan costs no more than any must that leaves the attacker as little. */
    void noCheaperPlan(double gain, double gainLeft, double penalty) {
        optimal(
                "No cheaper plan achieves as much",
                spent,
                leastCost(gain - gainLeft, penalty),
                gain * amount / penalty);
    }

    /** A search that stopped early states the bound that its flow proves. */
    void bound(double proved, double turnover) {
        optimal(
                "No plan beats the bound",
                Audit.figure("bound", audit.answer().figures().bound()),
                proved,
                turnover);
    }

    /** Two numbers agree, which shows that nothing does better. */
    void optimal(String name, double one, double other, double turnover) {
        audit.within(
                Claim.OPTIMALITY,
                name,
                Audit.difference(one, other, TURNOVER_SHARE * turnover),
                () -> "%s should equal %s.".formatted(one, other));
    }

    void agree(String name, double one, double other, double turnover) {
        audit.within(
                name,
                Audit.difference(one, other, TURNOVER_SHARE * turnover),
                () -> "%s should equal %s.".formatted(one, other));
    }
}
