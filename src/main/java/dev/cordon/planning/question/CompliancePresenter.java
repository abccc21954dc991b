package dev.cordon.planning.question;

import static dev.cordon.platform.text.Wording.counted;
import static dev.cordon.platform.text.Wording.percent;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.trips.FareFigures;
import dev.cordon.core.trips.Fares;
import dev.cordon.core.trips.PairResults;
import dev.cordon.download.ColumnGuide;
import dev.cordon.download.DownloadTable;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.definition.TripSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fare and toll inspection. */
final class CompliancePresenter implements Presenter {
    private static final double USUAL_FARE = 2;
    private static final double FARES_IN_A_FINE = 20;

    @Override
    public Question question(Definition definition, NetworkData network) {
        return new Question.Compliance(
                (int) definition.parameter(Parameter.CREWS),
                definition.parameter(Parameter.FINE),
                definition.parameter(Parameter.FARE),
                definition.parameter(Parameter.LEAST_RATE));
    }

    /** A fare is made up only where neither the table nor a toll says what is owed. */
    @Override
    public Suggestion suggestion(
            QuestionType question,
            ObjectNode setting,
            NetworkData network,
            TripSource tables,
            Function<Parameter, @Nullable Double> typed) {
        setting.putObject("question")
                .put("type", question.key())
                .put("crews", 1)
                .put("fine", 1);
        Definition definition = Definition.of(setting);
        Double fare = typed.apply(Parameter.FARE);
        String table = definition.family().table();
        double[] fares = table.isEmpty()
                ? new double[0]
                : tables.get(table).data().pairs().fare();
        double[] tolls =
                definition.gives(Quantity.TOLL) ? definition.quantities(network).get(Quantity.TOLL) : new double[0];
        double owed = largest(fares) + largest(tolls);
        double usual = owed > 0 ? 0 : USUAL_FARE;
        return new Suggestion(
                "Give the fare, the fine, the tolls and the travellers' costs in the same money.",
                Map.of(
                        Parameter.FARE,
                        usual,
                        Parameter.FINE,
                        Suggestion.twoDigits(
                                FARES_IN_A_FINE * Math.max(owed, fare == null || fare == 0 ? usual : fare)),
                        Parameter.LEAST_RATE,
                        0.0),
                owed > 0 ? Set.of(Parameter.FINE) : Set.of(Parameter.FARE, Parameter.FINE));
    }

    private static double largest(double[] amounts) {
        return Arrays.stream(amounts).filter(Double::isFinite).max().orElse(0);
    }

    @Override
    public Finding finding(Answered result) {
        return FareFinding.of(result);
    }

    @Override
    public Guarantee guarantee(Answered result) {
        double paying = result.named(FareFigures.PAYING_SHARE);
        double owed = result.named(FareFigures.ALL_HONEST);
        // Between equal shares, such as none, the plan that costs evaders more is the stronger.
        return new Guarantee(
                "paying",
                "Paying is the cheaper choice for at least %s of travellers".formatted(percent(paying)),
                paying + (owed > 0 ? 1e-6 * result.value() / owed : 0));
    }

    @Override
    public List<KeyFigure> figures(Answered result) {
        return FareFinding.figures(result);
    }

    @Override
    public List<Tab> tabs(Answered result) {
        Tab evaders = Tab.ADVERSARY.showing("Evaders", FarePairs.evading(result));
        return List.of(Tab.PLACES, Tab.SETS, evaders, Tab.PROOF, Tab.INPUTS);
    }

    @Override
    public List<DownloadTable> tables(Answered result) {
        return List.of(FarePairs.table(result));
    }

    @Override
    public List<ColumnGuide.Meaning> columns() {
        return FarePairs.COLUMNS;
    }

    @Override
    public double[] flow(Answer answer, int size) {
        return Fares.evaders(answer);
    }

    @Override
    public String flowLabel() {
        return "Evaders";
    }

    @Override
    public RouteWords routeWords(Answered result) {
        return new RouteWords(
                "Where evading still pays",
                "Travellers",
                result.answer().routes().count() < Fares.MOST_ROUTES
                        ? "Each is the best route of a pair that still gains by evading."
                        : "These are the best routes of the %s that gain most by evading."
                                .formatted(counted(Fares.MOST_ROUTES, "pair")));
    }

    @Override
    public boolean isMember(Answered result, Problem problem, int[] used) {
        return FarePairs.of(result).find(used[0], used[used.length - 1]).isPresent();
    }

    /** What a traveller saves by evading, if the route joins a pair of the trips. */
    @Override
    public Optional<Double> expectedGain(Answered result, Problem problem, int[] used, double cost, double caught) {
        PairResults pairs = FarePairs.of(result);
        return pairs.find(used[0], used[used.length - 1]).stream()
                .mapToObj(pair -> pairs.savedOn(pair, cost, caught))
                .findAny();
    }

    /** A fare or a least rate that is not in use has no range to sweep. */
    @Override
    public List<Parameter> variables(Definition definition) {
        return List.of(Parameter.CREWS, Parameter.FINE, Parameter.FARE, Parameter.LEAST_RATE).stream()
                .filter(parameter -> definition.parameter(parameter) > 0)
                .toList();
    }

    @Override
    public double sweepFrom(Variation variation) {
        return switch (variation.parameter()) {
            case FINE -> Math.max(variation.present() / 2, variation.base().parameter(Parameter.FARE));
            case LEAST_RATE -> 0;
            default -> variation.usualFrom();
        };
    }

    @Override
    public double sweepTo(Variation variation, NetworkData network) {
        return switch (variation.parameter()) {
            case FARE -> Math.min(1.5 * variation.present(), variation.base().parameter(Parameter.FINE));
            case FINE -> 2 * variation.present();
            case LEAST_RATE -> variation.present();
            default -> variation.usualTo(network);
        };
    }

    @Override
    public ValueScale scale(Definition definition) {
        return ValueScale.of(definition, FareFinding.VALUE + " in fares, fines and detours", "");
    }
}
