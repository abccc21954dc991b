package dev.cordon.job.worker;

import dev.cordon.platform.Setting;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jboss.logging.Logger;

/**
 * Solves {@link PracticeGames} for some seconds after the start, so that Java has compiled the solver before the first job.
 * Otherwise that job takes several times as long as later ones. It waits whenever a job runs.
 */
@Singleton
final class WarmUp {
    private static final Logger LOG = Logger.getLogger(WarmUp.class);

    /** Leaves the cores to the end of the start, and to a job and the pages that follow it. */
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final Thread thread;

    WarmUp(Worker worker) {
        thread = new Thread(() -> practise(worker), "warm-up");
        thread.setDaemon(true);
    }

    void start(@Observes StartupEvent event) {
        if (LaunchMode.current() == LaunchMode.NORMAL
                && Setting.WORKERS.number() > 0
                && Setting.WARM_UP_SECONDS.number() > 0) {
            thread.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        thread.interrupt();
    }

    private static void practise(Worker worker) {
        try {
            Thread.sleep(PAUSE.toMillis());
            PracticeGames games = new PracticeGames();
            run(
                    Duration.ofSeconds(Setting.WARM_UP_SECONDS.number()),
                    round -> games.solve(round, worker.newMonitor()),
                    worker::hasJobs);
        } catch (InterruptedException | RuntimeException | OutOfMemoryError ended) {
            LOG.debug("The warm-up ended early", ended);
        }
    }

    /** Runs numbered rounds until they have taken so long in all, and starts none while a job runs. */
    static void run(Duration length, IntConsumer rounds, BooleanSupplier hasJobs) throws InterruptedException {
        long left = length.toNanos();
        for (int round = 0; left > 0 && !Thread.interrupted(); round++) {
            while (hasJobs.getAsBoolean()) {
                Thread.sleep(PAUSE.toMillis());
            }
            long start = System.nanoTime();
            rounds.accept(round);
            left -= System.nanoTime() - start;
        }
    }
}
