package dev.cordon.core.internal.method.sets;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.ProofColumns;
import dev.cordon.core.generation.InspectionMix;
import dev.cordon.core.generation.InspectionProgram;
import dev.cordon.core.generation.InspectionProgram.Evidence;
import dev.cordon.core.internal.method.common.Adversary;
import dev.cordon.core.internal.method.common.BudgetSearch;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.RequiredHits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** The {@code exact} method's decomposition for listed sets: the best guarantee β, and a plan for it (§7.2). */
final class ExactDecomposition {
    private final double[] marginals;
    private final double[] requirements;

    private ExactDecomposition(double[] marginals, double[] requirements) {
        this.marginals = marginals;
        this.requirements = requirements;
    }

    static Answer answer(Problem problem, Monitor monitor) {
        double[] marginals = problem.quantities().marginal();
        RequiredHits required = RequiredHits.of(problem);
        Optional<int[]> violated = Adversary.underInspected(required, marginals);
        if (violated.isPresent()) {
            return Answer.infeasible(Method.EXACT, violated.get());
        }
        double[] requirements = required.within(marginals);
        try (InspectionProgram program =
                InspectionProgram.ofMarginals(required.members(), requirements, marginals, monitor)) {
            return new ExactDecomposition(marginals, requirements).search(program, monitor);
        }
    }

    private Answer search(InspectionProgram program, Monitor monitor) {
        InspectionMix mix;
        boolean proved;
        boolean settling;
        do {
            monitor.report("Searching for inspection sets", 0.1);
            settling = monitor.shouldSettle();
            mix = program.solve();
            monitor.report("Proving that no set is better", 0.6);
            proved = program.prove(mix);
        } while (!proved && !settling);
        Plan plan = MixturePlan.of(mix.sets(), marginals);
        if (Guarantees.whole(mix.cost())) {
            return Guarantees.answer(Method.EXACT, plan, marginals, 1, null, Columns.EMPTY);
        }
        Optional<Evidence> best = program.evidence().stream().min(Comparator.comparingDouble(this::bound));
        Columns proof = best.map(ExactDecomposition::columns).orElse(Columns.EMPTY);
        if (proved) {
            return Guarantees.answer(Method.EXACT, plan, marginals, mix.cost(), null, proof)
                    .withNote("No plan with these inspection probabilities meets every requirement in full, and none"
                            + " comes closer than this one.");
        }
        double bound = Math.max(mix.cost(), Math.min(1, best.map(this::bound).orElse(1.0)));
        return Guarantees.answer(Method.EXACT, plan, marginals, mix.cost(), bound, proof)
                .withNote(ExactSearch.STOPPED);
    }

    /** Any plan meets at most price·marginals + surplus of the members' weight, and β·requirements must fit in that. */
    private double bound(Evidence evidence) {
        return (BudgetSearch.spending(evidence.mix().prices(), marginals) + evidence.surplus())
                / BudgetSearch.spending(requirements, evidence.mix().flow());
    }

    private static Columns columns(Evidence evidence) {
        double[] prices = Arrays.stream(evidence.mix().prices())
                .map(price -> Double.isFinite(price) ? price : 0)
                .toArray();
        return Columns.EMPTY
                .with(ProofColumns.SET_WEIGHT, evidence.mix().flow())
                .with(ProofColumns.ELEMENT_PRICE, prices)
                .with(ProofColumns.SURPLUS, new double[] {evidence.surplus()});
    }
}
