package dev.cordon.core.internal.proof.common;

import dev.cordon.core.family.Family;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.problem.Quantities;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The checks that know a family only by asking it for its cheapest members. */
public final class MemberChecks {
    private MemberChecks() {}

    /** Tells whether elements are a member, each named once, that passes no closed element. */
    public static Predicate<int[]> openMembers(Audit audit) {
        Family family = audit.problem().family();
        double[] capacity = audit.problem().quantities().capacity();
        Predicate<int[]> isMember = family instanceof PathFamily paths ? new PathMembership(paths) : family::hasMember;
        return elements -> IntStream.of(elements).allMatch(e -> e >= 0 && e < family.size() && capacity[e] > 0)
                && IntStream.of(elements).distinct().count() == elements.length
                && isMember.test(elements);
    }

    /** No open member costs less than this. */
    public static void noneCheaper(Audit audit, double cost) {
        Quantities quantities = audit.problem().quantities();
        double least = Members.cheapestWithin(
                        audit.problem().family(),
                        quantities.cost(),
                        element -> quantities.capacity()[element] > 0)
                .map(member -> Members.weight(member, quantities.cost()))
                .orElse(cost);
        audit.within(
                Claim.OPTIMALITY,
                "No route is cheaper",
                Audit.difference(cost, least, 0),
                () -> "One costs %s.".formatted(least));
    }

    /** The least weight of any member. */
    public static double lightest(Audit audit, double[] weights) {
        audit.monitor().checkpoint();
        return Members.weight(audit.problem().family().cheapest(weights), weights);
    }
}
