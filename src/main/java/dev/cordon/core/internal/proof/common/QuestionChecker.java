package dev.cordon.core.internal.proof.common;

import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import java.util.Set;

/** Checks the answers to one question. It is registered in {@code Checkers}, and keeps no state. */
public interface QuestionChecker<Q extends Question> {

    /** The parts of this answer that {@link #check} looks at. An answer with any other fails. */
    Set<AnswerPart> parts(Problem problem, Answer answer);

    /**
     * Records checks, among them one for each {@link Claim}, and reads each named figure through the audit. It may throw
     * {@link IllegalArgumentException} for a malformed answer.
     */
    void check(Audit audit, Q question);
}
