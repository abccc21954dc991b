package dev.cordon.roster.week;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.format.NetworkData;
import dev.cordon.job.Job;
import dev.cordon.network.NetworkVersion;
import dev.cordon.network.Networks;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Hours;
import dev.cordon.planning.question.Presenters;
import dev.cordon.planning.question.ScenarioProblem;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Titles;
import dev.cordon.roster.PlanJobs;
import dev.cordon.roster.Roster;
import dev.cordon.roster.RosterDraws;
import dev.cordon.roster.RosterOrder;
import dev.cordon.roster.Shift;
import dev.cordon.roster.draw.Bases;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.WeeklyShift;
import dev.cordon.scenario.Scenario;
import dev.cordon.scenario.Scenarios;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.trip.TripTableContents;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps the weeks of scenarios, has their plans found, and draws their rosters, on behalf of the caller. */
@ApplicationScoped
class Weeks {
    private static final String KIND = "week";

    /**
     * How a row's plan stands.
     *
     * @param job null where the plan has not been asked for since the scenario or the network changed, and where it cannot be
     * @param fault why it cannot be; otherwise ""
     */
    record RowPlan(Week.Row row, @Nullable Job job, String fault) {
        public boolean ready() {
            return job != null && job.resultId != null;
        }

        public boolean running() {
            return job != null && !job.status.finished();
        }
    }

    private final EntityManager entities;
    private final Scenarios scenarios;
    private final Networks networks;
    private final TripTableContents trips;

    private final PlanJobs plans;
    private final RosterDraws draws;
    private final Caller caller;
    private final ActivityLog log;

    Weeks(
            EntityManager entities,
            Scenarios scenarios,
            Networks networks,
            TripTableContents trips,
            PlanJobs plans,
            RosterDraws draws,
            Caller caller,
            ActivityLog log) {
        this.entities = entities;
        this.scenarios = scenarios;
        this.networks = networks;
        this.trips = trips;

        this.plans = plans;
        this.draws = draws;
        this.caller = caller;
        this.log = log;
    }

    /** For a scenario that the caller may read. */
    Optional<Week> of(Scenario scenario) {
        return Week.<Week>find("scenarioId", scenario.id).firstResultOptional();
    }

    /** Saves the week, and starts a job for each plan that it lacks. With {@code base}, it is refused when another edit came between. */
    @Transactional
    void save(UUID scenarioId, @Nullable Integer base, Week typed) {
        Scenario scenario = scenarios.editable(scenarioId);
        // Before the first edit there is no week to lock.
        entities.find(Scenario.class, scenarioId, LockModeType.PESSIMISTIC_WRITE);
        typed.check();
        Week week = of(scenario).orElse(typed);
        if (base != null && base != week.revision) {
            throw Refusal.conflict(
                    "%s changed the week while you were editing it, so yours is not saved. Save again to replace theirs."
                            .formatted(week.revision == 0 ? "Someone" : week.editor));
        }
        NetworkVersion version = latest(scenario);
        NetworkData network = networks.data(version);
        List<Week.Row> rows = typed.rows();
        for (int at = 0; at < rows.size(); at++) {
            if (!rows.get(at).base().isEmpty()) {
                Bases.node(network, rows.get(at).base(), WeeklyShift.field(at, "base"));
            }
            Scenario source = source(scenario, typed, at);
            Definition definition = definition(source, rows.get(at), network, at);
            if (plans.find(source, version, definition)
                    .filter(job -> job.resultId != null || !job.status.finished())
                    .isEmpty()) {
                blamingRow(at, () -> ScenarioProblem.checked(definition, network, trips.source(source.networkId)));
                plans.start(source, version, definition);
            }
        }
        week.teamId = scenario.teamId;
        week.scenarioId = scenario.id;
        week.timeZone = typed.timeZone;
        week.restHours = typed.restHours;
        week.shifts = typed.shifts;
        week.scenarios = typed.scenarios;
        week.revision++;
        week.editor = caller.email();
        week.persist();
        log.record("changed", KIND, week, scenario.name);
    }

