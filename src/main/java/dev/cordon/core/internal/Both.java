package dev.cordon.core.internal;

import dev.cordon.core.Cancellation;
import dev.cordon.core.Monitor;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * The results of two computations that ran at the same time, if a second core was free. Neither may change what the other
 * reads, so the results do not depend on whether one was.
 */
public record Both<A, B>(A first, B second) {
    /** On fewer elements, waking a thread takes about as long as the work. */
    private static final int LEAST_SIZE = 5_000;

    /**
     * Runs the first on this thread, and the second too unless another has taken it up by then. If both fail, the first's
     * failure is thrown.
     *
     * @param size about how many elements each of them goes through
     */
    public static <A, B> Both<A, B> of(int size, Supplier<A> first, Supplier<B> second) {
        if (size < LEAST_SIZE) {
            return new Both<>(first.get(), second.get());
        }
        Monitor monitor = Cancellation.monitor();
        FutureTask<B> offered = new FutureTask<>(() -> Cancellation.during(monitor, second));
        ForkJoinTask<?> queued = ForkJoinPool.commonPool().submit(offered);
        try {
            A own = first.get();
            offered.run();
            return new Both<>(own, offered.get());
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            offered.cancel(false);
            // A pool that is busy, or has no threads, would keep the result in memory.
            queued.tryUnfork();
        }
    }
}
