package dev.cordon.core.question;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.math.BigDecimal;

/** Refuses numbers that make no sense, whatever the family. Only the quantities that the question reads are looked at. */
final class InputRules {
    /** Products of three numbers in this range still fit a double. */
    private static final double LARGEST = 1e60;

    private static final double SMALLEST = 1e-60;

    private final Problem problem;

    private InputRules(Problem problem) {
        this.problem = problem;
    }

    static void check(Problem problem) {
        InputRules rules = new InputRules(problem);
        checkQuestion(problem.question());
        rules.checkQuantities();
    }

    private static void checkQuestion(Question question) {
        if (question instanceof Question.Equilibrium game) {
            positive("routerValue", game.routerValue());
            positive("interdictorValue", game.interdictorValue());
        } else if (question instanceof Question.Deterrence attack) {
            checkAttack(attack.gain(), attack.penalty());
        } else if (question instanceof Question.Budget attack) {
            checkAttack(attack.gain(), attack.penalty());
            if (!(attack.budget() >= 0 && attack.budget() <= LARGEST)) {
                throw new InvalidProblemException(
                        "The budget is %s. Give a number from 0 to 1e60.".formatted(text(attack.budget())));
            }
        }
    }

    private static void checkAttack(double gain, double penalty) {
        positive("gain", gain);
        positive("penalty", penalty);
        if (penalty < gain) {
            throw new InvalidProblemException(("The penalty %s is below the gain %s, so an attack pays even when it is"
                            + " sure to be caught. Raise the penalty to at least the gain.")
                    .formatted(text(penalty), text(gain)));
        }
    }

    private static void positive(String name, double value) {
        if (!(value >= SMALLEST && value <= LARGEST)) {
            throw new InvalidProblemException("The %s is %s. Give a number %s."
                    .formatted(name, text(value), value > 0 ? "from 1e-60 to 1e60" : "above 0"));
        }
    }

    private void checkQuantities() {
        Quantities quantities = problem.quantities();
        limits("capacity", quantities.capacity(), "for no limit");
        if (problem.question() instanceof Question.Decomposition) {
            String fix = "Give a probability from 0 to 1.";
            upTo(1, "marginal", quantities.marginal(), fix);
            upTo(1, "discount", quantities.discount(), fix);
            return;
        }
        upTo(LARGEST, "cost", quantities.cost(), "Give a number from 0 to 1e60, or a capacity of 0 to close it.");
        if (!(problem.question() instanceof Question.Cheapest)) {
            limits("inspectionCost", quantities.inspectionCost(), "if it cannot be inspected");
        }
    }

    private void upTo(double largest, String name, double[] values, String fix) {
        checkLength(name, values);
        for (int element = 0; element < values.length; element++) {
            if (!(values[element] >= 0 && values[element] <= largest)) {
                throw refusal(name, element, values[element], fix);
            }
        }
    }

    private void limits(String name, double[] values, String whenEmpty) {
        checkLength(name, values);
        for (int element = 0; element < values.length; element++) {
            double value = values[element];
            if (!(value == Double.POSITIVE_INFINITY || (value >= SMALLEST && value <= LARGEST) || value == 0)) {
                String range = value > 0 ? "0 or a number from 1e-60 to 1e60" : "a number of at least 0";
                throw refusal(name, element, value, "Give %s, or leave it empty %s.".formatted(range, whenEmpty));
            }
        }
    }

    private void checkLength(String name, double[] values) {
        if (values.length != problem.family().size()) {
            throw new InvalidProblemException("There are %d values of %s for %d elements. Give one for each element."
                    .formatted(values.length, name, problem.family().size()));
        }
    }

    private InvalidProblemException refusal(String name, int element, double value, String fix) {
        return new InvalidProblemException(
                "The %s of %s is %s. %s".formatted(name, problem.names().element(element), text(value), fix));
    }

    private static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : "infinite";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
    }
}