    private NetworkVersion latest(Scenario scenario) {
        return networks.version(networks.get(scenario.networkId), null);
    }

    private static Scenario source(Scenario own, Week week, int row) {
        Scenario source = Scenario.findById(week.scenarios[row]);
        if (source == null || !source.networkId.equals(own.networkId)) {
            throw WeeklyShift.refusal(
                    row, "scenario", "its scenario is deleted, or is of another network. Choose another.");
        }
        return source;
    }

    private static Definition definition(Scenario source, Week.Row row, NetworkData network, int position) {
        return blamingRow(position, () -> {
            Definition asked = Definition.stored(source.definition);
            Definition forCrews = Presenters.of(asked).withCrews(asked, network, row.posted());
            Hours hours = row.hours();
            if (hours == null) {
                return forCrews;
            } else if (asked.family().table().isEmpty()) {
                throw Refusal.invalid(
                        "family.hours", "Its scenario has no trip table to take hours from. Leave them empty.");
            }
            ObjectNode document = forCrews.document();
            hours.putInto(document.withObjectProperty("family"));
            return Definition.of(document);
        });
    }

    private static <T> T blamingRow(int row, Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw WeeklyShift.refusal(
                    row, refusal.field().equals("family.hours") ? "hours" : "scenario", refusal.detail());
        }
    }

    /** For the scenarios and the network as they are now. */
    List<RowPlan> plans(Scenario scenario, Week week) {
        NetworkVersion version = latest(scenario);
        List<RowPlan> all = new ArrayList<>();
        for (Week.Row row : week.rows()) {
            try {
                Scenario source = source(scenario, week, all.size());
                all.add(new RowPlan(
                        row,
                        plans.find(source, version, definition(source, row, networks.data(version), all.size()))
                                .orElse(null),
                        ""));
            } catch (Refusal refusal) {
                all.add(new RowPlan(row, null, refusal.detail()));
            }
        }
        return all;
    }

    /** The shifts of a trial draw for these days and the one before, once every plan is ready. */
    List<Shift> trial(Scenario scenario, Week week, List<RowPlan> ready, Days days) {
        return draws.trial(
                order(scenario, week, ready, null, new Days(days.first().minusDays(1), days.last()), ZoneOffset.UTC));
    }

    private static UUID resultOf(RowPlan plan) {
        UUID result = plan.job() == null ? null : plan.job().resultId;
        if (result == null) {
            throw Refusal.conflict(
                    "The plan of \"%s\" is not ready, or is older than its scenario. Save the week, and wait for its plans."
                            .formatted(plan.row().shift().name()));
        }
        return result;
    }

    /** With {@code seen}, the revision whose page the caller drew from, it is refused when the week has changed since. */
    @Transactional
    Roster draw(UUID scenarioId, @Nullable Integer seen, @Nullable String name, Days days) {
        Scenario scenario = scenarios.editable(scenarioId);
        Week week = of(scenario).orElseThrow(() -> Refusal.conflict("This scenario has no week yet. Save one first."));
        if (seen != null && seen != week.revision) {
            throw Refusal.conflict(
                    "%s has changed the week meanwhile. Look it over, and draw again.".formatted(week.editor));
        }
        return draws.draw(order(scenario, week, plans(scenario, week), name, days, week.zone()));
    }

    private static RosterOrder order(
            Scenario scenario, Week week, List<RowPlan> plans, @Nullable String name, Days days, ZoneId zone) {
        List<RosterOrder.Row> rows = plans.stream()
                .map(plan -> new RosterOrder.Row(
                        resultOf(plan),
                        plan.row().shift().blocks(),
                        plan.row().base().isEmpty()
                                ? Map.of()
                                : plan.row().shift().crews().stream()
                                        .collect(Collectors.toMap(
                                                crew -> crew, crew -> plan.row().base()))))
                .toList();
        return new RosterOrder(
                scenario.id,
                Titles.checkedOr(name, scenario.name),
                days,
                zone,
                week.rest(),
                null,
                rows,
                week.staffed(days, zone));
    }
}
