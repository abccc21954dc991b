package dev.cordon.core.certificate;

import dev.cordon.core.family.ListedSets;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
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
final class ListedChecks {

    /** A shortfall smaller than this is rounding, and proves nothing. */
    private static final double ROUNDING = 1e-14;

    private ListedChecks() {}

    static void run(Audit audit) {
        if (!(audit.problem().family() instanceof ListedSets family)) {
            throw new IllegalArgumentException("The exact method answers only for listed sets.");
        }
        if (!(audit.problem().question() instanceof Question.Decomposition)) {
            if (!MemberChecks.witnessOnly(audit)) {
                bestPlan(audit, family.members());
            }
        } else if (audit.answer().outcome() == Outcome.INFEASIBLE) {
            infeasible(audit);
        } else {
            bestGuarantee(audit);
        }
    }

    /** The witness of a decomposition is a listed set whose marginals fall short of its requirement. */
    static void infeasible(Audit audit) {
        WitnessChecks.openMember(audit, MemberChecks.openMembers(audit));
        RequiredHits required = RequiredHits.of(audit.problem());
        int set = ((ListedSets) audit.problem().family())
                .positionOf(audit.answer().witness());
        audit.require(
                "No plan can cover the route shown",
                set >= 0 && required.shortfall(set, audit.problem().quantities().marginal()) > ROUNDING,
                () -> "It can be covered, or does not need to be.");
    }

    /** The plan hits each member as often as required; a shortfall is measured against the scale. */
    static void cover(Audit audit, List<int[]> members, IntToDoubleFunction requirement, double scale) {
        Worst worst = new Worst();
        for (int set = 0; set < members.size(); set++) {
            audit.monitor().checkpoint();
            worst.see(requirement.applyAsDouble(set) - audit.plan().hitProbability(members.get(set)), set);
        }
        audit.within(
                "Every route is inspected often enough",
                worst.amount() / scale,
                () -> "The plan inspects %s too rarely, by a probability of %s."
                        .formatted(audit.problem().names().set(worst.place()), worst.amount()));
    }

    private static void bestPlan(Audit audit, List<int[]> members) {
        Answer answer = audit.answer();
        PlanChecks.marginals(audit);
        Demand demand = Demand.of(audit.problem(), answer);
        cover(audit, members, set -> demand.on(members.get(set)), demand.scale());
        double spent = PlanChecks.cost(audit);
        FlowChecks flow = new FlowChecks(audit, MemberChecks.openMembers(audit));
        double unit = audit.problem().question() instanceof Question.Equilibrium game ? game.interdictorValue() : 1;
        double[] prices = Arrays.stream(audit.problem().quantities().inspectionCost())
                .map(cost -> cost / unit)
                .toArray();
        double surplus = Surplus.check(audit, answer.routes(), prices, spent / unit, demand.scale());
        if (answer.outcome() == Outcome.SOLVED) {
            flow.optimality(spent, surplus);
        } else {
            new StoppedSearchChecks(audit, flow, spent, surplus).run();
        }
    }

    private static void bestGuarantee(Audit audit) {
        PlanChecks.marginals(audit);
        double guarantee = MemberChecks.guarantee(audit);
        RequiredHits required = RequiredHits.of(audit.problem());
        cover(audit, required.members(), set -> guarantee * required.values()[set], 1);
        if (audit.answer().outcome() == Outcome.SOLVED) {
            return;
        }
        double most = audit.answer().proof().has(ProofColumns.SURPLUS) ? Math.min(1, most(audit, required)) : 1;
        Double stated = audit.answer().figures().bound();
        double claimed = stated == null ? guarantee : Audit.figure("bound", stated);
        audit.within(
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
