package dev.cordon.core.internal.proof.paper;

import dev.cordon.core.family.Members;
import dev.cordon.core.internal.proof.common.AnswerPart;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.MemberChecks;
import dev.cordon.core.internal.proof.common.QuestionChecker;
import dev.cordon.core.internal.proof.cover.MethodChecks;
import dev.cordon.core.internal.proof.cover.WitnessChecks;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.Set;

/**
 * No cheaper plan leaves the attacker as little. An answer of positive value either spends the whole budget and has some
 * flow, or has as its witness a member that cannot be inspected and leaves the attacker that value.
 */
public final class BudgetChecker implements QuestionChecker<Question.Budget> {
    @Override
    public Set<AnswerPart> parts(Problem problem, Answer answer) {
        return AnswerPart.byOutcome(
                answer, AnswerPart.PLAN, AnswerPart.ROUTES, AnswerPart.VALUE, AnswerPart.COST, AnswerPart.WITNESS);
    }

    @Override
    public void check(Audit audit, Question.Budget attack) {
        MethodChecks.requireFitting(audit);
        double value = Audit.figure("value", audit.answer().figures().value());
        FlowChecks flow = FlowChecks.againstAttack(audit, attack.gain(), value, attack.penalty());
        boolean solved = audit.answer().outcome() == Outcome.SOLVED;
        if (solved) {
            flow.noCheaperPlan(attack.gain(), value, attack.penalty());
        }
        double off = Audit.difference(flow.spent(), attack.budget(), 0);
        audit.within(
                "The plan keeps to the budget",
                flow.spent() > attack.budget() ? off : 0,
                () -> "It costs %s, and the budget is %s.".formatted(flow.spent(), attack.budget()));
        Quantities quantities = audit.problem().quantities();
        int[] witness = audit.answer().witness();
        boolean escapes = witness.length > 0
                && MemberChecks.openMembers(audit).test(witness)
                && WitnessChecks.cannotBeInspected(quantities, witness);
        double escaped = escapes ? attack.gain() - Members.weight(witness, quantities.cost()) : 0;
        if (solved) {
            double doubt = Math.min(value < 0 ? 1 : value / attack.gain(), value > 0 && flow.amount() > 0 ? off : 1);
            if (witness.length > 0) {
                doubt = escapes ? Math.min(doubt, Math.abs(escaped - value) / attack.gain()) : 1;
            }
            audit.within(
                    "No plan within the budget leaves the attacker less",
                    doubt,
                    () -> "Neither a spent budget nor a route that cannot be inspected explains the gain of %s."
                            .formatted(value));
            return;
        }
        if (witness.length > 0) {
            audit.require(
                    "The route shown cannot be inspected", escapes, () -> "It can, or the adversary cannot take it.");
        }
        double money = attack.penalty() * (attack.budget() + flow.surplus()) + flow.transportCost();
        double unaffordable = flow.amount() > 0 ? attack.gain() - money / flow.amount() : 0;
        flow.bound(Math.max(0, Math.max(unaffordable, escaped)), attack.gain());
    }
}
