package dev.cordon.core.certificate;

import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;

/**
 * What an answer claims of its plan, in the one form that all questions share: each member P is hit with a probability
 * of at least {@code level} − Σ {@code discounts} over P.
 *
 * @param discounts for each element, at most 1; a closed element has 1, so members through it need no cover
 * @param scale the size against which a shortfall is measured
 */
record Demand(double level, double[] discounts, double scale) {

    /** The demand on an answer with a plan. For a decomposition it comes from the discounts, not from requirements. */
    static Demand of(Problem problem, Answer answer) {
        Quantities quantities = problem.quantities();
        Question question = problem.question();
        if (question instanceof Question.Equilibrium game) {
            double[] charges = quantities.cost().clone();
            for (int element = 0; element < charges.length; element++) {
                charges[element] += answer.capacityPrices()[element];
            }
            return new Demand(1, shares(quantities, charges, game.routerValue()), 1);
        }
        if (question instanceof Question.Deterrence attack) {
            double level = attack.gain() / attack.penalty();
            return new Demand(level, shares(quantities, quantities.cost(), attack.penalty()), level);
        }
        if (question instanceof Question.Budget attack) {
            double deterred =
                    attack.gain() - Audit.figure("value", answer.figures().value());
            return new Demand(
                    deterred / attack.penalty(),
                    shares(quantities, quantities.cost(), attack.penalty()),
                    attack.gain() / attack.penalty());
        }
        return new Demand(1, shares(quantities, quantities.discount(), 1), 1);
    }

    private static double[] shares(Quantities quantities, double[] amounts, double whole) {
        double[] shares = new double[amounts.length];
        double[] capacity = quantities.capacity();
        for (int element = 0; element < shares.length; element++) {
            shares[element] = capacity[element] == 0 || amounts[element] >= whole ? 1 : amounts[element] / whole;
        }
        return shares;
    }

    /** The probability with which a member must be hit; at most 0 if it need not be. */
    double on(int[] member) {
        double requirement = level;
        for (int element : member) {
            requirement -= discounts[element];
        }
        return requirement;
    }
}
