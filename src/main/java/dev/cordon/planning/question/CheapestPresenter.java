package dev.cordon.planning.question;

import dev.cordon.core.problem.Question;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import java.util.List;

/** What the adversary does without inspections. */
final class CheapestPresenter implements Presenter {

    @Override
    public Question question(Definition definition, NetworkData network) {
        return new Question.Cheapest();
    }

    @Override
    public Finding finding(Answered result) {
        return new Finding(
                "The cheapest %s costs %s.".formatted(result.member(), result.money(result.value())),
                "Without inspections, an adversary would choose it.");
    }

    @Override
    public List<KeyFigure> figures(Answered result) {
        return KeyFigure.amount("Cost", result.figures().value(), "To the adversary");
    }
}
