package dev.cordon.planning.question;

import dev.cordon.core.problem.Question;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.question.Finding.Change;
import java.util.List;
import java.util.Optional;

/** The cheapest plan under which no attempt pays. Its value is the inspection cost, which every plan shows. */
final class DeterrencePresenter implements Presenter {

    @Override
    public Question question(Definition definition, NetworkData network) {
        return new Question.Deterrence(definition.parameter(Parameter.GAIN), definition.parameter(Parameter.PENALTY));
    }

    @Override
    public Finding finding(Answered result) {
        if (result.infeasible()) {
            return new Finding(
                            "No plan can deter the attacker: one %s pays and cannot be inspected."
                                    .formatted(result.member()),
                            "Give one of its elements an inspection cost, raise its cost to the attacker, or close it.")
                    .decidedBy(Change.inspectable(result.family()));
        } else if (result.inspectsNothing()) {
            return nothingPays(result);
        }
        return result.planned(
                "Then no %s pays, even for an attacker who knows the plan. It costs %s a shift on average%s."
                        .formatted(
                                result.member(),
                                result.money(result.value()),
                                result.solved() ? ", and no plan deters for less" : ""),
                bound -> "No plan costs less than %s.".formatted(result.money(bound)));
    }

    @Override
    public Guarantee guarantee(Answered result) {
        return Guarantee.ofGain(result, 0);
    }

    @Override
    public List<KeyFigure> figures(Answered result) {
        return result.infeasible() ? List.of() : gains(result, 0);
    }

    @Override
    public Optional<Stakes> stakes(Definition definition) {
        return Stakes.of(definition);
    }

    @Override
    public ValueScale scale(Definition definition) {
        return ValueScale.of(definition, "Inspection cost", "no attempt pays even without inspections");
    }

    /** Why nothing needs to be inspected. */
    static Finding nothingPays(Answered result) {
        return new Finding(
                        result.action(),
                        "No %s pays the attacker even now: each is closed, or costs at least the gain of %s."
                                .formatted(
                                        result.member(),
                                        result.money(result.definition().parameter(Parameter.GAIN))))
                .decidedBy(Change.of(Parameter.GAIN));
    }

    /** What the attacker is left with, and would have without inspections. Not trying at all brings 0. */
    static List<KeyFigure> gains(Answered result, double left) {
        double gain = result.definition().parameter(Parameter.GAIN);
        double unguarded = result.definition()
                .leastCost(result.network())
                .map(cost -> Math.max(0, gain - cost))
                .orElse(0.0);
        return List.of(
                new KeyFigure("Attacker's best gain", left, false, "Expected, knowing the plan"),
                new KeyFigure("With no inspection", unguarded, false, "The attacker's best gain"));
    }
}
