package dev.cordon.job.queue;

import com.github.kagkarlsson.scheduler.jdbc.JdbcTaskRepositoryContext;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.Execution;
import dev.cordon.job.worker.Attempt;
import dev.cordon.job.worker.Worker;
import dev.cordon.job.worker.WorkerSlots;
import java.time.Instant;
import java.util.List;

/**
 * Takes entries from the queue for the free {@link WorkerSlots}, in place of db-scheduler's own query.
 *
 * <p>That one limits a subquery, which PostgreSQL runs again for each row when its statistics say that the table is
 * tiny, and so can take the whole queue. It also waits for an entry's time, which here is only its place in the order.
 */
final class JobPicker extends PostgreSqlJdbcCustomization {
    private static final String PICK = """
            with chosen as materialized (%s limit ? for update of entry skip locked),
            picked as (
                update scheduled_tasks entry
                set picked = true, picked_by = left(?, 50), last_heartbeat = ?, version = version + 1
                from chosen where (entry.task_name, entry.task_instance) = (chosen.task_name, chosen.task_instance)
                returning entry.*)
            select * from picked order by execution_time""";

    private static final String IN_TURN = """
            select task_name, task_instance from scheduled_tasks entry
            where not picked order by priority desc, execution_time""";

    /** A job that has never started, on a small network. One whose scenario is keeping a worker busy comes last. */
    private static final String MAYBE_QUICK = """
            select task_name, task_instance from scheduled_tasks entry
            join job on job.id = cast(task_instance as uuid)
            join network_version network on network.id = job.version_id
            where not picked and job.status = 'QUEUED' and job.attempt = 0
                and network.node_count + network.link_count + network.set_count <= 200000
            order by job.scenario_id in (select scenario_id from job where status = 'RUNNING'), execution_time""";

    private final WorkerSlots slots;
    private final Worker worker;

    JobPicker(WorkerSlots slots, Worker worker) {
        super(false, false);
        this.slots = slots;
        this.worker = worker;
    }

    @Override
    public List<Execution> lockAndFetchSingleStatement(
            JdbcTaskRepositoryContext context, Instant now, int freeThreads, boolean byPriority) {
        int free = Math.min(freeThreads, slots.freeWorkers());
        if (free > 0) {
            return pick(context, now, IN_TURN, free);
        }
        // Workers that only wait for the database would gain nothing from one more.
        return slots.spareIsOpen() && worker.isSolving() ? pick(context, now, MAYBE_QUICK, 1) : List.of();
    }

    private List<Execution> pick(JdbcTaskRepositoryContext context, Instant now, String candidates, int count) {
        List<Execution> picked = context.jdbcRunner.query(
                PICK.formatted(candidates),
                statement -> {
                    statement.setInt(1, count);
                    statement.setString(2, context.schedulerName.getName());
                    setInstant(statement, 3, now);
                },
                context.resultSetMapper.get());
        picked.forEach(entry -> slots.take(Attempt.of(entry)));
        return picked;
    }
}
