package dev.cordon.core.internal.proof.cover;

import dev.cordon.core.certificate.ProofColumns;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.Worst;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.RequiredHits;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The certificate of the {@code exact} method. Cover is checked member by member. That no plan is better follows by weak
 * duality from a flow and a {@link Surplus}, which is the one claim that may rest on the solver.
 */
public final class ListedChecks {

    /** A shortfall smaller than this is rounding, and proves nothing. */
    private static final double ROUNDING = 1e-14;

    private ListedChecks() {}

    /** The witness of a decomposition is a listed set whose marginals fall short of its requirement. */
    public static void infeasible(Audit audit) {
        RequiredHits required = RequiredHits.of(audit.problem());
        int set = ((ListedSets) audit.problem().family())
                .positionOf(audit.answer().witness());
        WitnessChecks.infeasible(
                audit,
                set >= 0 && required.shortfall(set, audit.problem().quantities().marginal()) > ROUNDING);
    }

    /** The plan hits each member as often as required; a shortfall is measured against the scale. */
    static void cover(Audit audit, List<int[]> members, IntToDoubleFunction requirement, double scale) {
        Worst worst = new Worst();
        for (int set = 0; set < members.size(); set++) {
            audit.monitor().checkpoint();
            worst.see(requirement.applyAsDouble(set) - audit.plan().hitProbability(members.get(set)), set);
        }
        audit.within(
                Claim.FEASIBILITY,
                "Every route is inspected often enough",
                worst.amount() / scale,
                () -> "The plan inspects %s too rarely, by a probability of %s."
                        .formatted(audit.problem().names().set(worst.place()), worst.amount()));
    }

    /** The plan reaches the guarantee, and no plan reaches more, or more than the bound. */
    public static void bestGuarantee(Audit audit, double guarantee) {
        RequiredHits required = RequiredHits.of(audit.problem());
        cover(audit, required.members(), set -> guarantee * required.values()[set], 1);
        if (audit.answer().outcome() == Outcome.SOLVED) {
            return;
        }
        double most = audit.answer().proof().has(ProofColumns.SURPLUS) ? Math.min(1, most(audit, required)) : 1;
        Double stated = audit.answer().figures().bound();
        double claimed = stated == null ? guarantee : Audit.figure("bound", stated);
        audit.within(
                Claim.OPTIMALITY,
                stated == null ? "No plan has a better guarantee" : "No plan has a guarantee above the bound",
                Audit.difference(claimed, most, 0),
                () -> "The proof gives %s, not %s.".formatted(most, claimed));
    }

    /** A plan meets at most Σ price·marginal + surplus of the sets' weight, and β·Σ weight·requirement must fit in that. */
    private static double most(Audit audit, RequiredHits required) {
        Quantities quantities = audit.problem().quantities();
        double[] marginals = quantities.marginal();
        double[] weights = Surplus.column(
                audit, ProofColumns.SET_WEIGHT, required.members().size());
        double[] prices = Surplus.column(audit, ProofColumns.ELEMENT_PRICE, marginals.length)
                .clone();
        double paid = product(prices, marginals);
        double needed = product(weights, required.within(marginals));
        Arrays.setAll(prices, element -> marginals[element] > 0 ? prices[element] : Double.POSITIVE_INFINITY);
        return (paid + Surplus.check(audit, Routes.of(required.members(), weights), prices, needed, 0)) / needed;
    }

    private static double product(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(at -> one[at] * other[at])
                .sum();
    }
}
