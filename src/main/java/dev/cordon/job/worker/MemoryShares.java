package dev.cordon.job.worker;

import dev.cordon.core.Monitor;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.ref.SoftReference;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Shares this process's memory among its jobs, and keeps the last of it for the server. All sizes are in megabytes. */
@Singleton
final class MemoryShares {
    /** What the server takes with no job. */
    private static final int SERVER = 40;

    /** Estimates in bytes for each node, link or set: the network in memory alone, and with a solve beside it. */
    private static final int LEAST_BYTES = 150;

    private static final int USUAL_BYTES = 600;

    private static final int CUSHION = 8;

    private final int total;
    private final Semaphore free;
    private final AtomicLong sharesGiven = new AtomicLong();
    private volatile SoftReference<byte[]> cushion = new SoftReference<>(null);

    @Inject
    MemoryShares() {
        this(megabytes(Runtime.getRuntime().maxMemory()));
    }

    MemoryShares(int total) {
        this.total = total;
        this.free = new Semaphore(total, true);
    }

    /** Whether a network of this size is worth trying at all. */
    boolean mayHold(long size) {
        return SERVER + megabytes(size * LEAST_BYTES) <= total;
    }

    /** The heap in which a network of this size is usually solved. */
    static int advisedFor(long size) {
        return SERVER + megabytes(size * USUAL_BYTES);
    }

    /** Waits until the other jobs leave room for one of this size, or until there are none if it is to run alone. */
    Share reserve(long size, boolean alone, Monitor monitor) {
        int wanted = alone ? total : Math.min(total, 1 + megabytes(size * USUAL_BYTES));
        try {
            while (!free.tryAcquire(wanted, 100, TimeUnit.MILLISECONDS)) {
                monitor.report("Waiting for memory that other jobs hold", 0);
                monitor.checkpoint();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return new Share(wanted);
    }

    /**
     * False once memory has run out. Java drops the cushion rather than fail an allocation, so whichever thread meets a
     * full heap first goes on, and it is the solver, asking here, that finds no room for a new one.
     */
    boolean hasRoom() {
        try {
            if (cushion.get() == null) {
                cushion = new SoftReference<>(new byte[CUSHION << 20]);
            }
            return true;
        } catch (OutOfMemoryError full) {
            return false;
        }
    }

    private static int megabytes(long bytes) {
        return (int) Math.min(bytes >> 20, 1 << 30);
    }

    /** One job's part of the heap. */
    final class Share implements AutoCloseable {
        private final int size;
        private final long number = sharesGiven.incrementAndGet();
        private final boolean first;

        private Share(int size) {
            this.size = size;
            this.first = free.availablePermits() + size == total;
        }

        /** Whether another job has run beside this one. */
        boolean hadCompany() {
            return !first || sharesGiven.get() != number;
        }

        @Override
        public void close() {
            free.release(size);
        }
    }
}
