package dev.cordon.job.worker;

import dev.cordon.platform.Failures;
import dev.cordon.platform.database.DatabaseCheck;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Carries a worker's step over a time in which the database is away. */
@Singleton
final class DatabaseRetry {
    private static final Duration PAUSE = Duration.ofMillis(500);

    /** However long it is, an absence counts once. A step that meets this many is itself what breaks the connection. */
    private static final int MOST_ABSENCES = 20;

    private final DatabaseCheck database;

    DatabaseRetry(DatabaseCheck database) {
        this.database = database;
    }

    /** Runs the step, and again whenever the database has come back, unless the monitor stops the job meanwhile. */
    <T> T with(JobMonitor monitor, Supplier<T> step) {
        for (int absences = 1; ; absences++) {
            try {
                return step.get();
            } catch (RuntimeException failure) {
                boolean passing = Failures.databaseAway(failure) || Failures.collision(failure);
                if (!passing || Failures.outOfMemory(failure) || absences == MOST_ABSENCES) {
                    throw failure;
                }
            }
            monitor.stopClock();
            do {
                monitor.checkpoint();
                LockSupport.parkNanos(PAUSE.toNanos());
            } while (!database.answers());
        }
    }
}
