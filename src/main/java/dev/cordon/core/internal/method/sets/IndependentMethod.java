package dev.cordon.core.internal.method.sets;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Members;
import dev.cordon.core.internal.method.common.Adversary;
import dev.cordon.core.plan.IndependentPlan;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.RequiredHits;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The {@code independent} method: each element is inspected on its own (Matuschke, Theorem 17). Where (⋆) holds, its
 * guarantee is at least 1 − 1/e.
 *
 * <p>For listed sets the guarantee is the one reached. For any other family it is a lower bound. With the hazard
 * w = −ln(1 − marginal), a member is hit with probability 1 − e^(−w(P)). Cheapest members give the largest s with
 * w(P) ≥ s·π for every member's requirement π, and (1 − e^(−sπ))/π is least at the largest π.
 */
public final class IndependentMethod {

    /** The hazard of a certain inspection: what it misses is below rounding. */
    private static final double CERTAIN = 40;

    private static final double ROUNDING = 1e-12;

    private IndependentMethod() {}

    public static Answer answer(Problem problem, Monitor monitor) {
        monitor.report("Working out the guarantee", 0.1);
        double[] marginals = problem.quantities().marginal();
        Plan plan = new IndependentPlan(marginals);
        boolean listed = problem.family() instanceof ListedSets;
        Optional<int[]> violated = listed
                ? Adversary.underInspected(RequiredHits.of(problem), marginals)
                : Adversary.underInspected(problem);
        if (violated.isPresent()) {
            return Answer.infeasible(Method.INDEPENDENT, violated.get());
        }
        double guarantee = listed ? reached(RequiredHits.of(problem), plan) : lowerBound(problem, monitor);
        Answer answer = Guarantees.answer(Method.INDEPENDENT, plan, marginals, guarantee, null, Columns.EMPTY);
        return listed || answer.outcome() == Outcome.SOLVED
                ? answer
                : answer.withNote("The guarantee is a proved lower bound. The routes are too many to list, so the plan"
                        + " may do better than it says.");
    }

    private static double reached(RequiredHits required, Plan plan) {
        double[] requirements = required.within(plan.marginals());
        return IntStream.range(0, requirements.length)
                .filter(set -> requirements[set] > 0)
                .mapToDouble(set -> plan.hitProbability(required.members().get(set)) / requirements[set])
                .min()
                .orElse(1);
    }

    private static double lowerBound(Problem problem, Monitor monitor) {
        Family family = problem.family();
        double[] marginals = problem.quantities().marginal();
        double[] discounts = Adversary.upTo(1, problem.quantities().discount(), problem.quantities());
        double[] hazard = Arrays.stream(marginals)
                .map(p -> Math.min(CERTAIN, -Math.log1p(-p)))
                .toArray();
        // Where (⋆) fails by rounding, that much is not required.
        double level = Math.min(1, lightest(family, sum(discounts, marginals, 1))) - ROUNDING;
        double largest = level - lightest(family, discounts);
        if (largest <= ROUNDING) {
            return 1;
        }
        double ratio = CERTAIN / largest;
        while (true) {
            monitor.checkpoint();
            int[] member = family.cheapest(sum(discounts, hazard, ratio));
            double requirement = level - Members.weight(member, discounts);
            double own = Members.weight(member, hazard) / requirement;
            if (requirement <= 0 || own >= ratio) {
                return -Math.expm1(-ratio * largest) / largest;
            }
            ratio = own;
        }
    }

    private static double[] sum(double[] discounts, double[] others, double divisor) {
        double[] sum = new double[discounts.length];
        Arrays.setAll(sum, element -> discounts[element] + others[element] / divisor);
        return sum;
    }

    private static double lightest(Family family, double[] weights) {
        return Members.weight(family.cheapest(weights), weights);
    }
}
