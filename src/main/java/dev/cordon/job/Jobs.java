package dev.cordon.job;

import dev.cordon.job.queue.JobQueue;
import dev.cordon.network.NetworkVersion;
import dev.cordon.network.Networks;
import dev.cordon.platform.Setting;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.web.Deletion;
import dev.cordon.scenario.Scenario;
import dev.cordon.scenario.ScenarioRunner;
import dev.cordon.scenario.Scenarios;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Search;
import dev.cordon.team.TeamStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What pages and the API do with jobs, on behalf of the caller. */
@ApplicationScoped
public class Jobs implements Deletion.Dependents, ScenarioRunner {
    /** In the query language, the jobs {@code j} whose scenario and network have not changed since. */
    public static final String CURRENT = "from Job j, Scenario s, NetworkVersion v, Network n"
            + " where s.id = j.scenarioId and v.id = j.versionId and n.id = j.networkId"
            + " and v.number = n.version and j.definition = s.definition";

    private static final String KIND = "job";
    private static final Duration QUICK = Duration.ofMillis(400);
    private static final Pattern RUN = Pattern.compile(" \\(run (\\d{1,9})\\)$");

    private final EntityManager entities;
    private final TeamStore<Job> jobs;
    private final Scenarios scenarios;
    private final Networks networks;
    private final JobQueue queue;
    private final RecentEnds ends;
    private final Caller caller;
    private final ActivityLog log;

    Jobs(
            EntityManager entities,
            Scenarios scenarios,
            Networks networks,
            JobQueue queue,
            RecentEnds ends,
            Caller caller,
            ActivityLog log) {
        this.entities = entities;
        this.jobs = new TeamStore<>(entities, caller, Job.class, KIND, "name", "status");
        this.scenarios = scenarios;
        this.networks = networks;
        this.queue = queue;
        this.ends = ends;
        this.caller = caller;
        this.log = log;
    }

    public Job get(UUID id) {
        return jobs.get(id);
    }

    /**
     * Gives a new job a moment to end first. Most do, and their user then goes straight to the result, with no page of
     * progress that would take processor time from the solver.
     */
    Job getAfterAMoment(UUID id) {
        Job job = jobs.get(id);
        Duration age = Duration.between(job.createdAt, Instant.now()).abs();
        if (job.status.finished() || age.compareTo(QUICK) >= 0 || Setting.WORKERS.number() == 0) {
            return job;
        }
        ends.await(id, QUICK.minus(age));
        entities.detach(job);
        return jobs.get(id);
    }

    public Items<Job> list(Search search) {
        return jobs.list(search);
    }

    /** As pages list them: without a sweep's points, which belong to the sweep. */
    public Items<JobLine> listOutsideSweeps(Search search) {
        return jobs.list(search.where("not exists (select 1 from SweepPoint p where p.jobId = e.id)"), JobLine.COLUMNS);
    }

    /** The states are spelled out, since PostgreSQL plans the query anew each time if they are parameters. */
    public Items<JobLine> listUnfinished(Search search) {
        return listOutsideSweeps(search.where("e.status in (QUEUED, RUNNING)"));
    }

    /** Those of these jobs that are {@link #CURRENT}. The ids are of rows that the caller may read. */
    List<UUID> current(List<UUID> ids) {
        return entities.createQuery("select j.id " + CURRENT + " and j.id in ?1", UUID.class)
                .setParameter(1, ids)
                .getResultList();
    }

    /** Gives a run that a page started a name of its own, such as "Night shift (run 2)". The API's keep the scenario's. */
    @Transactional
    Job numbered(Supplier<Job> start) {
        Job job = start.get();
        Items<JobLine> latest =
                listOutsideSweeps(Search.of(null, null, new Slice(0, 2)).where("scenarioId", job.scenarioId));
        long number = latest.items().stream()
                .filter(other -> !other.id().equals(job.id))
                .map(other -> RUN.matcher(other.name()))
                .mapToLong(name -> Math.max(latest.total(), name.find() ? Long.parseLong(name.group(1)) + 1 : 0))
                .max()
                .orElse(1);
        if (number > 1) {
            job.name =
                    "%s (run %d)".formatted(Titles.fitted(RUN.matcher(job.name).replaceFirst(""), 180), number);
        }
        return job;
    }

    /** Queues the scenario as it is now, on its network's latest version. */
    @Transactional
    public Job submit(UUID scenarioId) {
        Scenario scenario = scenarios.editable(scenarioId);
        log.record("ran", "scenario", scenario, scenario.name);
        return submit(scenario, scenario.name, scenario.definition);
    }

    /** Queues what an earlier job asked, on its network's latest version. */
    @Transactional
    public Job repeat(UUID id) {
        Job earlier = jobs.editable(id);
        log.record("ran again", KIND, earlier, earlier.name);
        return submit(scenarios.editable(earlier.scenarioId), earlier.name, earlier.definition);
    }

    private Job submit(Scenario scenario, String name, String definition) {
        return submit(scenario, networks.version(networks.get(scenario.networkId), null), name, definition);
    }

    /** Queues a variant of a scenario that came from {@link Scenarios#editable}, on a version of its network. */
    @Transactional
    public Job submit(Scenario scenario, NetworkVersion version, String name, String definition) {
        Job job = new Job();
        job.teamId = scenario.teamId;
        job.networkId = scenario.networkId;
        job.versionId = version.id;
        job.scenarioId = scenario.id;
        job.name = name;
        job.definition = definition;
        job.author = caller.email();
        job.persistAndFlush();
        queue.add(job);
        return job;
    }

    /** Ends the job at once; its worker notices and stops. A job that has finished stays as it is. */
    @Transactional
    public Job cancel(UUID id) {
        Job job = jobs.locked(id);
        if (!job.status.finished()) {
            job.cancel();
            log.record("cancelled", KIND, job, job.name);
        }
        return job;
    }

    /** Ends a search early with the best plan that it has. Any other job runs to its end, and a finished one stays as it is. */
    @Transactional
    public Job stop(UUID id) {
        Job job = jobs.locked(id);
        if (!job.status.finished() && !job.stopping) {
            job.stopping = true;
            log.record("stopped early", KIND, job, job.name);
        }
        return job;
    }

    @Override
    public String run(Scenario scenario) {
        return "/jobs/" + numbered(() -> submit(scenario.id)).id;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public long countUnder(UUID owner) {
        return jobs.countWith(owner, "networkId", "scenarioId");
    }
}
