package dev.cordon.core.internal.proof.crews;

import dev.cordon.core.family.PathFamily;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What can be proved of the sets that one plan draws. */
final class SetChecks {
    private final Audit audit;
    private final CrewGame game;
    private final ProvedPlan claim;
    private final Plan plan;

    /** All the sets; none if there are too many to go through. */
    private final List<InspectionSet> listed = new ArrayList<>();

    SetChecks(Audit audit, CrewGame game, ProvedPlan claim) {
        this.audit = audit;
        this.game = game;
        this.claim = claim;
        plan = claim.plan();
        if (!plan.listable()) {
            throw new IllegalArgumentException("The shifts of a plan for crews can be listed.");
        }
        if (plan.setCount() <= Replies.MOST_SHIFTS) {
            plan.sets(0).forEachRemaining(listed::add);
        }
        double total = Math.max(
                listed.stream().mapToDouble(InspectionSet::probability).sum(),
                plan instanceof LevelledPlan levelled ? levelled.busyShare() : 0);
        if (!(total <= 1 + 1e-9)) {
            throw new IllegalArgumentException("The probabilities of the shifts add up to %s.".formatted(total));
        }
    }

    /** The most places in one set. */
    int busiest() {
        return Math.max(
                plan.crewsNeeded(),
                listed.stream().mapToInt(set -> set.elements().length).max().orElse(0));
    }

    /** An element that is inspected and may not be; else -1. */
    int forbiddenPlace() {
        double[] marginals = plan.marginals();
        return IntStream.range(0, marginals.length)
                .filter(element -> marginals[element] > 0 && game.detection()[element] == 0)
                .findFirst()
                .orElse(-1);
    }

    /** As {@link #mostGained}, but infinite for a plan that the crews cannot or may not carry out. */
    double mostGainedIfItFits() {
        return busiest() <= game.crews() && forbiddenPlace() < 0 ? mostGained() : Double.POSITIVE_INFINITY;
    }

    /** A gain that no member exceeds, as low as the claim needs if that can be proved. */
    double mostGained() {
        if (claim.value() >= game.unguarded() - game.rounding()) {
            return game.unguarded();
        }
        if (plan instanceof LevelledPlan levelled) {
            if (IntervalLabels.areIn(claim.proof())
                    && levelled.base() instanceof IntervalPlan intervals
                    && game.family() instanceof PathFamily) {
                return IntervalLabels.read(claim.proof())
                        .mostGained(game, intervals, stretch(levelled), audit.monitor());
            }
            if (BlockerBound.isIn(claim.proof()) && levelled.base() instanceof MixturePlan mixture) {
                return BlockerBound.read(claim.proof()).mostGained(game, mixture, stretch(levelled), audit.monitor());
            }
        }
        if (listed.isEmpty() || !Replies.canSearch(game.family())) {
            return game.unguarded();
        }
        double most = new Replies(game, listed)
                .above(claim.value() + game.rounding(), 1, 2 * Replies.MOST_WORK, audit.monitor())
                .most();
        return Math.min(game.unguarded(), most);
    }

    /**
     * A member that meets a set of the base is caught with at least this multiple of the set's probability: one of its
     * places is inspected for that place's time, and detects with its own chance.
     */
    private double stretch(LevelledPlan levelled) {
        double[] rates = levelled.base().marginals();
        return levelled.staffing().stretch()
                * IntStream.range(0, rates.length)
                        .filter(place -> rates[place] > 0)
                        .mapToDouble(place -> levelled.staffing().time(place) * game.detection()[place])
                        .min()
                        .orElse(0);
    }
}
