package dev.cordon.core.problem;

import dev.cordon.core.Names;
import dev.cordon.core.family.Family;

/** Everything that determines an answer. */
public record Problem(Family family, Quantities quantities, Question question, Method method, Names names) {

    /** A problem for the fastest exact method, whose messages call elements by number. */
    public Problem(Family family, Quantities quantities, Question question) {
        this(family, quantities, question, Method.AUTO, Names.NUMBERS);
    }
}
