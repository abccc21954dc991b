package dev.cordon.job;

import dev.cordon.platform.text.Titles;
import dev.cordon.team.Owned;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One run. It keeps the network's version and a copy of the scenario, so its result stays true after edits. */
@Entity
public class Job extends Owned {
    public static final String LOADING = "Loading the network";
    private static final String WAITING = "Waiting for a worker";
    private static final int TRIES = 3;

    public UUID networkId;
    public UUID versionId;
    public UUID scenarioId;
    public String name;

    /** Loaded on first use, like the scenario's own. */
    @Basic(fetch = FetchType.LAZY)
    public String definition;

    public String author;

    @Enumerated(EnumType.STRING)
    public Status status = Status.QUEUED;

    public String phase = WAITING;

    /** From 0 to 1. */
    public double progress;

    /** How far from the best its plan may be, as a share; null until a search holds a proved plan. */
    public @Nullable Double gap;

    /** Whether a search should end now, and keep its best plan. */
    public boolean stopping;

    /** Raised by each worker that takes the job; only the latest may write to it. */
    public int attempt;

    /** How often its worker died or froze. */
    public int lostWorkers;

    public @Nullable String error;
    public @Nullable UUID resultId;
    public @Nullable Instant startedAt;
    public @Nullable Instant finishedAt;

    public void start(int newAttempt) {
        status = Status.RUNNING;
        phase = LOADING;
        progress = 0;
        gap = null;
        attempt = newAttempt;
        startedAt = now();
    }

    public void requeue() {
        status = Status.QUEUED;
        phase = WAITING;
        progress = 0;
        gap = null;
        startedAt = null;
    }

    public void loseWorker() {
        if (++lostWorkers < TRIES) {
            requeue();
        } else {
            fail("Its worker died or froze on each of three tries, most likely for lack of memory. Ask your"
                    + " administrator to look for this job's id in the log, and to check that the machine has more"
                    + " memory than Java's option -Xmx allows.");
        }
    }

    public boolean onLastTry() {
        return lostWorkers == TRIES - 1;
    }

    public Duration runningTime() {
        return startedAt == null || finishedAt == null ? Duration.ZERO : Duration.between(startedAt, finishedAt);
    }

    public void succeed(UUID result) {
        resultId = result;
        progress = 1;
        end(Status.SUCCEEDED, "Done");
    }

    public void fail(String message) {
        error = Titles.fitted(message, 4000);
        end(Status.FAILED, "Failed");
    }

    void cancel() {
        end(Status.CANCELLED, "Cancelled");
    }

    private void end(Status last, String lastPhase) {
        status = last;
        phase = lastPhase;
        finishedAt = now();
    }
}
