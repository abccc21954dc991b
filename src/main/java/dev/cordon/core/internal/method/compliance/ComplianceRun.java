package dev.cordon.core.internal.method.compliance;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.internal.method.compliance.ComplianceSearch.End;
import dev.cordon.core.internal.plan.PivotalPlan;
import dev.cordon.core.internal.trips.FareModel;
import dev.cordon.core.internal.trips.Forecast;
import dev.cordon.core.internal.trips.PairCosts;
import dev.cordon.core.internal.trips.RateLimits;
import dev.cordon.core.internal.trips.TripColumns;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.trips.FareFigures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** One solve: the plans to compare with, the search, a second one for the cost of a least rate, and the answer. */
final class ComplianceRun {

    /** Where a pass of trees scans fewer arcs than this, a tenth of the gap takes moments, and settles who pays. */
    private static final long LITTLE_WORK = 20_000;

    private static final double[] RARE_RATES = {1e-3, 1e-4};

    private final Problem problem;
    private final Monitor monitor;
    private final long started = System.nanoTime();
    private final FareModel model;
    private final RateLimits limits;
    private final Journeys journeys;
    private final double wanted;
    private final List<String> notes = new ArrayList<>();
    private Figures figures = Figures.NONE;
    private Columns proof = Columns.EMPTY;

    ComplianceRun(Problem problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        monitor.report("Finding the travellers' routes", 0.02);
        model = FareModel.of(problem);
        limits = model.limits();
        journeys = new Journeys(model, monitor);
        wanted = problem.search().gap() / (model.family().workOfPass() < LITTLE_WORK ? 10 : 1);
        noteAssumptions();
    }

    Answer answer() {
        Evasion plan = search();
        monitor.report("Working out who pays", 0.85);
        double[] honest = new double[journeys.honest.length];
        Arrays.setAll(honest, pair -> journeys.hasRoute(pair) ? journeys.honest[pair] : TripColumns.NO_ROUTE);
        Forecast forecast = Forecast.of(new PairCosts(model, plan.rates, plan.slopes, honest, plan.evading), monitor);
        for (Map.Entry<String, Double> figure : forecast.figures().entrySet()) {
            figures = figures.with(figure.getKey(), figure.getValue());
        }
        proof = proof.with(TripColumns.HONEST, honest)
                .with(TripColumns.EVADING, plan.evading)
                .with(TripColumns.SLOPES, plan.slopes)
                .with(TripColumns.TRAVELLERS, forecast.travellers())
                .with(TripColumns.EVADERS, forecast.evaders());
        return new Answer(
                figures.named().getOrDefault(Figures.GAP, 1.0) == 0 ? Outcome.SOLVED : Outcome.APPROXIMATE,
                Method.SEARCH,
                figures,
                new PivotalPlan(plan.rates),
                plan.rates,
                new double[0],
                forecast.routes(),
                null,
                new int[0],
                proof,
                List.copyOf(notes));
    }

    /** The known routes, which take most of the memory, live only as long as this call. */
    private Evasion search() {
        KnownRoutes known = new KnownRoutes(journeys);
        int size = model.family().size();
        Evasion even = Evasion.of(journeys, limits.rounded(limits.even(), size), null);
        Evasion traffic = Evasion.of(journeys, limits.rounded(limits.proportional(journeys.traffic), size), known);
        Evasion start = even.value > traffic.value ? even : traffic;
        ComplianceSearch search = new ComplianceSearch(journeys, known, limits, start, wanted);
        double time = limits.least() > 0 ? 0.65 : 1;
        End end = search.run(() -> spent() >= time || monitor.shouldSettle(), gap -> {
            monitor.report("Improving the plan", 0.1 + 0.7 * Math.max(Math.min(1, spent()), closeness(gap)));
            monitor.reportGap(gap);
        });
        Evasion plan = withoutRarePlaces(search.best().tightened(), search);
        double gap = search.gapOf(plan.value);
        double bound = gap == 0 ? plan.value : search.bound();
        noteEnd(end, gap);
        figures = new Figures(plan.value, null, bound, null, null, null)
                .with(Figures.GAP, gap)
                .with(Figures.UNGUARDED, 0)
                .with(FareFigures.ALL_HONEST, journeys.allHonest)
                .with(FareFigures.EVEN_VALUE, even.value)
                .with(FareFigures.TRAFFIC_VALUE, traffic.value);
        proof = search.mix().store(proof, known.surcharges());
        if (limits.least() > 0) {
            priceLeastRate(known, plan);
        }
        return plan;
    }

