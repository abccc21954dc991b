package dev.cordon.job;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** The last jobs that this process has ended, so that a request can wait for one without asking the database again and again. */
@Singleton
public final class RecentEnds {
    private static final int KEPT = 100;

    private final Deque<UUID> ended = new ArrayDeque<>();

    /** Once the job's end is committed. */
    public synchronized void add(UUID job) {
        ended.addFirst(job);
        if (ended.size() > KEPT) {
            ended.removeLast();
        }
        notifyAll();
    }

    /** Returns when this process has ended the job, or after so long. */
    synchronized void await(UUID job, Duration longest) {
        long deadline = System.nanoTime() + longest.toNanos();
        try {
            for (long left = longest.toNanos(); left > 0 && !ended.contains(job); left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
