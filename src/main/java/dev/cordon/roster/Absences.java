package dev.cordon.roster;

import dev.cordon.job.Job;
import dev.cordon.planning.definition.Definition;
import dev.cordon.platform.Refusal;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Results;
import dev.cordon.roster.pattern.Days;
import dev.cordon.scenario.Scenario;
import dev.cordon.scenario.Scenarios;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a crew off a roster's coming shifts on some days, on behalf of the caller. */
@ApplicationScoped
class Absences {
    private final Rosters rosters;
    private final Redraws redraws;
    private final PlanJobs plans;
    private final Results results;
    private final Scenarios scenarios;
    private final Caller caller;
    private final ActivityLog log;

    Absences(
            Rosters rosters,
            Redraws redraws,
            PlanJobs plans,
            Results results,
            Scenarios scenarios,
            Caller caller,
            ActivityLog log) {
        this.rosters = rosters;
        this.redraws = redraws;
        this.plans = plans;
        this.results = results;
        this.scenarios = scenarios;
        this.caller = caller;
        this.log = log;
    }

    /** Each of the crew's shifts on these days that has not begun is drawn again, whatever was drawn for the crew in it. */
    @Transactional
    void add(
            UUID rosterId, @Nullable String crew, @Nullable String from, @Nullable String to, @Nullable String reason) {
        Roster row = rosters.locked(rosterId);
        OpenRoster roster = rosters.open(rosterId);
        Absence absence = new Absence();
        absence.teamId = row.teamId;
        absence.rosterId = rosterId;
        absence.crew = roster.crew(crew);
        Days days = Days.typed(from, to);
        if (!days.overlaps(row.days())) {
            throw Refusal.invalid(
                    "from",
                    "The roster covers none of these days. Give days within %s."
                            .formatted(row.days().text()));
        }
        absence.firstDay = days.first();
        absence.lastDay = days.last();
        absence.reason = RosterNotes.checked(reason, Absence.LONGEST_REASON, "reason", "The reason");
        absence.author = caller.email();
        absence.persist();

        Map<Shift, RosterShift> revisions = new LinkedHashMap<>();
        for (Shift shift : roster.shifts()) {
            if (days.contains(shift.date())
                    && shift.row().startsAt.isAfter(absence.createdAt)
                    && shift.hasOnDuty(absence.crew)) {
                revisions.put(shift, without(shift, absence));
            }
        }
        replace(row, revisions);
        log.record("drew again, without %s,".formatted(row.crews[absence.crew]), Rosters.KIND, row, row.title());
    }

    private static RosterShift without(Shift shift, Absence absence) {
        int[] onDuty = shift.onDuty();
        int[] left = IntStream.range(0, onDuty.length)
                .filter(at -> onDuty[at] != absence.crew)
                .toArray();
        RosterShift next = shift.row().next();
        next.absenceId = absence.id;
        next.onDuty = IntStream.of(left).map(at -> onDuty[at]).toArray();
        next.bases = IntStream.of(left).map(shift.row()::base).toArray();
        return next;
    }

    /** The jobs that the roster's shifts wait for; null stands for one that is gone. */
    Map<UUID, @Nullable Job> awaited(OpenRoster roster) {
        Map<UUID, @Nullable Job> jobs = new LinkedHashMap<>();
        for (Shift shift : roster.shifts()) {
            UUID id = shift.row().jobId;
            if (id != null && !jobs.containsKey(id)) {
                jobs.put(id, Job.findById(id));
            }
        }
        return jobs;
    }

    /** Asks again for the plans whose jobs failed or were cancelled. */
    @Transactional
    void retry(UUID rosterId) {
        Roster row = rosters.locked(rosterId);
        OpenRoster roster = rosters.open(rosterId);
        Map<UUID, @Nullable Job> jobs = awaited(roster);
        Map<Shift, RosterShift> revisions = new LinkedHashMap<>();
        for (Shift shift : roster.shifts()) {
            Job job = jobs.get(shift.row().jobId);
            if (shift.pending() && (job == null || job.status.finished())) {
                revisions.put(shift, shift.row().next());
            }
        }
        replace(row, revisions);
    }

    /** Stores each revision: drawn, where a plan fits its crews, and otherwise waiting for the job that finds one. */
    private void replace(Roster roster, Map<Shift, RosterShift> revisions) {
        record Need(UUID result, int crews) {}
        Map<Need, Job> jobs = new HashMap<>();
        List<RosterShift> ready = new ArrayList<>();
        revisions.forEach((shift, next) -> {
            int left = next.onDuty(roster).length;
            if (left == 0) {
                next.persist();
            } else if (shift.result().answered().crewsNeeded() <= left) {
                ready.add(next);
            } else {
                Job job = jobs.computeIfAbsent(new Need(next.resultId, left), need -> planFor(shift.result(), left));
                if (job.resultId == null) {
                    next.jobId = job.id;
                    next.persist();
                } else {
                    next.resultId = job.resultId;
                    ready.add(next);
                }
            }
        });
        Map<UUID, OpenResult> opened = new HashMap<>();
        redraws.draw(roster, ready, shift -> opened.computeIfAbsent(shift.resultId, results::open));
    }

    /** A job that is still running is not joined: it might end before this transaction does, and never see the shifts that wait. */
    private Job planFor(OpenResult result, int crews) {
        Scenario scenario = scenarios.editable(result.row().scenarioId);
        Definition definition = result.answered().presenter().withCrews(result.definition(), result.network(), crews);
        return plans.find(scenario, result.version(), definition)
                .filter(job -> job.resultId != null)
                .orElseGet(() -> plans.start(scenario, result.version(), definition));
    }
}
