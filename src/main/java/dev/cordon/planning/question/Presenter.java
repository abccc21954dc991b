package dev.cordon.planning.question;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.family.Paths;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.download.ColumnGuide;
import dev.cordon.download.DownloadTable;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.definition.TripSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that Cordon says and shows of one question, beyond its fields in {@link QuestionType}. Pages, maps, reports and sweeps ask
 * this, and never which question it is.
 */
public interface Presenter {

    Question question(Definition definition, NetworkData network);

    /**
     * Values for its numbers that make it worth asking.
     *
     * @param setting a scenario document that is whole but for its question, and free to be changed
     * @param typed the numbers that the user has given, which others follow
     */
    default Suggestion suggestion(
            QuestionType question,
            ObjectNode setting,
            NetworkData network,
            TripSource tables,
            Function<Parameter, @Nullable Double> typed) {
        return Suggestion.ofStakes(question, setting, network, tables, typed.apply(Parameter.GAIN));
    }

    Finding finding(Answered result);

    /** Its own key figures; those of the plan follow them. */
    List<KeyFigure> figures(Answered result);

    /** Only for an answer with a plan. */
    default Guarantee guarantee(Answered result) {
        ValueScale scale = scale(result.definition());
        return new Guarantee(scale.label(), scale.label() + ": " + scale.text(result.value()), -result.value());
    }

    /** The scenario that asks for the best plan with this many crews. A question that has no crews becomes {@code crews}, with the same stakes. */
    default Definition withCrews(Definition definition, NetworkData network, int crews) {
        ObjectNode document = definition.document();
        Double asked = definition.parameters().get(Parameter.CREWS);
        if (asked == null) {
            document.remove(List.of("method", "level", "assumed"));
            ObjectNode question = document.putObject("question").put("type", QuestionType.CREWS.key());
            stakes(definition)
                    .ifPresent(stakes -> question.put(Parameter.GAIN.key(), stakes.gain())
                            .put(Parameter.PENALTY.key(), stakes.penalty()));
        } else if (asked == crews) {
            return definition;
        }
        document.withObjectProperty("question").put(Parameter.CREWS.key(), crews);
        return Definition.of(document);
    }

    /** The tabs of a result's page, the first of which opens. */
    default List<Tab> tabs(Answered result) {
        return result.answer().plan() == null
                ? List.of(Tab.PROOF, Tab.INPUTS)
                : List.of(Tab.PLACES, Tab.SETS, Tab.ADVERSARY, Tab.PROOF, Tab.INPUTS);
    }

    /** The tables that its reports have beside those of every result. */
    default List<DownloadTable> tables(Answered result) {
        return List.of();
    }

    /** What the columns of those tables mean. */
    default List<ColumnGuide.Meaning> columns() {
        return List.of();
    }

    /** Whether the answer's routes are the adversary's own traffic, and not only a proof. */
    default boolean showsFlow() {
        return false;
    }

    /** How much of the adversary's traffic passes each of the elements. */
    default double[] flow(Answer answer, int size) {
        return answer.routes().loads(size);
    }

    /** What the map's legend calls that traffic. */
    default String flowLabel() {
        return showsFlow() ? "Adversary's flow" : "Attacker's weight";
    }

    default RouteWords routeWords(Answered result) {
        return showsFlow()
                ? new RouteWords("What the adversary does", "Flow", "")
                : new RouteWords(
                        "What tempts the attacker most",
                        "Weight",
                        result.solved()
                                ? "Each of these is among the attacker's best choices. Their weights prove that no plan does better."
                                : "Their weights bound how well any plan can do.");
    }

    /** What one attempt brings, and what being caught costs. Empty where the question puts no value on that. */
    default Optional<Stakes> stakes(Definition definition) {
        return Optional.empty();
    }

    record Stakes(double gain, double penalty) {
        static Optional<Stakes> of(Definition definition) {
            return Optional.of(
                    new Stakes(definition.parameter(Parameter.GAIN), definition.parameter(Parameter.PENALTY)));
        }
    }

    /** Whether the adversary may choose these elements, which are in order where a member is a route. */
    default boolean isMember(Answered result, Problem problem, int[] used) {
        return problem.family() instanceof Paths paths
                ? IntStream.of(paths.sources()).anyMatch(source -> source == used[0])
                        && IntStream.of(paths.targets()).anyMatch(target -> target == used[used.length - 1])
                : problem.family().hasMember(IntStream.of(used).distinct().toArray());
    }

    /** What one attempt over these elements brings on average; empty where the question puts no value on it. */
    default Optional<Double> expectedGain(Answered result, Problem problem, int[] used, double cost, double caught) {
        double worth = problem.quantities().get(Quantity.WORTH)[used[used.length - 1]];
        return stakes(result.definition()).map(stakes -> {
            double loss = worth * stakes.penalty();
            double net = worth * stakes.gain() - cost - loss * caught;
            // A route that just breaks even is the usual case, so rounding noise is read as 0.
            return Math.abs(net) < 1e-12 * loss ? 0 : net;
        });
    }

    /** The parameters that a sweep can vary, the default first. The budget stands for the question {@code budget}. */
    default List<Parameter> variables(Definition definition) {
        return stakes(definition).isEmpty()
                ? definition.question().parameters()
                : Stream.concat(Stream.of(Parameter.BUDGET), definition.question().parameters().stream())
                        .distinct()
                        .toList();
    }

    /** Where a sweep starts unless the user says. */
    default double sweepFrom(Variation variation) {
        return variation.usualFrom();
    }

    /** Where it ends. Finding that may take a few seconds. */
    default double sweepTo(Variation variation, NetworkData network) {
        return variation.usualTo(network);
    }

    /** What a sweep's chart shows of each value. */
    default ValueScale scale(Definition definition) {
        return ValueScale.of(definition, "Value", "");
    }
}
