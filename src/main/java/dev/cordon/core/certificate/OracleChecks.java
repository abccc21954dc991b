package dev.cordon.core.certificate;

import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Question;
import java.util.function.Predicate;

/** The certificate of the {@code oracle} method. It asks the membership oracle, and runs neither algorithm. */
final class OracleChecks {
    private OracleChecks() {}

    static void run(Audit audit) {
        Predicate<int[]> isMember = MemberChecks.openMembers(audit);
        if (audit.answer().outcome() == Outcome.INFEASIBLE) {
            WitnessChecks.infeasible(audit, isMember);
            return;
        }
        MemberChecks.requireSolved(audit);
        BlockedPoints points = new BlockedPoints(audit);
        if (audit.problem().question() instanceof Question.Cheapest) {
            points.noneCheaper(WitnessChecks.cost(audit, isMember));
            return;
        }
        if (!(audit.plan() instanceof IntervalPlan plan)) {
            throw new IllegalArgumentException("The plan is not made of intervals.");
        }
        PlanChecks.marginals(audit);
        points.cover(plan, Demand.of(audit.problem(), audit.answer()));
        MemberChecks.achievement(audit);
    }
}
