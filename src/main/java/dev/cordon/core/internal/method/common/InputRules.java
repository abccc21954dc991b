package dev.cordon.core.internal.method.common;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Search;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;

/** Refuses numbers that make no sense, whatever the family. */
public final class InputRules {
    /** Products of three numbers in this range still fit a double. */
    private static final double LARGEST = 1e60;

    private static final double SMALLEST = 1e-60;

    private InputRules() {}

    /** Of the paper's quantities, only those that the question reads are looked at. */
    static void check(Problem problem, Set<Quantity> read) {
        for (Quantity quantity : Quantity.values()) {
            if (read.contains(quantity)) {
                checkValues(problem, quantity, value -> allowed(quantity, value), value -> fix(quantity, value));
            } else if (problem.quantities().others().containsKey(quantity)) {
                checkValues(
                        problem,
                        quantity,
                        value -> value == quantity.absent(),
                        value -> "This question cannot take that into account. Remove it, or ask a question that can.");
            }
        }
        Search search = problem.search();
        if (!(search.gap() >= 0 && search.gap() <= 1)) {
            throw new InvalidProblemException("The search's gap is %s. Give a share from 0 to 1, such as 0.01 for 1%%."
                    .formatted(text(search.gap())));
        }
        amount("search's number of seconds", search.seconds());
    }

    public static void attack(double gain, double penalty) {
        positive("gain", gain);
        positive("penalty", penalty);
        if (penalty < gain) {
            throw new InvalidProblemException(("The penalty %s is below the gain %s, so an attack pays even when it is"
                            + " sure to be caught. Raise the penalty to at least the gain.")
                    .formatted(text(penalty), text(gain)));
        }
    }

    public static void positive(String name, double value) {
        if (!(value >= SMALLEST && value <= LARGEST)) {
            throw new InvalidProblemException("The %s is %s. Give a number %s."
                    .formatted(name, text(value), value > 0 ? "from 1e-60 to 1e60" : "above 0"));
        }
    }

    public static void amount(String name, double value) {
        if (!(value >= 0 && value <= LARGEST)) {
            throw new InvalidProblemException(
                    "The %s is %s. Give a number from 0 to 1e60.".formatted(name, text(value)));
        }
    }

    private static void checkValues(
            Problem problem, Quantity quantity, DoublePredicate allowed, DoubleFunction<String> fix) {
        double[] values = problem.quantities().get(quantity);
        if (values.length != problem.family().size()) {
            throw new InvalidProblemException("There are %d values of %s for %d elements. Give one for each element."
                    .formatted(values.length, quantity.key(), problem.family().size()));
        }
        for (int element = 0; element < values.length; element++) {
            double value = values[element];
            if (!allowed.test(value)) {
                throw new InvalidProblemException("The %s of %s is %s. %s"
                        .formatted(quantity.key(), problem.names().element(element), text(value), fix.apply(value)));
            }
        }
    }

    private static boolean allowed(Quantity quantity, double value) {
        return quantity.range() == Quantity.Range.LIMIT
                ? value == Double.POSITIVE_INFINITY || (value >= SMALLEST && value <= LARGEST) || value == 0
                : quantity.range().holds(value) && value <= LARGEST;
    }

    private static String fix(Quantity quantity, double value) {
        return switch (quantity.range()) {
            case AMOUNT ->
                "Give a number from 0 to 1e60%s."
                        .formatted(quantity == Quantity.COST ? ", or a capacity of 0 to close it" : "");
            case LIMIT ->
                "Give %s, or leave it empty %s."
                        .formatted(
                                value > 0 ? "0 or a number from 1e-60 to 1e60" : "a number of at least 0",
                                quantity == Quantity.CAPACITY ? "for no limit" : "if it cannot be inspected");
            case PROBABILITY -> "Give a probability from 0 to 1.";
            case CHANCE -> "Give a probability above 0 and at most 1.";
        };
    }

    /** A number as a message shows it. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : "infinite";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
    }
}
