package dev.cordon.job.worker;

import dev.cordon.core.Monitor;
import dev.cordon.job.Job;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Stands between a running solver and the world: progress goes one way, and every reason to stop the other. */
final class JobMonitor implements Monitor {
    /** The share of the time limit after which a method that can settle does, leaving the rest for its proof. */
    private static final double SETTLING = 0.7;

    enum Stop {
        /** The job was cancelled, deleted or given to another worker. */
        LOST,
        SHUTDOWN,
        /** It has had its time in the spare one of the {@link WorkerSlots}. */
        TRIAL_OVER,
        TIME,
        MEMORY
    }

    private final long limit;
    private final LongSupplier nanoTime;
    private final BooleanSupplier memoryLeft;
    private volatile boolean timed;
    private volatile long start;
    private volatile @Nullable Stop stop;
    private volatile String phase = Job.LOADING;
    private volatile double progress;
    private volatile @Nullable Double gap;
    private volatile boolean content;

    JobMonitor(Duration limit, LongSupplier nanoTime, BooleanSupplier memoryLeft) {
        this.limit = limit.toNanos();
        this.nanoTime = nanoTime;
        this.memoryLeft = memoryLeft;
    }

    /** Gives the job its whole time limit from now. */
    void startClock() {
        start = nanoTime.getAsLong();
        gap = null;
        timed = true;
    }

    /** For a wait that is not the job's fault. Whatever it had run out of, it gets afresh. */
    synchronized void stopClock() {
        timed = false;
        if (stop == Stop.TIME || stop == Stop.MEMORY) {
            stop = null;
        }
    }

    boolean isTimed() {
        return timed;
    }

    /** The first reason stands, except that a job is never failed once it is lost or its process is stopping. */
    synchronized void stop(Stop reason) {
        if (stop == null || reason.compareTo(stop) < 0) {
            stop = reason;
        }
    }

    @Nullable
    Stop reason() {
        return stop;
    }

    @Override
    public boolean cancelled() {
        if (stop == null && timed) {
            // A search that holds a proved plan has been told to settle, and may finish its proof.
            if (elapsed() > limit && gap == null) {
                stop(Stop.TIME);
            } else if (!memoryLeft.getAsBoolean()) {
                stop(Stop.MEMORY);
            }
        }
        return stop != null;
    }

    @Override
    public boolean shouldSettle() {
        return content || (timed && elapsed() > SETTLING * (double) limit);
    }

    private long elapsed() {
        return nanoTime.getAsLong() - start;
    }

    @Override
    public void report(String newPhase, double fraction) {
        phase = newPhase;
        progress = fraction;
    }

    @Override
    public void reportGap(double newGap) {
        gap = newGap;
    }

    /** Tells the job how far the solver is, and the solver whether the user is content. */
    void exchangeWith(Job job) {
        content = job.stopping;
        job.gap = gap;
        job.phase = phase;
        if (progress > job.progress) {
            job.progress = Math.min(1, progress);
        }
    }
}
