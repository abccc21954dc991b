package dev.cordon.core.internal.proof.paper;

import dev.cordon.core.family.Members;
import dev.cordon.core.internal.proof.common.AnswerPart;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.MemberChecks;
import dev.cordon.core.internal.proof.common.QuestionChecker;
import dev.cordon.core.internal.proof.cover.ArrivalChecks;
import dev.cordon.core.internal.proof.cover.BlockedPointChecks;
import dev.cordon.core.internal.proof.cover.MethodChecks;
import dev.cordon.core.internal.proof.cover.WitnessChecks;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import java.util.Set;

/** The witness is an open member that costs what the answer says, and none costs less. */
public final class CheapestChecker implements QuestionChecker<Question.Cheapest> {
    @Override
    public Set<AnswerPart> parts(Problem problem, Answer answer) {
        return Set.of(AnswerPart.VALUE, AnswerPart.WITNESS);
    }

    @Override
    public void check(Audit audit, Question.Cheapest question) {
        MethodChecks.requireFitting(audit);
        if (audit.answer().outcome() != Outcome.SOLVED) {
            throw new IllegalArgumentException("There is always a cheapest route.");
        }
        WitnessChecks.openMember(audit);
        double cost = Members.weight(
                audit.answer().witness(), audit.problem().quantities().cost());
        double value = Audit.figure("value", audit.answer().figures().value());
        audit.within(
                "The route shown costs what is stated",
                Audit.difference(cost, value, 0),
                () -> "It costs %s, not %s.".formatted(cost, value));
        switch (audit.answer().method()) {
            case INTERVALS -> new ArrivalChecks(audit).noneCheaper(cost);
            case ORACLE -> new BlockedPointChecks(audit).noneCheaper(cost);
            default -> MemberChecks.noneCheaper(audit, cost);
        }
    }
}
