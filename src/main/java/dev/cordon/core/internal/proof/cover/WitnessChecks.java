package dev.cordon.core.internal.proof.cover;

import dev.cordon.core.family.Members;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.MemberChecks;
import dev.cordon.core.problem.Quantities;
import java.util.stream.IntStream;

/** The checks on the one member that an answer shows, for any family. */
public final class WitnessChecks {
    /** A shortfall smaller than this share is rounding, and proves nothing. */
    private static final double ROUNDING = 1e-14;

    private WitnessChecks() {}

    /** The witness is an open member that no plan can cover, which the caller has worked out. */
    public static void infeasible(Audit audit, boolean cannotBeCovered) {
        openMember(audit);
        audit.within(
                Claim.OPTIMALITY,
                "No plan can cover the route shown",
                cannotBeCovered ? 0 : 1,
                () -> "It can be covered, or does not need to be.");
    }

    /** The witness is a member, and has no element of capacity 0. */
    public static void openMember(Audit audit) {
        audit.within(
                Claim.FEASIBILITY,
                "The route shown is one that the adversary can take",
                MemberChecks.openMembers(audit).test(audit.answer().witness()) ? 0 : 1,
                () -> "It is not in the family, or it passes a closed element.");
    }

    /** Whether the witness cannot be inspected and costs less than it brings. */
    public static boolean paysUninspected(Audit audit, double gain) {
        Quantities quantities = audit.problem().quantities();
        int[] witness = audit.answer().witness();
        return cannotBeInspected(quantities, witness) && below(Members.weight(witness, quantities.cost()), gain);
    }

    public static boolean cannotBeInspected(Quantities quantities, int[] member) {
        return IntStream.of(member)
                .allMatch(element -> Double.isInfinite(quantities.inspectionCost()[element])
                        && quantities.capacity()[element] > 0);
    }

    public static boolean below(double sum, double limit) {
        return sum < limit * (1 - ROUNDING);
    }
}
