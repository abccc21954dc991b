package dev.cordon.job.worker;

import dev.cordon.core.lp.SolverFailedException;
import dev.cordon.core.question.UnprovedAnswerException;
import dev.cordon.job.Job;
import dev.cordon.job.RecentEnds;
import dev.cordon.job.ResultSink;
import dev.cordon.job.worker.JobMonitor.Stop;
import dev.cordon.planning.Planner;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.platform.Failures;
import dev.cordon.platform.Setting;
import dev.cordon.platform.database.DiskSpace;
import dev.cordon.platform.text.Wording;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Takes each job from its claim to exactly one end, or back to the queue. */
@Singleton
public final class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final long WATCH_MILLIS = 200;

    private final JobLedger ledger;
    private final Solving solving;
    private final ResultSink results;
    private final DatabaseRetry retry;
    private final MemoryShares memory;
    private final WorkerSlots slots;
    private final JobMetrics metrics;
    private final RecentEnds ends;
    private final Duration timeLimit = Duration.ofSeconds(Setting.JOB_SECONDS.number());
    private final Map<Attempt, JobMonitor> running = new ConcurrentHashMap<>();
    private final ScheduledExecutorService watchers = Executors.newScheduledThreadPool(Setting.WORKERS.number());
    private volatile boolean stopping;

    Worker(
            JobLedger ledger,
            Solving solving,
            ResultSink results,
            DatabaseRetry retry,
            MemoryShares memory,
            WorkerSlots slots,
            JobMetrics metrics,
            RecentEnds ends) {
        this.ledger = ledger;
        this.solving = solving;
        this.results = results;
        this.retry = retry;
        this.memory = memory;
        this.slots = slots;
        this.metrics = metrics;
        this.ends = ends;
    }

    /** Returns whether the job is known to need no further attempt. */
    public boolean run(Attempt attempt) {
        JobMonitor monitor = newMonitor();
        running.put(attempt, monitor);
        try {
            return !stopping
                    && retry.with(monitor, () -> ledger.claim(attempt.job(), attempt.number()))
                            .map(job -> work(job, attempt, monitor))
                            .orElse(true);
        } catch (CancellationException stoppedWhileTheDatabaseWasAway) {
            return false;
        } finally {
            running.remove(attempt);
        }
    }

    JobMonitor newMonitor() {
        return new JobMonitor(timeLimit, System::nanoTime, memory::hasRoom);
    }

    private boolean work(Job job, Attempt attempt, JobMonitor monitor) {
        LOG.infof("Job %s started", job.id);
        metrics.started(job);
        Future<?> watching = watchers.scheduleWithFixedDelay(
                () -> synchronise(attempt, monitor), WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        try {
            ProvedAnswer solved = solving.solve(job, monitor);
            return end(attempt, monitor, held -> held.succeed(results.store(held, solved)));
        } catch (RuntimeException | Error failure) {
            Consumer<Job> change = afterFailure(job, monitor, failure);
            monitor.stopClock();
            return end(attempt, monitor, change);
        } finally {
            watching.cancel(false);
        }
    }

    private Consumer<Job> afterFailure(Job job, JobMonitor monitor, Throwable failure) {
        Stop reason = monitor.reason();
        if (reason == Stop.LOST || reason == Stop.SHUTDOWN || reason == Stop.TRIAL_OVER) {
            return Job::requeue;
        }
        String message;
        if (reason == Stop.TIME) {
            message = "It passed its time limit of %s. Ask a smaller question, or ask your administrator to raise %s."
                    .formatted(Wording.counted(timeLimit.toSeconds(), "second"), Setting.JOB_SECONDS.variable());
        } else if (reason == Stop.MEMORY || Failures.outOfMemory(failure)) {
            message = "It ran out of memory. " + Failures.moreMemory();
        } else if (DiskSpace.explains(failure)) {
            LOG.errorf("Job %s found the disk full", job.id);
            message = "The server's disk is full. Ask your administrator to free some space, then run it again.";
        } else {
            Optional<String> words = Planner.explain(failure);
            if (failure instanceof UnprovedAnswerException) {
                LOG.errorf("Job %s: the answer failed its certificate", job.id);
            } else if (failure instanceof SolverFailedException) {
                LOG.errorf(failure, "Job %s: the optimisation library failed", job.id);
            } else if (words.isEmpty()) {
                LOG.errorf(failure, "Job %s met an unexpected error", job.id);
            }
            message = words.orElse(
                    "Cordon failed unexpectedly. Run it again; the server's log has the cause under this job's id.");
        }
        return held -> held.fail(message);
    }

    private boolean end(Attempt attempt, JobMonitor monitor, Consumer<Job> change) {
        Optional<Job> changed = retry.with(monitor, () -> ledger.update(attempt.job(), attempt.number(), change));
        changed.ifPresentOrElse(
                this::announce,
                () -> LOG.infof("Job %s stopped here: it was cancelled or given to another worker", attempt.job()));
        return changed.filter(job -> job.status.finished()).isPresent();
    }

    /** A job's error may quote a team's data, so the log has only its id. */
    private void announce(Job job) {
        if (job.status.finished()) {
            ends.add(job.id);
            metrics.ended(job);
            LOG.infof(
                    "Job %s %s after %d ms",
                    job.id, Wording.word(job.status), job.runningTime().toMillis());
        } else {
            LOG.infof("Job %s is back in the queue", job.id);
        }
    }

    /** Runs beside the solver, which so never waits for the database. */
    private void synchronise(Attempt attempt, JobMonitor monitor) {
        try {
            if (ledger.update(attempt.job(), attempt.number(), monitor::exchangeWith)
                    .isEmpty()) {
                monitor.stop(Stop.LOST);
            } else if (monitor.isTimed() && slots.trialIsOver(attempt)) {
                monitor.stop(Stop.TRIAL_OVER);
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            LOG.debugf(failure, "Job %s: its progress was not recorded", attempt.job());
        }
    }

    public boolean isRunning(Attempt attempt) {
        return running.containsKey(attempt);
    }

    boolean hasJobs() {
        return !running.isEmpty();
    }

    /** Whether any job is at work, rather than waiting for memory or for the database. */
    public boolean isSolving() {
        return running.values().stream().anyMatch(monitor -> monitor.isTimed());
    }

    /** Counts an attempt whose worker has fallen silent against its job. */
    public void recordLoss(Attempt attempt) {
        ledger.takeAway(attempt.job(), attempt.number(), Job::loseWorker).ifPresent(job -> {
            LOG.warnf("Job %s lost its worker", job.id);
            metrics.workerLost();
            announce(job);
        });
    }

    /** Makes every running job put itself back in the queue, which costs it no try. */
    public void askToStop() {
        stopping = true;
        running.values().forEach(monitor -> monitor.stop(Stop.SHUTDOWN));
    }

    /** Does the same for those that did not get round to it. */
    public void requeueStragglers() {
        for (Attempt attempt : running.keySet()) {
            try {
                ledger.takeAway(attempt.job(), attempt.number(), Job::requeue).ifPresent(this::announce);
            } catch (RuntimeException failure) {
                LOG.warnf("Job %s could not be put back in the queue; another worker will find it", attempt.job());
            }
        }
    }

    @PreDestroy
    void close() {
        watchers.shutdownNow();
    }
}
