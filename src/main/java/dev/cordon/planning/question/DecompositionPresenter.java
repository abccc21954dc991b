package dev.cordon.planning.question;

import static dev.cordon.platform.text.Wording.percent;

import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Families;
import dev.cordon.planning.question.Finding.Change;
import java.util.List;

/** Sets of places for given inspection rates. */
final class DecompositionPresenter implements Presenter {

    @Override
    public Question question(Definition definition, NetworkData network) {
        return new Question.Decomposition(definition.requirements().stream()
                .map(row -> new Question.Requirement(
                        Families.nodes(network, row.nodes(), "question.requirements", "requirement's node"),
                        row.value()))
                .toList());
    }

    @Override
    public Finding finding(Answered result) {
        Change rates = Change.of(result.family(), Quantity.MARGINAL, "Change the inspection probabilities");
        if (result.infeasible()) {
            return new Finding(
                            "No plan can meet the requirements: the inspection probabilities on one %s add up to less than it needs."
                                    .formatted(result.member()),
                            "Raise the probabilities on it, or lower its requirement.")
                    .decidedBy(rates);
        } else if (result.inspectsNothing()) {
            return new Finding(
                            result.action(),
                            "No place has an inspection probability, and no %s needs to be caught."
                                    .formatted(result.member()))
                    .decidedBy(rates);
        }
        Double guarantee = result.figures().guarantee();
        return result.planned(
                "That keeps your inspection rates, and catches every %s at least %sas often as required."
                        .formatted(
                                result.member(), result.solved() || guarantee == null ? "" : percent(guarantee) + " "),
                bound -> "No plan reaches more than %s.".formatted(percent(bound)));
    }

    @Override
    public List<KeyFigure> figures(Answered result) {
        Double guarantee = result.figures().guarantee();
        return guarantee == null
                ? List.of()
                : List.of(new KeyFigure("Guarantee", guarantee, true, "Of each requirement, at least"));
    }
}
