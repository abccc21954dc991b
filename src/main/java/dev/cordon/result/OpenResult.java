package dev.cordon.result;

import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.internal.trips.PairResults;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Routes;
import dev.cordon.format.NetworkData;
import dev.cordon.job.Job;
import dev.cordon.network.ElementNames;
import dev.cordon.network.NetworkVersion;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.web.Items;
import dev.cordon.platform.web.Slice;
import dev.cordon.scenario.Definition;
import dev.cordon.scenario.Facts;
import dev.cordon.scenario.FamilyType;
import dev.cordon.scenario.ScenarioProblem;
import dev.cordon.scenario.question.Answered;
import dev.cordon.trip.TripSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result in memory with the inputs that it was computed from. It is shared between requests and never changed. */
public final class OpenResult {
    /** A page of sets or routes ends early once it holds this many elements. */
    private static final int ELEMENTS_A_PAGE = 100_000;

    /** One element's part in the answer. */
    public record ElementRow(int element, double marginal, double flow, double capacityPrice, boolean critical) {
        public boolean inspected() {
            return marginal > 0;
        }
    }

    /** A member that the adversary uses. */
    public record RouteRow(double flow, int[] elements) {}

    private final Result row;
    private final Job job;
    private final NetworkVersion version;
    private final NetworkData network;
    private final Answer answer;
    private final Definition definition;
    private final TripSource.@Nullable Table tripTable;
    private final Answered answered;
    private final Certificate certificate;
    private final List<String> warnings;
    private final List<ElementRow> elements;
    private final int[] routesByFlow;
    private volatile Map.Entry<String, List<ElementRow>> lastOrdering = Map.entry("", List.of());
    private volatile @Nullable Checkpoints checkpoints;
    private volatile @Nullable PairResults pairs;
    private volatile @Nullable List<Facts.Fact> facts;

