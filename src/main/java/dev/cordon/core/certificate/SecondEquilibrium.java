package dev.cordon.core.certificate;

import dev.cordon.core.internal.proof.paper.CriticalChecks;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;

/**
 * Gives the critical elements of a game on paths or chains that a method other than {@code intervals} solved.
 *
 * <p>They are the same for every equilibrium, but reading them off needs exact ties, which a linear program does not
 * give. So the answer's proof carries an equilibrium of the {@code intervals} method, in the columns {@code second.*}, and
 * that one is checked in full.
 */
public final class SecondEquilibrium {
    private SecondEquilibrium() {}

    /** Whether this is such a game and such an answer. */
    public static boolean fits(Problem problem, Answer answer) {
        return CriticalChecks.needSecond(problem, answer);
    }

    /** The answer with the second equilibrium's critical elements, and with all that they are read from. */
    public static Answer attach(Answer answer, Answer second) {
        return CriticalChecks.attach(answer, second);
    }
}
