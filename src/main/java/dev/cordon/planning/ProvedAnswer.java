package dev.cordon.planning;

import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Routes;
import dev.cordon.core.question.Solution;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.question.Answered;
import dev.cordon.planning.question.Facts;
import dev.cordon.planning.question.Presenters;
import dev.cordon.platform.Lazy;
import dev.cordon.platform.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An answer that has passed its check, with the inputs that it was computed from. It is safe to share between threads. */
public class ProvedAnswer {
    /** One element's part in the answer. */
    public record ElementRow(int element, double marginal, double flow, double capacityPrice, boolean critical) {
        public boolean inspected() {
            return marginal > 0;
        }
    }

    /** A member that the adversary uses. */
    public record RouteRow(double flow, int[] elements) {}

    private final Definition definition;
    private final NetworkData network;
    private final TripSource.@Nullable Table tripTable;
    private final Solution solution;
    private final List<String> warnings;
    private final double solveSeconds;
    private final Lazy<Answered> answered = new Lazy<>(() -> new Answered(definition(), network(), tables(), answer()));
    private final Lazy<List<Facts.Fact>> facts = new Lazy<>(() -> Facts.of(definition(), network(), tables()));
    private final Lazy<Checkpoints> checkpoints =
            new Lazy<>(() -> Checkpoints.of(plan(), answered().meanCrews()));
    private final Lazy<List<ElementRow>> elements = new Lazy<>(this::elementRows);
    private final Lazy<int[]> routesByFlow = new Lazy<>(this::sortRoutes);

    /** The trip table that the scenario names is looked up at once, and kept. */
    public ProvedAnswer(
            Definition definition,
            NetworkData network,
            TripSource tables,
            Solution solution,
            List<String> warnings,
            double solveSeconds) {
        this.definition = definition;
        this.network = network;
        String table = definition.family().table();
        this.tripTable = table.isEmpty() ? null : tables.get(table);
        this.solution = solution;
        this.warnings = warnings;
        this.solveSeconds = solveSeconds;
    }

    private TripSource tables() {
        return id -> tripTable().orElseThrow();
    }

    public Answer answer() {
        return solution.answer();
    }

    public Certificate certificate() {
        return solution.certificate();
    }

    /** How long posing, solving and checking took. */
    public double solveSeconds() {
        return solveSeconds;
    }

    /** The answer in words and figures. */
    public Answered answered() {
        return answered.get();
    }

    /** The inputs in words. */
    public List<Facts.Fact> facts() {
        return facts.get();
    }

    public NetworkData network() {
        return network;
    }

    public ElementNames names() {
        return new ElementNames(network);
    }

    public Definition definition() {
        return definition;
    }

    /** The trip table, where the scenario names one. */
    public Optional<TripSource.Table> tripTable() {
        return Optional.ofNullable(tripTable);
    }

    /** For a plan whose sets cannot be listed, the sentence that says why. */
    public String whyUnlisted() {
        return answer().method() == Method.INDEPENDENT
                ? "Each place is inspected on its own, at its own rate, so there are too many sets to list."
                : "Each shift's places are drawn together, so that every place keeps its rate and every crew has one place."
                        + " There are too many such sets to list.";
    }

    /** Whether the flow is the adversary's own, and not only a proof. */
    public boolean game() {
        return Presenters.of(definition).showsFlow();
    }

    /** What the witness is, as the start of a sentence. */
    public String witnessLabel() {
        return (hasPlan() ? "The attacker's best " : "The ") + answered().member();
    }

    /** What the scenario warned of when it ran. */
    public List<String> warnings() {
        return warnings;
    }

    public boolean hasPlan() {
        return answer().plan() != null;
    }

    /** The plan, or a 409 that says why there is none. */
    public Plan plan() {
        Plan plan = answer().plan();
        if (plan == null) {
            throw Refusal.conflict("This result has no plan: its question asks for none, or none exists."
                    + " See its witness, or ask another question.");
        }
        return plan;
    }

    /** The elements that this plan inspects, most often inspected first. */
    public Stream<ElementRow> inspected() {
        return elements().stream().takeWhile(element -> element.marginal() > 0);
    }

    /** A 409 where there is no plan. */
    public Checkpoints checkpoints() {
        return checkpoints.get();
    }

    /** The elements that play any part, most often inspected first. */
    public List<ElementRow> elements() {
        return elements.get();
    }

    private List<ElementRow> elementRows() {
        Answer answer = answer();
        double[] flow = Presenters.of(definition).flow(answer, network.graph().elementCount());
        int[] critical = answer.critical();
        List<ElementRow> rows = new ArrayList<>();
        for (int element = 0; element < flow.length; element++) {
            double marginal = at(answer.marginals(), element);
            double price = at(answer.capacityPrices(), element);
            boolean isCritical = critical != null && Arrays.binarySearch(critical, element) >= 0;
            if (marginal > 0 || flow[element] > 0 || price > 0 || isCritical) {
                rows.add(new ElementRow(element, marginal, flow[element], price, isCritical));
            }
        }
        rows.sort(Comparator.comparingDouble(ElementRow::marginal)
                .thenComparing(ElementRow::critical)
                .thenComparingDouble(ElementRow::flow)
                .reversed());
        return List.copyOf(rows);
    }

    private static double at(double[] values, int element) {
        return values.length == 0 ? 0 : values[element];
    }

    /** The routes from a position on, the busiest first, made as they are asked for. */
    public Stream<RouteRow> routesFrom(int offset) {
        Routes routes = answer().routes();
        return Arrays.stream(routesByFlow.get(), offset, routes.count())
                .mapToObj(route -> new RouteRow(routes.flow()[route], routes.route(route)));
    }

    private int[] sortRoutes() {
        double[] flow = answer().routes().flow();
        return IntStream.range(0, flow.length)
                .boxed()
                .sorted(Comparator.comparingDouble(route -> -flow[route]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
