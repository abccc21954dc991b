package dev.cordon.planning.question;

import static dev.cordon.platform.text.Wording.counted;
import static dev.cordon.platform.text.Wording.percent;
import static dev.cordon.platform.text.Wording.rounded;

import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario with its answer: what a {@link Presenter} puts into words. It is safe to share between threads. */
public final class Answered {
    public static final String CREWS_NEEDED = "Crews needed";

    /** Rates that differ by less are the same. */
    private static final double TIE = 1e-9;

    private final Definition definition;
    private final NetworkData network;
    private final Answer answer;
    private final DoubleSummaryStatistics rates;
    private final TripSource tables;
    private final Lazy<Finding> finding = new Lazy<>(() -> presenter().finding(this));
    private final Lazy<List<KeyFigure>> keyFigures = new Lazy<>(this::allFigures);
    private final Lazy<double[]> detection =
            new Lazy<>(() -> definition().quantities(network()).get(Quantity.DETECTION));
    private final Map<Class<?>, Object> kept = new ConcurrentHashMap<>();
    private volatile int crewsNeeded = -1;

    public Answered(Definition definition, NetworkData network, TripSource tables, Answer answer) {
        this.definition = definition;
        this.network = network;
        this.tables = tables;
        this.answer = answer;
        this.rates = Arrays.stream(answer.marginals()).filter(rate -> rate > 0).summaryStatistics();
    }

    public Presenter presenter() {
        return Presenters.of(definition);
    }

    /** The problem that was solved, posed afresh. */
    public Problem problem() {
        return ScenarioProblem.of(definition, network, tables).problem();
    }

    /** Something that a presenter works out from the answer once, one of each type. */
    <T> T kept(Class<T> type, Supplier<T> source) {
        return type.cast(kept.computeIfAbsent(type, absent -> source.get()));
    }

    public Finding finding() {
        return finding.get();
    }

    public List<KeyFigure> keyFigures() {
        return keyFigures.get();
    }

    private List<KeyFigure> allFigures() {
        List<KeyFigure> all = new ArrayList<>(presenter().figures(this));
        all.addAll(KeyFigure.amount("Inspection cost", figures().expectedInspectionCost(), "A shift, on average"));
        all.replaceAll(figure -> figure.in(definition.currency()));
        Plan plan = answer.plan();
        if (plan != null) {
            all.add(new KeyFigure(CREWS_NEEDED, crewsNeeded(), false, "In the busiest shift"));
            if (!definition.question().searches()) {
                all.add(new KeyFigure("Checkpoints", meanCrews(), false, "At once, on average"));
                all.add(new KeyFigure("Idle shifts", plan.emptyProbability(), true, "In which nothing is inspected"));
            }
        }
        return List.copyOf(all);
    }

    public RouteWords routeWords() {
        return presenter().routeWords(this);
    }

    /** The most places inspected in one shift; 0 where there is no plan. */
    public int crewsNeeded() {
        Plan plan = answer.plan();
        if (crewsNeeded < 0) {
            crewsNeeded = plan == null ? 0 : plan.crewsNeeded();
        }
        return crewsNeeded;
    }

    /** How many places are inspected in a shift, on average. */
    public double meanCrews() {
        return rates.getSum();
    }

    /** The chance that the plan catches whoever passes these elements, given that inspections may miss. */
    public double caught(int[] elements) {
        Plan plan = answer.plan();
        if (plan == null || !definition.gives(Quantity.DETECTION)) {
            return plan == null ? 0 : plan.hitProbability(elements);
        }
        return plan.caughtProbability(elements, detection.get());
    }

    /** What one member of the family is called. */
    public String member() {
        return family().member();
    }

    Definition definition() {
        return definition;
    }

    NetworkData network() {
        return network;
    }

    ElementNames names() {
        return new ElementNames(network);
    }

    FamilyType family() {
        return definition.family().type();
    }

    Answer answer() {
        return answer;
    }

    Figures figures() {
        return answer.figures();
    }

    boolean solved() {
        return answer.outcome() == Outcome.SOLVED;
    }

    boolean infeasible() {
        return answer.outcome() == Outcome.INFEASIBLE;
    }

    boolean inspectsNothing() {
        return rates.getCount() == 0;
    }

    /** The value; 0 where there is none. */
    double value() {
        return Objects.requireNonNullElse(figures().value(), 0.0);
    }

    /** One of the question's own figures, which its certificate has made sure of. */
    double named(String figure) {
        return Objects.requireNonNull(figures().named(figure));
    }

    /** What to do with how many crews, in one sentence. */
    String action() {
        return inspectsNothing()
                ? "Inspect nothing."
                : "With %s, %s".formatted(counted(crewsNeeded(), "crew"), instruction());
    }

    /** What to do, as the end of a sentence. */
    String instruction() {
        long places = rates.getCount();
        if (places == 0) {
            return "inspect nothing.";
        }
        int[] most = IntStream.range(0, answer.marginals().length)
                .filter(element ->
                        answer.marginals()[element] > 0 && answer.marginals()[element] >= rates.getMax() * (1 - TIE))
                .toArray();

        String first = names().title(most[0]);
        String often = percent(rates.getMax());
        if (rates.getMin() >= 1 - TIE) {
            return "inspect %s in every shift.".formatted(places == 1 ? first : "the same " + counted(places, "place"));
        } else if (places == 1) {
            return "inspect %s in %s of shifts, drawn at random.".formatted(first, often);
        }
        String leaders = most.length == 1
                ? first + " comes up most,"
                : most.length == places ? "each comes up" : rounded(most.length) + " of them come up most, each";
        return "draw at random each shift which of %s to inspect; %s in %s of shifts."
                .formatted(counted(places, "place"), leaders, often);
    }

    /** The finding of a plan. One whose search ran out of time also says how much better a plan could be. */
    Finding planned(String effect, DoubleFunction<String> bounded) {
        Double bound = figures().bound();
        return new Finding(
                action(),
                bound == null
                        ? effect
                        : "%s %s The search stopped at its time limit."
                                .formatted(effect, bounded.apply(bound))
                                .strip());
    }

    /** An amount in the scenario's currency; 0 where there is none. */
    String money(@Nullable Double amount) {
        return definition.money(amount == null ? 0 : amount);
    }
}
