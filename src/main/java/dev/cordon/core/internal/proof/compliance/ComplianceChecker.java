package dev.cordon.core.internal.proof.compliance;

import dev.cordon.core.internal.proof.common.AnswerPart;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.QuestionChecker;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import java.util.Set;

/** Proves that a plan for travellers fits the crews and reaches its value, and that no plan passes the bound. */
public final class ComplianceChecker implements QuestionChecker<Question.Compliance> {

    @Override
    public Set<AnswerPart> parts(Problem problem, Answer answer) {
        return Set.of(AnswerPart.PLAN, AnswerPart.ROUTES, AnswerPart.VALUE, AnswerPart.BOUND);
    }

    @Override
    public void check(Audit audit, Question.Compliance asked) {
        new ComplianceChecks(audit, asked).run();
    }
}
