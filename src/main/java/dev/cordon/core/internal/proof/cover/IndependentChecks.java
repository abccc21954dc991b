package dev.cordon.core.internal.proof.cover;

import dev.cordon.core.family.ListedSets;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.MemberChecks;
import dev.cordon.core.plan.IndependentPlan;
import dev.cordon.core.problem.RequiredHits;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The certificate of the {@code independent} method. It rests on no solver. */
public final class IndependentChecks {

    /** The guarantee is checked to this much, because near certainty the hazard that it needs grows without bound. */
    private static final double ROUNDING = 1e-8;

    private IndependentChecks() {}

    public static void run(Audit audit, double guarantee) {
        if (!(audit.plan() instanceof IndependentPlan)
                || audit.answer().figures().bound() != null) {
            throw new IllegalArgumentException("The plan must inspect independently, and has no bound.");
        }
        audit.within(
                "The guarantee is at least 1 − 1/e",
                1 - Math.exp(-1) - guarantee,
                () -> "It is %s.".formatted(guarantee));
        if (audit.problem().family() instanceof ListedSets) {
            reached(audit, guarantee);
        } else {
            lowerBound(audit, guarantee);
        }
    }

    private static void reached(Audit audit, double guarantee) {
        RequiredHits required = RequiredHits.of(audit.problem());
        ListedChecks.cover(audit, required.members(), set -> guarantee * required.values()[set], 1);
        double[] requirements = required.within(audit.problem().quantities().marginal());
        double reached = IntStream.range(0, requirements.length)
                .filter(set -> requirements[set] > 0)
                .mapToDouble(
                        set -> audit.plan().hitProbability(required.members().get(set)) / requirements[set])
                .reduce(1, Math::min);
        audit.within(
                "The guarantee is the one that the plan reaches",
                Audit.difference(guarantee, reached, 0),
                () -> "The plan reaches %s, not %s.".formatted(reached, guarantee));
    }

    /**
     * A member with the requirement π needs a hazard Σ −ln(1 − marginal) of −ln(1 − βπ). That is convex in π, so its chord
     * up to the largest requirement is enough, and that is a question of the cheapest member.
     */
    private static void lowerBound(Audit audit, double guarantee) {
        double[] discounts =
                RequiredCover.ofDiscounts(audit.problem().quantities()).discounts();
        double largest = Math.max(ROUNDING, 1 - MemberChecks.lightest(audit, discounts));
        double chord = -Math.log1p(-Math.max(ROUNDING, guarantee - ROUNDING) * largest) / largest;
        double[] weights = audit.plan().marginals();
        Arrays.setAll(weights, e -> Math.min(1, discounts[e] - Math.log1p(-weights[e]) / chord));
        audit.within(
                Claim.FEASIBILITY,
                "Every route is inspected often enough",
                1 - MemberChecks.lightest(audit, weights),
                () -> "Some route may get less than %s of its requirement.".formatted(guarantee));
    }
}
