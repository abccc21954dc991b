package dev.cordon.planning.question;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Answer;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * A scenario with one parameter left free.
 *
 * <p>Any scenario with stakes can vary the budget. The router of a game then becomes an attacker whose gain and penalty
 * are both the value of a delivery, since what is caught is lost.
 */
public record Variation(Definition base, Parameter parameter) {

    /** Up to so many crews, a sweep tries each number by default. */
    public static final int MOST_CREWS = 30;

    /** The parameters that a scenario can vary, the default first. */
    public static List<Parameter> choices(Definition definition) {
        List<Parameter> own = Presenters.of(definition).variables(definition);
        if (own.isEmpty()) {
            throw Refusal.invalid(
                    "The question \"%s\" has no number to vary. Ask a question that has one, such as a budget."
                            .formatted(definition.question().label()));
        }
        return own;
    }

    /** Varies the parameter with this key, or by default the first. */
    public static Variation of(Definition definition, String key) {
        List<Parameter> choices = choices(definition);
        Parameter parameter = choices.stream()
                .filter(choice -> key.isEmpty() || choice.key().equals(key))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "parameter",
                        "This scenario has no parameter \"%s\". Use one of: %s."
                                .formatted(
                                        key,
                                        String.join(
                                                ", ",
                                                choices.stream()
                                                        .map(Parameter::key)
                                                        .toList()))));
        return new Variation(definition, parameter);
    }

    public Definition at(double setting) {
        ObjectNode document = parameter == Parameter.BUDGET ? asking(QuestionType.BUDGET) : base.document();
        document.withObjectProperty("question").put(parameter.key(), setting);
        if (base.assumed().contains(parameter.field())) {
            document.withArrayProperty("assumed").removeIf(path -> path.asText().equals(parameter.field()));
        }
        return Definition.of(document);
    }

    public double defaultFrom() {
        return Presenters.of(base).sweepFrom(this);
    }

    public double defaultTo(NetworkData network) {
        return Presenters.of(base).sweepTo(this, network);
    }

    /** The parameter's value in the scenario. */
    double present() {
        return base.parameter(parameter);
    }

    /** The start for the parameters that several questions share. */
    double usualFrom() {
        return switch (parameter) {
            case BUDGET -> 0;
            case CREWS -> 1;
            case PENALTY -> Math.min(base.parameter(Parameter.GAIN), present());
            default -> present() / 2;
        };
    }

    /** The end for those parameters. The budget's is a little above what deters every attempt, so that the chart shows the whole trade-off. */
    double usualTo(NetworkData network) {
        return switch (parameter) {
            case BUDGET ->
                costOfDeterrence(network)
                        .map(cost -> BigDecimal.valueOf(cost)
                                .round(new MathContext(2, RoundingMode.UP))
                                .doubleValue())
                        .orElseThrow(
                                () -> Refusal.invalid(
                                        "to",
                                        "No end for the budget suggests itself: deterrence is free, impossible or slow to compute here. Give the largest budget to try."));
            case GAIN -> Math.min(1.5 * present(), base.parameter(Parameter.PENALTY));
            case PENALTY -> 2 * present();
            case CREWS -> Math.max(6, 2 * present());
            default -> 1.5 * present();
        };
    }

    private Optional<Double> costOfDeterrence(NetworkData network) {
        return ScenarioProblem.of(Definition.of(asking(QuestionType.DETERRENCE)), network, TripSource.NONE)
                .solveBriefly()
                .map(Answer::figures)
                .flatMap(figures -> Optional.ofNullable(figures.value()))
                .filter(cost -> cost > 0);
    }

    private ObjectNode asking(QuestionType type) {
        Presenter.Stakes stakes = Presenters.of(base).stakes(base).orElseThrow();
        ObjectNode document = base.document();
        document.putObject("question")
                .put("type", type.key())
                .put(Parameter.GAIN.key(), stakes.gain())
                .put(Parameter.PENALTY.key(), stakes.penalty());
        return document;
    }
}
