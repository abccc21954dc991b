package dev.cordon.sweep;

import dev.cordon.core.problem.Outcome;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.job.Job;
import dev.cordon.job.Jobs;
import dev.cordon.job.Status;
import dev.cordon.network.NetworkVersion;
import dev.cordon.network.Networks;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.question.Presenter;
import dev.cordon.planning.question.Presenters;
import dev.cordon.planning.question.ScenarioProblem;
import dev.cordon.planning.question.ValueScale;
import dev.cordon.planning.question.Variation;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.web.Deletion;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Result;
import dev.cordon.result.Results;
import dev.cordon.scenario.Scenario;
import dev.cordon.scenario.Scenarios;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Search;
import dev.cordon.team.TeamStore;
import dev.cordon.trip.TripTableContents;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What pages and the API do with sweeps, on behalf of the caller. */
@Named
@ApplicationScoped
public class Sweeps implements Deletion.Dependents {
    private static final String KIND = "sweep";
    private static final int DEFAULT_STEPS = 11;

    private static final int MOST_STEPS = 50;

    /** Every field has a default. */
    record SweepRequest(
            @Schema(
                    description =
                            "A field of the scenario's question, or `budget`. By default `crews` where it has them, and otherwise `budget`.")
            @Nullable
            String parameter,

            @Nullable Double from,
            @Nullable Double to,

            @Schema(
                    description =
                            "How many evenly spaced values, from 2 to 50. Default 11; for crews, each whole number where those are at most 30.")
            @Nullable
            Long steps,

            @Schema(
                    description =
                            "A result of this scenario, whose inputs and version of the network are swept instead of the present ones.")
            @Nullable
            UUID result) {}

    /** What a sweep varies: a scenario as it is now, or as it was when one of its results was computed. */
    record Basis(
            Scenario scenario,
            Definition definition,
            NetworkVersion version,
            @Nullable Result result) {
        public Presenter presenter() {
            return Presenters.of(definition);
        }

        public String address() {
            return "/sweeps/new?scenario=" + scenario.id + (result == null ? "" : "&result=" + result.id);
        }
    }

    private final EntityManager entities;
    private final TeamStore<Sweep> sweeps;
    private final Scenarios scenarios;
    private final Networks networks;
    private final TripTableContents trips;
    private final Jobs jobs;
    private final Results results;
    private final Caller caller;
    private final ActivityLog log;

    Sweeps(
            EntityManager entities,
            Scenarios scenarios,
            Networks networks,
            TripTableContents trips,
            Jobs jobs,
            Results results,
            Caller caller,
            ActivityLog log) {
        this.entities = entities;
        this.sweeps = new TeamStore<>(entities, caller, Sweep.class, KIND, "name");
        this.scenarios = scenarios;
        this.networks = networks;
        this.trips = trips;
        this.jobs = jobs;
        this.results = results;
        this.caller = caller;
        this.log = log;
    }

    Sweep get(UUID id) {
        return sweeps.get(id);
    }

    Sweep editable(UUID id) {
        return sweeps.editable(id);
    }

    /** A scenario's latest few, for its page. */
    public Items<Sweep> recent(UUID scenario) {
        return list(Search.of(null, null, new Slice(0, 5)).where("scenarioId", scenario));
    }

    Items<Sweep> list(Search search) {
        return sweeps.list(search);
    }

    List<Point> points(Sweep sweep) {
        return entities
                .createQuery(
                        "select p.setting, j.id, j.status, r.id, r.outcome, r.value from SweepPoint p"
                                + " join Job j on j.id = p.jobId left join Result r on r.jobId = j.id"
                                + " where p.sweepId = ?1 order by p.setting",
                        Object[].class)
                .setParameter(1, sweep.id)
                .getResultList()
                .stream()
                .map(row -> new Point(
                        (Double) row[0], (UUID) row[1], (Status) row[2], (UUID) row[3], (Outcome) row[4], (Double)
                                row[5]))
                .toList();
    }

    /** What the values of its results mean. A chance says all only if it does at both ends of the range. */
    ValueScale scale(Sweep sweep, List<Point> points) {
        // Deleting a result deletes its point, so there may be none.
        if (points.isEmpty()) {
            return scale(scenarios.get(sweep.scenarioId).definition);
        }
        ValueScale first = scale(jobs.get(points.get(0).job()).definition);
        return first.probability()
                ? scale(jobs.get(points.get(points.size() - 1).job()).definition)
                : first;
    }

    private static ValueScale scale(String json) {
        Definition definition = Definition.stored(json);
        return Presenters.of(definition).scale(definition);
    }

