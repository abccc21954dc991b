package dev.cordon.core.internal.proof.paper;

import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Members;
import dev.cordon.core.internal.proof.common.AnswerPart;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.PlanChecks;
import dev.cordon.core.internal.proof.common.QuestionChecker;
import dev.cordon.core.internal.proof.cover.IndependentChecks;
import dev.cordon.core.internal.proof.cover.ListedChecks;
import dev.cordon.core.internal.proof.cover.MethodChecks;
import dev.cordon.core.internal.proof.cover.RequiredCover;
import dev.cordon.core.internal.proof.cover.WitnessChecks;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.requirement.RequirementTable;
import java.util.Set;

/** The plan keeps the given marginals, and meets as much of each requirement as its guarantee says. */
public final class DecompositionChecker implements QuestionChecker<Question.Decomposition> {
    @Override
    public Set<AnswerPart> parts(Problem problem, Answer answer) {
        return AnswerPart.byOutcome(answer, AnswerPart.PLAN, AnswerPart.GUARANTEE);
    }

    @Override
    public void check(Audit audit, Question.Decomposition question) {
        if (RequirementTable.isNeededFor(audit.problem())) {
            RequirementTableChecks.run(audit);
            return;
        }
        Method method = audit.answer().method();
        if (method != Method.INDEPENDENT) {
            MethodChecks.requireFitting(audit);
        }
        boolean byList = audit.problem().family() instanceof ListedSets
                && (method == Method.EXACT || method == Method.INDEPENDENT);
        if (!byList && !question.requirements().isEmpty()) {
            // Its checks would read the discounts, which the requirements replace.
            throw new IllegalArgumentException("The method %s cannot meet listed requirements.".formatted(method));
        }
        Quantities quantities = audit.problem().quantities();
        if (audit.answer().outcome() != Outcome.INFEASIBLE) {
            plan(audit, quantities);
        } else if (byList) {
            ListedChecks.infeasible(audit);
        } else {
            int[] witness = audit.answer().witness();
            double given =
                    Members.weight(witness, quantities.marginal()) + Members.weight(witness, quantities.discount());
            WitnessChecks.infeasible(audit, WitnessChecks.below(given, 1));
        }
    }

    private static void plan(Audit audit, Quantities quantities) {
        PlanChecks.marginals(audit);
        PlanChecks.marginals(audit, "The plan keeps the given inspection probabilities", quantities.marginal());
        double guarantee = Audit.figure("guarantee", audit.answer().figures().guarantee());
        boolean solved = audit.answer().outcome() == Outcome.SOLVED;
        audit.require(
                "The outcome fits the guarantee",
                solved ? guarantee == 1 : guarantee >= 0 && guarantee < 1,
                () -> "A guarantee of %s is not %s.".formatted(guarantee, solved ? "complete" : "approximate"));
        switch (audit.answer().method()) {
            case EXACT -> ListedChecks.bestGuarantee(audit, guarantee);
            case INDEPENDENT -> IndependentChecks.run(audit, guarantee);
            default -> MethodChecks.cover(audit, RequiredCover.ofDiscounts(quantities));
        }
    }
}
