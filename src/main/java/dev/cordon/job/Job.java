package dev.cordon.job;

import dev.cordon.platform.Titles;
import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One run. It keeps the network's version and a copy of the scenario, so its result stays true after edits. */
@Entity
public class Job extends Owned {
    public UUID networkId;
    public UUID versionId;
    public UUID scenarioId;
    public String name;
    public String definition;
    public String author;

    @Enumerated(EnumType.STRING)
    public Status status = Status.QUEUED;

    public String phase = "Waiting for a worker";

    /** From 0 to 1. */
    public double progress;

    /** Raised by each worker that takes the job; only the latest may write to it. */
    public int attempt;

    public @Nullable String error;
    public @Nullable UUID resultId;
    public @Nullable Instant startedAt;
    public @Nullable Instant finishedAt;

    void succeed(UUID result) {
        resultId = result;
        progress = 1;
        end(Status.SUCCEEDED, "Done");
    }

    void fail(String message) {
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
