package dev.cordon.planning.question;

import static dev.cordon.platform.text.Wording.percent;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Families;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.question.Finding.Change;
import java.util.List;
import java.util.Objects;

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
    public Guarantee guarantee(Answered result) {
        double share = Objects.requireNonNullElse(result.figures().guarantee(), 1.0);
        return new Guarantee(
                "required",
                "Each %s is met with at least %s of its required chance".formatted(result.member(), percent(share)),
                share);
    }

    /** The crews may stand wherever the given rates inspect. */
    @Override
    public Definition withCrews(Definition definition, NetworkData network, int crews) {
        ObjectNode document = definition.document().retain("family", "currency");
        document.putObject("question").put("type", QuestionType.CREWS.key()).put(Parameter.CREWS.key(), crews);
        Quantities quantities = definition.quantities(network);
        ObjectNode overrides = document.putObject("overrides");
        for (int element = 0; element < quantities.marginal().length; element++) {
            if (quantities.marginal()[element] > 0) {
                overrides.putObject(network.elementId(element)).put(Quantity.INSPECTION_COST.key(), 1);
            }
            if (quantities.capacity()[element] == 0) {
                overrides.withObjectProperty(network.elementId(element)).put(Quantity.CAPACITY.key(), 0);
            }
        }
        return Definition.of(document);
    }

    @Override
    public List<KeyFigure> figures(Answered result) {
        Double guarantee = result.figures().guarantee();
        return guarantee == null
                ? List.of()
                : List.of(new KeyFigure("Guarantee", guarantee, true, "Of each requirement, at least"));
    }
}
