package dev.cordon.core.problem;

import dev.cordon.core.Names;
import dev.cordon.core.family.Family;
import dev.cordon.core.internal.Both;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Everything that determines an answer.
 *
 * @param level whether to spread the inspections, at the same rates, so that the busiest shift needs few crews
 */
public record Problem(
        Family family,
        Quantities quantities,
        Question question,
        Method method,
        Names names,
        boolean level,
        Search search) {

    public Problem(Family family, Quantities quantities, Question question, Method method, Names names) {
        this(family, quantities, question, method, names, false, Search.DEFAULT);
    }

    /** A problem for the fastest exact method, whose messages call elements by number. */
    public Problem(Family family, Quantities quantities, Question question) {
        this(family, quantities, question, Method.AUTO, Names.NUMBERS);
    }

    public Problem withLevel(boolean level) {
        return new Problem(family, quantities, question, method, names, level, search);
    }

    public Problem withSearch(Search search) {
        return new Problem(family, quantities, question, method, names, level, search);
    }

    /** Another question about the same family, for the fastest exact method and without levelling. */
    public Problem asking(Question question, Quantities quantities) {
        return new Problem(family, quantities, question, Method.AUTO, names, false, search);
    }

    /**
     * Makes a family and its quantities, side by side where that saves time, and then the problem from both. Neither may change what the other
     * reads.
     *
     * @param size about how many elements there are
     */
    public static Problem of(
            int size,
            Supplier<Family> family,
            Supplier<Quantities> quantities,
            BiFunction<Family, Quantities, Problem> problem) {
        Both<Family, Quantities> both = Both.of(size, family, quantities);
        return problem.apply(both.first(), both.second());
    }
}
