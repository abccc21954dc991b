package dev.cordon.job.worker;

import com.github.kagkarlsson.scheduler.task.Execution;
import java.util.UUID;

/** One hand-out of a job to a worker. Each has a higher number than the one before. */
public record Attempt(UUID job, int number) {
    public static Attempt of(Execution entry) {
        return new Attempt(UUID.fromString(entry.taskInstance.getId()), Math.toIntExact(entry.version));
    }
}
