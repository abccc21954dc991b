package dev.cordon.job.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.cordon.job.Job;
import dev.cordon.job.worker.Attempt;
import dev.cordon.job.worker.Worker;
import dev.cordon.job.worker.WorkerSlots;
import dev.cordon.platform.Setting;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The queue in PostgreSQL, and this process's workers on it.
 *
 * <p>A job keeps its entry, and so its place, until a worker has seen it finished. A worker that sends no heartbeat for
 * {@link #SILENCE} counts as lost, and its job is handed out again.
 */
@ApplicationScoped
public class JobQueue {
    private static final Logger LOG = Logger.getLogger(JobQueue.class);
    private static final Duration POLLING = Duration.ofMillis(250);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 6;
    private static final Duration SILENCE = HEARTBEAT.multipliedBy(MISSED_HEARTBEATS);

    /** Fired when a job is added, and heard once its transaction has committed. */
    record Added() {}

    private final Worker worker;
    private final WorkerSlots slots;
    private final QueueOrder order;
    private final Event<Added> added;
    private final Task<Void> task;
    private final SchedulerClient client;
    private final @Nullable Scheduler scheduler;
    private volatile Instant lastTrouble = Instant.EPOCH;

    JobQueue(DataSource database, Worker worker, WorkerSlots slots, QueueOrder order, Event<Added> added) {
        this.worker = worker;
        this.slots = slots;
        this.order = order;
        this.added = added;
        this.task = Tasks.custom("job", Void.class)
                .onDeadExecution(this::revive)
                .onFailure(JobQueue::retry)
                .execute((instance, context) -> run(context.getExecution()));
        this.client =
                SchedulerClient.Builder.create(database, task).enablePriority().build();
        int workers = Setting.WORKERS.number();
        this.scheduler = workers == 0
                ? null
                : Scheduler.create(database, task)
                        .threads(workers + 1)
                        .enablePriority()
                        .jdbcCustomization(new JobPicker(slots, worker))
                        .pollUsingLockAndFetch(0.999, 1.0)
                        .pollingInterval(POLLING)
                        .heartbeatInterval(HEARTBEAT)
                        .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                        .shutdownMaxWait(Duration.ofSeconds(2))
                        .addSchedulerListener(new TroubleListener())
                        .build();
    }

    /** Joins the current transaction: the job and its place in the queue are stored together or not at all. */
    public void add(Job job) {
        client.scheduleIfNotExists(task.instance(job.id.toString()), order.next(job.teamId));
        added.fire(new Added());
    }

    private CompletionHandler<Void> run(Execution entry) {
        Attempt attempt = Attempt.of(entry);
        try {
            boolean finished = worker.run(attempt);
            return (completion, operations) -> release(completion, operations, finished);
        } finally {
            slots.release(attempt);
            lookForJobs();
        }
    }

    /** The entry keeps its place, so the pause is taken here. */
    private static void retry(ExecutionComplete failure, ExecutionOperations<Void> operations) {
        LockSupport.parkNanos(HEARTBEAT.toNanos());
        release(failure, operations, false);
    }

    private void revive(ExecutionComplete silence, ExecutionOperations<Void> operations) {
        Attempt attempt = Attempt.of(silence.getExecution());
        // While the database was away nobody could send a heartbeat, so silence says nothing until it has been back.
        boolean excused = lastTrouble.plus(SILENCE).isAfter(Instant.now());
        if (!excused && !worker.isRunning(attempt)) {
            worker.recordLoss(attempt);
            release(silence, operations, false);
        }
    }

    private static void release(ExecutionComplete completion, ExecutionOperations<Void> operations, boolean finished) {
        Execution entry = completion.getExecution();
        try {
            if (finished) {
                operations.remove();
            } else {
                operations.reschedule(completion, entry.executionTime);
            }
        } catch (ExecutionException handedOutAgain) {
            LOG.debugf(handedOutAgain, "Job %s: its entry in the queue is another worker's by now", entry.getId());
        }
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Added event) {
        lookForJobs();
    }

    private void lookForJobs() {
        if (scheduler != null) {
            scheduler.triggerCheckForDueExecutions();
        }
    }

    /** After every other step of the start, any of which may still fail. */
    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent event) {
        if (scheduler != null) {
            scheduler.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        if (scheduler != null && scheduler.getSchedulerState().isStarted()) {
            scheduler.pause();
            worker.askToStop();
            scheduler.stop();
            worker.requeueStragglers();
        }
    }

    private final class TroubleListener extends AbstractSchedulerListener {
        @Override
        public void onSchedulerEvent(SchedulerEventType type) {
            if (type == SchedulerEventType.UNEXPECTED_ERROR) {
                lastTrouble = Instant.now();
            }
        }
    }
}