    /** The rows need not be stored: an uploaded report is opened this way too. */
    public OpenResult(
            Result row, Job job, NetworkVersion version, NetworkData network, TripSource tables, Answer answer) {
        this.row = row;
        this.job = job;
        this.version = version;
        this.network = network;
        this.answer = answer;
        this.definition = Definition.stored(job.definition);
        String tableId = definition.family().table();
        this.tripTable = tableId.isEmpty() ? null : tables.get(tableId);
        this.answered = new Answered(definition, network, answer);
        this.certificate = JsonText.read(row.certificate, Certificate.class);
        this.warnings = JsonText.readTexts(row.warnings);
        this.elements = elementRows(
                answer,
                definition.question().presenter().flow(answer, network.graph().elementCount()));
        double[] flow = answer.routes().flow();
        this.routesByFlow = IntStream.range(0, flow.length)
                .boxed()
                .sorted(Comparator.comparingDouble(route -> -flow[route]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static List<ElementRow> elementRows(Answer answer, double[] flow) {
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

    public Result row() {
        return row;
    }

    public Job job() {
        return job;
    }

    public NetworkVersion version() {
        return version;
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

    public Answer answer() {
        return answer;
    }

    public Certificate certificate() {
        return certificate;
    }

    /** The problem that was solved, posed afresh. */
    public Problem problem() {
        return ScenarioProblem.of(definition, network, id -> tripTable().orElseThrow())
                .problem();
    }

    /** The inputs in words, worked out on first use. */
    public List<Facts.Fact> facts() {
        List<Facts.Fact> known = facts;
        if (known == null) {
            known = Facts.of(definition, network, id -> tripTable().orElseThrow());
            facts = known;
        }
        return known;
    }

    /** The trip table, where the scenario names one. */
    public Optional<TripSource.Table> tripTable() {
        return Optional.ofNullable(tripTable);
    }

    /** What each pair of travellers does; empty unless the family is trips. Worked out on first use. */
    public Optional<PairResults> pairs() {
        if (pairs == null && definition.family().type() == FamilyType.TRIPS) {
            pairs = PairResults.of(problem(), answer);
        }
        return Optional.ofNullable(pairs);
    }

    /** For a plan whose sets cannot be listed, the sentence that says why. */
    public String whyUnlisted() {
        return answer.method() == Method.INDEPENDENT
                ? "Each place is inspected on its own, at its own rate, so there are too many sets to list."
                : "Each shift's places are drawn together, so that every place keeps its rate and every crew has one place."
                        + " There are too many such sets to list.";
    }

    /** The answer in words and figures. */
    public Answered answered() {
        return answered;
    }

    /** Whether the flow is the adversary's own, and not only a proof. */
    public boolean game() {
        return definition.question().presenter().showsFlow();
    }

    /** What the witness is, as the start of a sentence. */
    public String witnessLabel() {
        return (hasPlan() ? "The attacker's best " : "The ") + answered.member();
    }

    /** What the scenario warned of when it ran. */
    public List<String> warnings() {
        return warnings;
    }

    public boolean hasPlan() {
        return answer.plan() != null;
    }

    /** The plan, or a 409 that says why there is none. */
    public Plan plan() {
        Plan plan = answer.plan();
        if (plan == null) {
            throw Refusal.conflict("This result has no plan: its question asks for none, or none exists."
                    + " See its witness, or ask another question.");
        }
        return plan;
    }

    /** Worked out on first use; a 409 where there is no plan. */
    public Checkpoints checkpoints() {
        Checkpoints known = checkpoints;
        if (known == null) {
            known = Checkpoints.of(plan(), answered.meanCrews());
            checkpoints = known;
        }
        return known;
    }

    /** The elements that play any part, most often inspected first. */
    public List<ElementRow> elements() {
        return elements;
    }

    /** The elements in one of a few named orders, which is kept while a reader pages through it. */
    List<ElementRow> ordering(String name, Supplier<List<ElementRow>> sort) {
        Map.Entry<String, List<ElementRow>> known = lastOrdering;
        if (!known.getKey().equals(name)) {
            known = Map.entry(name, sort.get());
            lastOrdering = known;
        }
        return known.getValue();
    }

    /** The elements that this plan inspects, most often inspected first. */
    public Stream<ElementRow> inspected() {
        return elements.stream().takeWhile(element -> element.marginal() > 0);
    }

    /** A page of the plan's sets; none where there is no plan, and a 409 where they cannot be listed. */
    public Items<InspectionSet> sets(Slice slice) {
        if (!hasPlan()) {
            return new Items<>(0, List.of());
        } else if (!plan().listable()) {
            throw Refusal.conflict((answer.method() == Method.INDEPENDENT
                            ? "This plan inspects each element independently, so it has too many sets to list."
                            : whyUnlisted())
                    + " Draw from it instead.");
        }
        long total = plan().setCount();
        return slice.offset() >= total
                ? new Items<>(total, List.of())
                : new Items<>(total, page(plan().sets(slice.offset()), slice, set -> set.elements().length));
    }

    /** A page of the routes, the busiest first. */
    public Items<RouteRow> routes(Slice slice) {
        return new Items<>(
                routesByFlow.length,
                page(routesFrom(slice.from(routesByFlow.length)).iterator(), slice, route -> route.elements().length));
    }

    /** The routes from a position on, the busiest first, made as they are asked for. */
    public Stream<RouteRow> routesFrom(int offset) {
        Routes routes = answer.routes();
        return Arrays.stream(routesByFlow, offset, routesByFlow.length)
                .mapToObj(route -> new RouteRow(routes.flow()[route], routes.route(route)));
    }

    private static <T> List<T> page(Iterator<T> source, Slice slice, ToIntFunction<T> size) {
        List<T> page = new ArrayList<>();
        long held = 0;
        while (page.size() < slice.limit() && held < ELEMENTS_A_PAGE && source.hasNext()) {
            T item = source.next();
            page.add(item);
            held += size.applyAsInt(item);
        }
        return page;
    }
}
