package dev.cordon.job.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordon.core.question.Solver;
import dev.cordon.job.Job;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;

/**
 * Lets the next job of a sweep start from the solution of the one before. A series serves one job at a time, and is
 * given up when memory is short.
 */
@Singleton
final class WarmStarts {
    private record Key(UUID scenario, UUID version) {
        Key(Job job) {
            this(job.scenarioId, job.versionId);
        }
    }

    private final Cache<Key, Solver.Series> idle = Caffeine.newBuilder()
            .softValues()
            .maximumSize(4)
            .expireAfterWrite(Duration.ofMinutes(5))
            .build();

    /** The series is the caller's alone until it is handed back. */
    Solver.Series take(Job job) {
        return Objects.requireNonNullElseGet(idle.asMap().remove(new Key(job)), Solver::series);
    }

    void handBack(Job job, Solver.Series series) {
        idle.put(new Key(job), series);
    }
}
