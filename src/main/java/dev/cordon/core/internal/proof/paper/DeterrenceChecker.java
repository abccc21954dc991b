package dev.cordon.core.internal.proof.paper;

import dev.cordon.core.internal.proof.common.AnswerPart;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.QuestionChecker;
import dev.cordon.core.internal.proof.cover.MethodChecks;
import dev.cordon.core.internal.proof.cover.WitnessChecks;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import java.util.Set;

/** The plan deters, and costs what its flow shows that every deterring plan must. */
public final class DeterrenceChecker implements QuestionChecker<Question.Deterrence> {
    @Override
    public Set<AnswerPart> parts(Problem problem, Answer answer) {
        return AnswerPart.byOutcome(answer, AnswerPart.PLAN, AnswerPart.ROUTES, AnswerPart.VALUE, AnswerPart.COST);
    }

    @Override
    public void check(Audit audit, Question.Deterrence attack) {
        MethodChecks.requireFitting(audit);
        if (audit.answer().outcome() == Outcome.INFEASIBLE) {
            WitnessChecks.infeasible(audit, WitnessChecks.paysUninspected(audit, attack.gain()));
            return;
        }
        FlowChecks flow = FlowChecks.againstAttack(audit, attack.gain(), 0, attack.penalty());
        if (audit.answer().outcome() == Outcome.SOLVED) {
            flow.noCheaperPlan(attack.gain(), 0, attack.penalty());
        } else {
            flow.bound(
                    flow.leastCost(attack.gain(), attack.penalty()), attack.gain() * flow.amount() / attack.penalty());
        }
        double value = Audit.figure("value", audit.answer().figures().value());
        flow.agree("The value is the cost of the plan", value, flow.spent(), 0);
    }
}
