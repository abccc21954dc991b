package dev.cordon.core.internal.method.paper;

import dev.cordon.core.family.PathFamily;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;

/**
 * Says when the linear programs behind an equilibrium describe every equilibrium (Matuschke, §5.2): when one of their
 * optimal plans sometimes inspects nothing. By Lemma 12 there is such a plan if all that can be inspected has a cost.
 */
final class AllEquilibria {
    private static final double SURELY_POSITIVE = 1e-9;

    private AllEquilibria() {}

    /** The equilibrium, with a note if this is known of it. */
    static Answer noted(Problem problem, Answer answer) {
        Plan plan = answer.plan();
        boolean fromMarginals = answer.method() != Method.EXACT && answer.method() != Method.INDEPENDENT;
        if (plan == null || !fromMarginals) {
            return answer;
        }
        if (!inspectableElementsCost(problem) && plan.emptyProbability() < SURELY_POSITIVE) {
            return answer;
        }
        return answer.withNote("This result describes all equilibria of the game: each has the same value and leaves"
                + " the interdictor a payoff of 0"
                + (problem.family() instanceof PathFamily
                        ? ", and none inspects an element that is not critical."
                        : "."));
    }

    private static boolean inspectableElementsCost(Problem problem) {
        Quantities quantities = problem.quantities();
        int end = problem.family() instanceof PathFamily paths && !paths.holdsLinks()
                ? paths.graph().nodeCount()
                : problem.family().size();
        for (int element = 0; element < end; element++) {
            if (quantities.cost()[element] == 0 && Double.isFinite(quantities.inspectionCost()[element])) {
                return false;
            }
        }
        return true;
    }
}