    Basis basis(UUID scenarioId, @Nullable UUID resultId) {
        Scenario scenario = scenarios.editable(scenarioId);
        if (resultId == null) {
            return new Basis(
                    scenario,
                    Definition.stored(scenario.definition),
                    networks.version(networks.get(scenario.networkId), null),
                    null);
        }
        OpenResult result = results.open(resultId);
        if (!result.row().scenarioId.equals(scenarioId)) {
            throw Refusal.invalid("result", "That result belongs to another scenario. Start the sweep from its own.");
        }
        return new Basis(scenario, result.definition(), result.version(), result.row());
    }

    /** Queues all of the sweep's jobs, or none. */
    Sweep start(UUID scenarioId, SweepRequest request) {
        Basis basis = basis(scenarioId, request.result());
        NetworkData network = networks.data(basis.version());
        Variation variation = Variation.of(basis.definition(), Objects.toString(request.parameter(), ""));
        double from = Objects.requireNonNullElseGet(request.from(), variation::defaultFrom);
        double to = Objects.requireNonNullElseGet(request.to(), () -> variation.defaultTo(network));
        boolean whole = variation.parameter().whole();
        long usualSteps =
                whole && to - from < Variation.MOST_CREWS ? Math.max(2, Math.round(to - from) + 1) : DEFAULT_STEPS;
        double[] settings = DoubleStream.of(settings(from, to, Objects.requireNonNullElse(request.steps(), usualSteps)))
                .map(setting -> whole ? Math.rint(setting) : setting)
                .distinct()
                .toArray();
        // Each rule on a parameter is a bound, so what holds at both ends holds between them.
        TripSource tables = trips.source(basis.scenario().networkId);
        ScenarioProblem.checked(variation.at(from), network, tables);
        ScenarioProblem.checked(variation.at(to), network, tables);
        return queue(basis, variation, settings);
    }

    private static double[] settings(double from, double to, long steps) {
        if (steps < 2 || steps > MOST_STEPS) {
            throw Refusal.invalid("steps", "A sweep cannot have %d steps. Give 2 to %d.".formatted(steps, MOST_STEPS));
        } else if (!(from < to) || !Double.isFinite(to - from)) {
            throw Refusal.invalid(
                    "to",
                    "The range runs from %s to %s. Give a finite end above its start."
                            .formatted(Numbers.format(from), Numbers.format(to)));
        }
        return IntStream.range(0, (int) steps)
                .mapToDouble(step -> BigDecimal.valueOf(from + (to - from) * step / (double) (steps - 1))
                        .round(new MathContext(12))
                        .doubleValue())
                .map(setting -> Math.max(from, Math.min(to, setting)))
                .distinct()
                .toArray();
    }

    @Transactional
    Sweep queue(Basis basis, Variation variation, double[] settings) {
        Scenario scenario = basis.scenario();
        String label = variation.parameter().label().toLowerCase(Locale.ROOT);
        String stem = Titles.fitted(scenario.name, 140);
        Sweep sweep = new Sweep();
        sweep.teamId = scenario.teamId;
        sweep.networkId = scenario.networkId;
        sweep.scenarioId = scenario.id;
        sweep.name = stem + ", by " + label;
        sweep.question = variation.at(settings[0]).question();
        sweep.parameter = variation.parameter();
        sweep.author = caller.email();
        sweep.persist();
        for (double setting : settings) {
            String name = Titles.fitted("%s, %s %s".formatted(stem, label, Numbers.format(setting)), 200);
            SweepPoint point = new SweepPoint();
            point.teamId = sweep.teamId;
            point.sweepId = sweep.id;
            Job job = jobs.submit(
                    scenario, basis.version(), name, variation.at(setting).json());
            // Each job holds a copy of the scenario, which may be large.
            entities.detach(job);
            point.jobId = job.id;
            point.setting = setting;
            point.persist();
        }
        log.record("ran", KIND, sweep, sweep.name);
        return sweep;
    }

    /** Cancels the jobs that have not finished; results so far stay. */
    @Transactional
    Sweep cancel(UUID id) {
        Sweep sweep = sweeps.locked(id);
        points(sweep).stream().filter(point -> !point.status().finished()).forEach(point -> jobs.cancel(point.job()));
        return sweep;
    }

    /** Also deletes its jobs and their results. */
    @Transactional
    void delete(UUID id) {
        Sweep sweep = sweeps.locked(id);
        log.record("deleted", KIND, sweep, sweep.name);
        entities.createQuery("delete Job where id in (select p.jobId from SweepPoint p where p.sweepId = ?1)")
                .setParameter(1, id)
                .executeUpdate();
        sweep.delete();
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public long countUnder(UUID owner) {
        return sweeps.countWith(owner, "networkId", "scenarioId");
    }
}
