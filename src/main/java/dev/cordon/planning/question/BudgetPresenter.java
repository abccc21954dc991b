package dev.cordon.planning.question;

import dev.cordon.core.problem.Question;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.question.Finding.Change;
import java.util.List;
import java.util.Optional;

/** The best plan for an average cost. */
final class BudgetPresenter implements Presenter {

    @Override
    public Question question(Definition definition, NetworkData network) {
        return new Question.Budget(
                definition.parameter(Parameter.GAIN),
                definition.parameter(Parameter.PENALTY),
                definition.parameter(Parameter.BUDGET));
    }

    @Override
    public Finding finding(Answered result) {
        if (result.inspectsNothing() && result.value() <= 0) {
            return DeterrencePresenter.nothingPays(result);
        }
        double budget = result.definition().parameter(Parameter.BUDGET);
        String spent = "It spends %s of the budget of %s on average"
                .formatted(result.money(result.figures().expectedInspectionCost()), result.money(budget));
        String effect = result.value() <= 0
                ? spent + ", and no attempt pays."
                : "%s, and leaves an attacker who knows the plan an expected gain of at most %s%s."
                        .formatted(
                                spent,
                                result.money(result.value()),
                                result.solved() ? "; no plan within the budget leaves less" : "");
        if (result.solved() && result.answer().witness().length > 0) {
            return new Finding(
                            result.action(),
                            "%s More money would not help: one %s brings that much and cannot be inspected."
                                    .formatted(effect, result.member()))
                    .decidedBy(Change.inspectable(result.family()));
        }
        Finding finding =
                result.planned(effect, bound -> "No plan leaves less than %s.".formatted(result.money(bound)));
        return result.inspectsNothing() ? finding.decidedBy(Change.of(Parameter.BUDGET)) : finding;
    }

    @Override
    public Guarantee guarantee(Answered result) {
        return Guarantee.ofGain(result, result.value());
    }

    @Override
    public List<KeyFigure> figures(Answered result) {
        return DeterrencePresenter.gains(result, result.value());
    }

    @Override
    public Optional<Stakes> stakes(Definition definition) {
        return Stakes.of(definition);
    }

    @Override
    public ValueScale scale(Definition definition) {
        return ValueScale.of(definition, "Best gain of one attempt", "no attempt pays");
    }
}
