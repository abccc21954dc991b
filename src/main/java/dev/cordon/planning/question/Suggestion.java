package dev.cordon.planning.question;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.text.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Values for a question's numbers that make it worth asking: an attempt must be worth more than it costs, and a fine more
 * than a fare.
 *
 * @param assumed those that Cordon made up; the others only say that something plays no part
 */
public record Suggestion(String text, Map<Parameter, Double> values, Set<Parameter> assumed) {
    private static final double STAKE_WHEN_FREE = 100;

    /** Keeps a multiple of a huge amount finite. */
    private static final double LARGEST = 1e300;

    /** For a question about an attacker, from what the cheapest member costs. */
    static Suggestion ofStakes(
            QuestionType question, ObjectNode document, NetworkData network, TripSource tables, @Nullable Double gain) {
        document.putObject("question").put("type", QuestionType.CHEAPEST.key());
        for (String part : List.of("links", "nodes")) {
            keepCosts(document.withObjectProperty(part));
        }
        document.path("overrides").forEach(changes -> keepCosts((ObjectNode) changes));
        Definition cheapest = Definition.of(document);

        if (question.defaults().containsKey(Parameter.GAIN) && !cheapest.gives(Quantity.COST)) {
            return new Suggestion(
                    "While routes cost the adversary nothing, the gain and the penalty can stay empty.",
                    Map.of(Parameter.GAIN, 1.0, Parameter.PENALTY, gain == null ? 1 : gain),
                    Set.of());
        }
        return ScenarioProblem.of(cheapest, network, tables)
                .solveBriefly()
                .map(answer ->
                        ofCost(cheapest, Objects.requireNonNull(answer.figures().value()), gain))
                .orElse(none("This network is too large to suggest values for. Type each value."));
    }

    private static void keepCosts(ObjectNode quantities) {
        quantities.retain(Arrays.stream(Quantity.values())
                .filter(QuestionType.CHEAPEST::uses)
                .map(Quantity::key)
                .toList());
    }

    /** About twice the cheapest member's cost is at stake. */
    private static Suggestion ofCost(Definition cheapest, double cost, @Nullable Double gain) {
        double stake = cost == 0 ? STAKE_WHEN_FREE : twoDigits(2 * cost);
        Map<Parameter, Double> values = Map.of(
                Parameter.ROUTER_VALUE,
                stake,
                Parameter.INTERDICTOR_VALUE,
                1.0,
                Parameter.GAIN,
                stake,
                Parameter.PENALTY,
                2 * (gain == null ? stake : gain),
                Parameter.BUDGET,
                1.0);
        return new Suggestion(
                "The cheapest %s costs the adversary %s. An attempt must be worth more than that, or none is made."
                        .formatted(cheapest.family().type().member(), Wording.rounded(cost)),
                values,
                values.keySet());
    }

    static double twoDigits(double number) {
        return BigDecimal.valueOf(Math.min(number, LARGEST))
                .round(new MathContext(2, RoundingMode.HALF_UP))
                .doubleValue();
    }

    /** Says why there is nothing to suggest. */
    public static Suggestion none(String reason) {
        return new Suggestion(reason, Map.of(), Set.of());
    }

    public boolean assumes(Parameter parameter) {
        return assumed.contains(parameter);
    }

    /** The suggested value as the form shows it; empty where there is none. */
    public String of(Parameter parameter) {
        Double value = values.get(parameter);
        return value == null ? "" : Numbers.format(value);
    }
}
