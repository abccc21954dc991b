package dev.cordon.result;

import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Outcome;
import dev.cordon.job.Job;
import dev.cordon.job.Jobs;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.web.Deletion;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Projection;
import dev.cordon.team.Search;
import dev.cordon.team.TeamStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What pages and the API do with results, on behalf of the caller. */
@Named
@ApplicationScoped
public class Results implements Deletion.Dependents {
    private static final String KIND = "result";
    private static final int MOST_DRAWS = 100_000;
    private static final int MOST_DRAWN_ELEMENTS = 2_000_000;
    private static final String OUTSIDE_SWEEPS = "not exists (select 1 from SweepPoint p where p.jobId = e.jobId)";
    /** A count, because for {@code exists} PostgreSQL may compare every job's definition and keep the list. */
    private static final Projection<Context> CONTEXT = new Projection<>(
            Context.class,
            "(select w.name from Network w where w.id = e.networkId), (select count(*) " + Jobs.CURRENT
                    + " and j.id = e.jobId) > 0");

    private final EntityManager entities;
    private final TeamStore<Result> results;
    private final ResultContents contents;
    private final ActivityLog log;

    Results(EntityManager entities, ResultContents contents, Caller caller, ActivityLog log) {
        this.entities = entities;
        this.results = new TeamStore<>(entities, caller, Result.class, KIND, "name", "question", "outcome", "value");
        this.contents = contents;
        this.log = log;
    }

    public Result get(UUID id) {
        return results.get(id);
    }

    public Result editable(UUID id) {
        return results.editable(id);
    }

    public OpenResult open(UUID id) {
        return contents.open(results.get(id));
    }

    public Items<Result> list(Search search) {
        return results.list(search);
    }

    /** A result as its page lists it. */
    record Line(
            UUID id,
            String name,
            QuestionType question,
            Outcome outcome,
            @Nullable Double value,
            Instant createdAt) {}

    /** As pages list them: without a sweep's points, which belong to the sweep. */
    Items<Line> lines(Search search) {
        return results.list(
                search.where(OUTSIDE_SWEEPS),
                new Projection<>(Line.class, "e.id, e.name, e.question, e.outcome, e.value, e.createdAt"));
    }

    /** A scenario's latest result that is no point of a sweep, for its page; null while there is none. */
    public @Nullable OpenResult latest(UUID scenario) {
        Search search = Search.of(null, null, new Slice(0, 1)).where("scenarioId", scenario);
        return results.find(search.where(OUTSIDE_SWEEPS)).stream()
                .findFirst()
                .map(contents::open)
                .orElse(null);
    }

    /**
     * What may have changed around a result.
     *
     * @param current whether the scenario and the network are still as they were when it was asked for
     */
    public record Context(String networkName, boolean current) {}

    public Context context(UUID id) {
        return results.get(id, CONTEXT);
    }

    /** A result with its context. That takes one query while the result is in recent use. */
    record Shown(OpenResult result, Context context) {}

    Shown show(UUID id) {
        Context context = context(id);
        return new Shown(contents.inRecentUse(id).orElseGet(() -> open(id)), context);
    }

    /** Unpredictable, unless a seed is given. */
    public static RandomGenerator random(@Nullable Long seed) {
        return seed == null ? new SecureRandom() : new SplittableRandom(seed);
    }

    /** Draws inspection sets, which are not stored. */
    public List<int[]> draw(OpenResult result, long count, @Nullable Long seed) {
        if (count < 1 || count > MOST_DRAWS) {
            throw Refusal.invalid("count", "count is %d. Draw from 1 to %d sets.".formatted(count, MOST_DRAWS));
        }
        Plan plan = result.plan();
        RandomGenerator random = random(seed);
        List<int[]> draws = new ArrayList<>();
        long held = 0;
        while (draws.size() < count) {
            if (held > MOST_DRAWN_ELEMENTS) {
                throw Refusal.invalid(
                        "count",
                        "%d sets of this plan hold more than 2,000,000 places, the most in one answer. Draw about %d at a time."
                                .formatted(count, Math.max(1, draws.size() / 2)));
            }
            int[] set = plan.draw(random);
            draws.add(set);
            held += set.length;
        }
        log.record("drew from", KIND, result.row(), result.row().name);
        return draws;
    }

    /** Deletes the result with the job that made it. */
    @Transactional
    public void delete(UUID id) {
        Result result = results.editable(id);
        log.record("deleted", KIND, result, result.name);
        entities.remove(Refusal.unlessGone(entities.find(Job.class, result.jobId), KIND));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public long countUnder(UUID owner) {
        return results.countWith(owner, "networkId", "scenarioId");
    }
}
