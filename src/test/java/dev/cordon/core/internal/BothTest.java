package dev.cordon.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.core.Cancellation;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BothTest {
    private static final int LARGE = 1_000_000;

    /** The first waits until the second has started, which another thread must therefore run. */
    private static <B> B onAnotherThread(Supplier<B> second) {
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        return Both.of(LARGE, started::join, () -> {
                    started.complete(true);
                    return second.get();
                })
                .second();
    }

    private static int fail(RuntimeException failure) {
        throw failure;
    }

    @Test
    void aFailureOnTheOtherThreadArrivesUnchanged() {
        RuntimeException failure = new IllegalArgumentException();
        assertThatThrownBy(() -> onAnotherThread(() -> fail(failure))).isSameAs(failure);
        Error full = new OutOfMemoryError();
        assertThatThrownBy(() -> onAnotherThread(() -> {
                    throw full;
                }))
                .isSameAs(full);
    }

    @Test
    void theFirstFailureWinsWhicheverComesEarlier() {
        RuntimeException first = new IllegalArgumentException();
        CompletableFuture<Boolean> failed = new CompletableFuture<>();
        assertThatThrownBy(() -> Both.of(LARGE, () -> failed.join() ? fail(first) : 0, () -> {
                    failed.complete(true);
                    return fail(new IllegalStateException());
                }))
                .isSameAs(first);
    }

    @Test
    void theOtherThreadIsCancelledWithThisOne() {
        assertThatThrownBy(() -> Cancellation.during(
                        () -> true,
                        () -> onAnotherThread(() -> {
                            Cancellation.checkpoint();
                            return 0;
                        })))
                .isInstanceOf(CancellationException.class);
        assertThat(onAnotherThread(() -> Cancellation.monitor().cancelled())).isFalse();
    }

    @Test
    void neverWaitsForAThreadThatOtherWorkHolds() {
        Semaphore held = new Semaphore(0);
        CompletableFuture<Boolean> holding = new CompletableFuture<>();
        Both<Both<Integer, Integer>, Boolean> outer = Both.of(
                LARGE,
                () -> {
                    holding.join();
                    Both<Integer, Integer> inner = Both.of(LARGE, () -> 1, () -> 2);
                    held.release();
                    return inner;
                },
                () -> {
                    holding.complete(true);
                    held.acquireUninterruptibly();
                    return true;
                });
        assertThat(outer.first()).isEqualTo(new Both<>(1, 2));
    }

    @Test
    void leavesNothingQueuedInAPoolThatIsBusy() throws InterruptedException {
        ForkJoinPool pool = ForkJoinPool.commonPool();
        Semaphore started = new Semaphore(0);
        CountDownLatch end = new CountDownLatch(1);
        try {
            for (int thread = 0; thread < pool.getParallelism(); thread++) {
                pool.execute(ForkJoinTask.adapt(() -> {
                    started.release();
                    return end.await(1, TimeUnit.MINUTES);
                }));
            }
            started.acquire(pool.getParallelism());
            int before = pool.getQueuedSubmissionCount();
            assertThat(Both.of(LARGE, () -> 1, () -> 2)).isEqualTo(new Both<>(1, 2));
            assertThat(pool.getQueuedSubmissionCount()).isLessThanOrEqualTo(before);
        } finally {
            end.countDown();
        }
    }
}
