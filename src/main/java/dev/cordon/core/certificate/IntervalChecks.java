package dev.cordon.core.certificate;

import dev.cordon.core.family.PathFamily;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.Arrays;

/** The certificate of the {@code intervals} method. It runs in linear time and searches for no path. */
final class IntervalChecks {
    private IntervalChecks() {}

    static void run(Audit audit) {
        if (!(audit.problem().family() instanceof PathFamily family)) {
            throw new IllegalArgumentException("The intervals method answers only for paths and chains.");
        }
        if (audit.answer().outcome() == Outcome.APPROXIMATE) {
            throw new IllegalArgumentException("The intervals method gives no approximate answer.");
        }
        refuseSpareFigures(audit);
        PathMembership isMember = new PathMembership(family);
        if (audit.answer().outcome() == Outcome.INFEASIBLE) {
            WitnessChecks.infeasible(audit, isMember);
        } else if (audit.problem().question() instanceof Question.Cheapest) {
            cheapest(audit, family, WitnessChecks.cost(audit, isMember));
        } else {
            plan(audit, family, isMember);
        }
    }

    private static void refuseSpareFigures(Audit audit) {
        Figures figures = audit.answer().figures();
        boolean planned = audit.answer().plan() != null;
        boolean decomposition = audit.problem().question() instanceof Question.Decomposition;
        if (figures.bound() != null
                || (figures.guarantee() != null && !(planned && decomposition))
                || (figures.expectedInspectionCost() != null && (!planned || decomposition))) {
            throw new IllegalArgumentException("The answer has a figure that its question does not give.");
        }
    }

    private static void cheapest(Audit audit, PathFamily family, double cost) {
        Quantities quantities = audit.problem().quantities();
        double[] costs = new double[family.size()];
        Arrays.setAll(
                costs,
                e -> quantities.capacity()[e] == 0
                        ? Double.POSITIVE_INFINITY
                        : quantities.cost()[e]);
        new ArrivalLabels(audit, family).noneCheaper(family.onMembers(costs), cost);
    }

    private static void plan(Audit audit, PathFamily family, PathMembership isMember) {
        if (!(audit.plan() instanceof IntervalPlan plan)) {
            throw new IllegalArgumentException("The plan is not made of intervals.");
        }
        PlanChecks.marginals(audit);
        Demand demand = Demand.of(audit.problem(), audit.answer());
        new ArrivalLabels(audit, family)
                .cover(plan, new Demand(demand.level(), family.onMembers(demand.discounts()), demand.scale()));
        if (audit.problem().question() instanceof Question.Decomposition) {
            double guarantee =
                    Audit.figure("guarantee", audit.answer().figures().guarantee());
            audit.require("The guarantee is as stated", guarantee == 1, () -> "It is 1, not %s.".formatted(guarantee));
            return;
        }
        new FlowChecks(audit, isMember).optimality(PlanChecks.cost(audit));
        if (audit.problem().question() instanceof Question.Equilibrium) {
            critical(audit);
        }
    }

    private static void critical(Audit audit) {
        if (!audit.certificate().valid()) {
            return;
        }
        int[] derived = CriticalElements.of(audit.problem(), audit.answer(), audit.monitor());
        audit.require(
                "The critical elements follow from this equilibrium",
                Arrays.equals(derived, audit.answer().critical()),
                () -> "The list differs from the %d elements that do.".formatted(derived.length));
    }
}
