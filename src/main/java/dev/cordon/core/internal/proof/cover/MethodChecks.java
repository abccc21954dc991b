package dev.cordon.core.internal.proof.cover;

import dev.cordon.core.family.Family;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.MemberChecks;
import dev.cordon.core.internal.proof.common.PathMembership;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import java.util.List;
import java.util.function.Predicate;

/** The checks that depend on which of the paper's methods ran, whatever the question. */
public final class MethodChecks {
    private MethodChecks() {}

    /** Refuses a method that cannot have given this answer. Only the exact one may stop short. */
    public static void requireFitting(Audit audit) {
        Method method = audit.answer().method();
        Family family = audit.problem().family();
        boolean fits = switch (method) {
            case INTERVALS -> family instanceof PathFamily;
            case EXACT -> family instanceof ListedSets;
            case ORACLE, BLOCKERS -> true;
            case AUTO, INDEPENDENT, SEARCH -> false;
        };
        if (!fits || (audit.answer().outcome() == Outcome.APPROXIMATE && method != Method.EXACT)) {
            throw new IllegalArgumentException("The method %s cannot give this answer.".formatted(method));
        }
    }

    /** Tells members. The checks of the intervals method run in linear time, and find closed elements by themselves. */
    public static Predicate<int[]> members(Audit audit) {
        return audit.answer().method() == Method.INTERVALS
                ? new PathMembership((PathFamily) audit.problem().family())
                : MemberChecks.openMembers(audit);
    }

    /** The plan hits every member as required. */
    public static void cover(Audit audit, RequiredCover required) {
        Method method = audit.answer().method();
        if (method == Method.INTERVALS && audit.plan() instanceof IntervalPlan plan) {
            new ArrivalChecks(audit).cover(plan, required);
        } else if (method == Method.ORACLE && audit.plan() instanceof IntervalPlan plan) {
            new BlockedPointChecks(audit).cover(plan, required);
        } else if (method == Method.BLOCKERS && audit.plan() instanceof MixturePlan plan) {
            BlockerChecks.run(audit, plan, required);
        } else if (method == Method.EXACT && audit.problem().family() instanceof ListedSets sets) {
            List<int[]> members = sets.members();
            ListedChecks.cover(audit, members, set -> required.on(members.get(set)), required.scale());
        } else {
            throw new IllegalArgumentException("The method %s makes another kind of plan.".formatted(method));
        }
    }
}
