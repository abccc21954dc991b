package dev.cordon.core.certificate;

import dev.cordon.core.family.Family;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The checks that know a family only by asking it for its cheapest members. */
final class MemberChecks {
    private MemberChecks() {}

    /** Tells whether elements are a member, each named once, that passes no closed element. */
    static Predicate<int[]> openMembers(Audit audit) {
        Family family = audit.problem().family();
        double[] capacity = audit.problem().quantities().capacity();
        Predicate<int[]> isMember = family instanceof PathFamily paths ? new PathMembership(paths) : family::hasMember;
        return elements -> IntStream.of(elements).allMatch(e -> e >= 0 && e < family.size() && capacity[e] > 0)
                && IntStream.of(elements).distinct().count() == elements.length
                && isMember.test(elements);
    }

    /** Checks an answer that consists of a witness alone, and says whether this was one. */
    static boolean witnessOnly(Audit audit) {
        if (audit.answer().outcome() == Outcome.INFEASIBLE) {
            WitnessChecks.infeasible(audit, openMembers(audit));
            return true;
        }
        if (!(audit.problem().question() instanceof Question.Cheapest)) {
            return false;
        }
        requireSolved(audit);
        double cost = WitnessChecks.cost(audit, openMembers(audit));
        Quantities quantities = audit.problem().quantities();
        double least = Members.cheapestWithin(
                        audit.problem().family(),
                        quantities.cost(),
                        element -> quantities.capacity()[element] > 0)
                .map(member -> Members.weight(member, quantities.cost()))
                .orElse(cost);
        audit.within("No route is cheaper", Audit.difference(cost, least, 0), () -> "One costs %s.".formatted(least));
        return true;
    }

    /** Refuses an approximate answer where nothing is left open. */
    static void requireSolved(Audit audit) {
        if (audit.answer().outcome() != Outcome.SOLVED) {
            throw new IllegalArgumentException("This sort of answer cannot be approximate.");
        }
    }

    /** The least weight of any member. */
    static double lightest(Audit audit, double[] weights) {
        audit.monitor().checkpoint();
        return Members.weight(audit.problem().family().cheapest(weights), weights);
    }

    /** What is left to check of a plan that meets its demand: its guarantee, or that no plan does better. */
    static void achievement(Audit audit) {
        if (audit.problem().question() instanceof Question.Decomposition) {
            guarantee(audit);
        } else {
            new FlowChecks(audit, openMembers(audit)).optimality(PlanChecks.cost(audit));
        }
    }

    /** A decomposition's guarantee, which must be 1 if and only if the outcome is solved. */
    static double guarantee(Audit audit) {
        double guarantee = Audit.figure("guarantee", audit.answer().figures().guarantee());
        boolean solved = audit.answer().outcome() == Outcome.SOLVED;
        audit.require(
                "The outcome fits the guarantee",
                solved ? guarantee == 1 : guarantee >= 0 && guarantee < 1,
                () -> "A guarantee of %s is not %s.".formatted(guarantee, solved ? "complete" : "approximate"));
        return guarantee;
    }
}
