package dev.cordon.job.worker;

import dev.cordon.platform.Setting;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Counts the jobs that this process holds.
 *
 * <p>Beside its workers there is one spare slot, so that a small job need not wait for searches that take minutes. It
 * opens when every worker has been busy for {@link #OPENS_AFTER}. Nobody knows beforehand how long a job takes, so a job
 * gets {@link #TRIAL} there and then returns to the queue, unless a worker has come free for it meanwhile.
 */
@Singleton
public final class WorkerSlots {
    static final Duration OPENS_AFTER = Duration.ofSeconds(5);
    static final Duration TRIAL = Duration.ofSeconds(10);

    private final int workers;
    private final LongSupplier nanoTime;
    /** When each was taken, the oldest first. */
    private final Map<Attempt, Long> taken = new LinkedHashMap<>();

    @Inject
    WorkerSlots() {
        this(Setting.WORKERS.number(), System::nanoTime);
    }

    WorkerSlots(int workers, LongSupplier nanoTime) {
        this.workers = workers;
        this.nanoTime = nanoTime;
    }

    public synchronized int freeWorkers() {
        return Math.max(0, workers - taken.size());
    }

    public synchronized boolean spareIsOpen() {
        return taken.size() == workers && taken.values().stream().allMatch(time -> isOlder(time, OPENS_AFTER));
    }

    /** Whether the attempt is in the spare slot and has had its time there. */
    synchronized boolean trialIsOver(Attempt attempt) {
        return taken.entrySet().stream()
                .skip(workers)
                .anyMatch(spare -> spare.getKey().equals(attempt) && isOlder(spare.getValue(), TRIAL));
    }

    public synchronized void take(Attempt attempt) {
        taken.put(attempt, nanoTime.getAsLong());
    }

    public synchronized void release(Attempt attempt) {
        taken.remove(attempt);
    }

    private boolean isOlder(long time, Duration age) {
        return nanoTime.getAsLong() - time > age.toNanos();
    }
}
