package dev.cordon.core.internal.proof.common;

import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;

/** What an answer can claim. A claim that no check has examined makes the certificate fail. */
public enum Claim {
    /** The plan does what the answer says, or the member shown is what the answer says. */
    FEASIBILITY,
    /** Nothing does better than the value or the bound, or no answer exists at all. */
    OPTIMALITY;

    /** This is read from the answer, so no question's checker can leave a claim out. */
    boolean isMadeBy(Answer answer) {
        return this == FEASIBILITY
                || answer.figures().value() != null
                || answer.figures().bound() != null
                || answer.outcome() == Outcome.INFEASIBLE
                || (answer.outcome() == Outcome.APPROXIMATE && answer.method() == Method.EXACT);
    }
}