    /** Drops the places that would hardly ever be drawn, where that costs next to nothing and keeps the gap. */
    private Evasion withoutRarePlaces(Evasion plan, ComplianceSearch search) {
        double[] rates = limits.atPlaces(plan.rates);
        for (double rare : limits.least() > 0 ? new double[0] : RARE_RATES) {
            if (Arrays.stream(rates).noneMatch(rate -> rate > 0 && rate < rare)) {
                break;
            }
            double[] kept =
                    Arrays.stream(rates).map(rate -> rate < rare ? -1 : rate).toArray();
            double[] weights =
                    Arrays.stream(kept).map(rate -> Math.max(rate, rare)).toArray();
            Evasion fewer =
                    Evasion.of(journeys, limits.rounded(limits.nearest(kept, weights), plan.rates.length), null);
            double allowed = problem.search().gap();
            if (fewer.value >= plan.value * (1 - allowed / 20)
                    && fewer.fromPaying >= plan.fromPaying * (1 - allowed / 2)
                    && search.gapOf(fewer.value)
                            <= (search.gapOf(plan.value) == 0 ? 0 : Math.max(allowed, search.gapOf(plan.value)))) {
                return fewer;
            }
        }
        return plan;
    }

    private void priceLeastRate(KnownRoutes known, Evasion plan) {
        monitor.report("Finding what the least rate costs", 0.8);
        RateLimits free = new RateLimits(limits.places(), limits.crews(), 0);
        ComplianceSearch search = new ComplianceSearch(journeys, known, free, plan, wanted);
        if (search.run(() -> spent() >= 1 || monitor.shouldSettle(), gap -> {}) == End.STOPPED) {
            notes.add(
                    "The search without the least rate was stopped early, so the least rate may cost more than shown.");
        }
        Evasion without = search.best().tightened();
        figures = figures.with(FareFigures.LEAST_RATE_COST, Math.max(0, without.value - plan.value));
        proof = proof.with(TripColumns.FREE_RATES, without.rates);
    }

    /** The share of the search's time that has passed. */
    private double spent() {
        return (double) (System.nanoTime() - started + 1)
                / 1e9
                / problem.search().seconds();
    }

    private double closeness(double gap) {
        return gap <= wanted ? 1 : Math.log(gap) / Math.log(Math.max(wanted, ComplianceSearch.MEETS));
    }

    private void noteAssumptions() {
        if (model.family().assumed()) {
            notes.add("There is no trip table, so one trip was assumed between each ordered pair of the chosen places."
                    + " All of them count alike. Add a table to plan for the real traffic.");
        }
        int[] stranded = IntStream.range(0, journeys.honest.length)
                .filter(pair -> !journeys.hasRoute(pair))
                .toArray();
        if (stranded.length > 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "No route joins %,d of the %,d pairs, with %.2f%% of the travellers, so they are left out. The first"
                            + " is from %s to %s. Check the links' directions and the capacities of 0.",
                    stranded.length,
                    journeys.honest.length,
                    100 * (1 - journeys.travellers / journeys.trips.total()),
                    problem.names().element(journeys.trips.from()[stranded[0]]),
                    problem.names().element(journeys.trips.to()[stranded[0]])));
        }
        if (journeys.allHonest == 0) {
            notes.add("Nobody owes anything, so every plan has the value 0. Set a fare, or a toll on some places.");
        }
        if (limits.places().length == 0) {
            notes.add("No place can be inspected. Give the links, the nodes or both an inspection cost.");
        }
    }

    private void noteEnd(End end, double gap) {
        if (gap <= problem.search().gap()) {
            return;
        }
        notes.add(
                end == End.STOPPED
                        ? "The search was stopped before it reached the gap asked for. More time may improve the plan."
                        : "The search ended above the gap asked for, because more time would gain next to nothing."
                                + (model.oneCrew()
                                        ? ""
                                        : " The bound takes it that no traveller ever meets two crews, and the value"
                                                + " allows for those who do."));
    }
}
