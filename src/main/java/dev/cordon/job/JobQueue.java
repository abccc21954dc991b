package dev.cordon.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The queue in PostgreSQL, and this process's workers on it. */
@ApplicationScoped
class JobQueue {
    private static final Duration POLLING = Duration.ofMillis(250);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 6;

    /** Fired when a job is added, and heard once its transaction has committed. */
    record Added() {}

    private final OneTimeTask<Void> task;
    private final SchedulerClient client;
    private final @Nullable Scheduler scheduler;
    private final Event<Added> added;

    JobQueue(
            DataSource database,
            Worker worker,
            Event<Added> added,
            @ConfigProperty(name = "cordon.workers") int workers) {
        this.added = added;
        this.task = Tasks.oneTime("job").execute((instance, context) -> worker.run(UUID.fromString(instance.getId())));
        this.client =
                SchedulerClient.Builder.create(database, task).enablePriority().build();
        this.scheduler = workers == 0
                ? null
                : Scheduler.create(database, task)
                        .threads(workers)
                        .enablePriority()
                        // Take a job whenever one worker is free, and none that would have to wait here.
                        .pollUsingLockAndFetch(0.99, 1.0)
                        .pollingInterval(POLLING)
                        .heartbeatInterval(HEARTBEAT)
                        .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                        .shutdownMaxWait(Duration.ofSeconds(2))
                        .build();
    }

    /** Joins the current transaction: the job and its place in the queue are stored together or not at all. */
    void add(Job job) {
        client.scheduleIfNotExists(task.instance(job.id.toString()), Instant.now());
        added.fire(new Added());
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Added event) {
        if (scheduler != null) {
            scheduler.triggerCheckForDueExecutions();
        }
    }

    void start(@Observes StartupEvent event) {
        if (scheduler != null) {
            scheduler.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        if (scheduler != null) {
            scheduler.stop();
        }
    }
}
