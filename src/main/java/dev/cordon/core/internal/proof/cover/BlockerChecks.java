package dev.cordon.core.internal.proof.cover;

import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.MemberChecks;
import dev.cordon.core.internal.proof.common.Worst;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.MixturePlan;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The certificate of the {@code blockers} method. It asks the family for cheapest members, and rests on no solver.
 *
 * <p>Every base set of the plan but the empty one must meet every member. A member is then missed only if the empty set
 * is drawn or one of its elements is thinned out, and each element must be thinned out no more often than its discount
 * allows (Matuschke, proof of Theorem 1).
 */
final class BlockerChecks {
    private BlockerChecks() {}

    static void run(Audit audit, MixturePlan plan, RequiredCover required) {
        List<InspectionSet> blockers =
                plan.bases().stream().filter(set -> set.elements().length > 0).toList();
        meetEveryMember(audit, blockers);
        cover(audit, plan, blockers, required);
    }

    private static void meetEveryMember(Audit audit, List<InspectionSet> blockers) {
        Worst leaky = new Worst();
        for (int blocker = 0; blocker < blockers.size(); blocker++) {
            double[] inside = new double[audit.problem().family().size()];
            IntStream.of(blockers.get(blocker).elements()).forEach(element -> inside[element] = 1);
            audit.monitor().checkpoint();
            leaky.see(audit.problem().family().cheaperThan(inside, 1).size(), blocker);
        }
        audit.require(
                "Each set that the plan starts from meets every route",
                leaky.place() < 0,
                () -> "Some route avoids set %d.".formatted(leaky.place() + 1));
    }

    private static void cover(Audit audit, MixturePlan plan, List<InspectionSet> blockers, RequiredCover required) {
        double[] thinned = new double[required.discounts().length];
        double drawn = 0;
        for (InspectionSet blocker : blockers) {
            drawn += blocker.probability();
            for (int element : blocker.elements()) {
                thinned[element] += blocker.probability() * (1 - plan.keep(element));
            }
        }
        double shortfall = Math.max(0, required.level() - drawn);
        for (int element = 0; element < thinned.length; element++) {
            shortfall += Math.max(0, thinned[element] - required.discounts()[element]);
        }
        // No member can fall short by more than the largest requirement.
        double worst = Math.min(shortfall, required.level() - MemberChecks.lightest(audit, required.discounts()));
        audit.within(
                Claim.FEASIBILITY,
                "Every route is inspected often enough",
                worst / required.scale(),
                () -> "Some route may be inspected too rarely, by a probability of %s.".formatted(worst));
    }
}
