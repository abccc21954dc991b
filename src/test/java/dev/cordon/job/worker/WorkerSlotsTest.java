package dev.cordon.job.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class WorkerSlotsTest {
    private final AtomicLong now = new AtomicLong();
    private final WorkerSlots slots = new WorkerSlots(2, now::get);

    private Attempt take() {
        Attempt attempt = new Attempt(UUID.randomUUID(), 1);
        slots.take(attempt);
        return attempt;
    }

    private void pass(Duration time) {
        now.addAndGet(time.toNanos() + 1);
    }

    @Test
    void theSpareSlotOpensOnlyOnceEveryWorkerHasLongBeenBusy() {
        take();
        pass(WorkerSlots.OPENS_AFTER);
        assertThat(slots.freeWorkers()).isOne();
        assertThat(slots.spareIsOpen()).isFalse();
        take();
        assertThat(slots.spareIsOpen()).isFalse();
        pass(WorkerSlots.OPENS_AFTER);
        assertThat(slots.spareIsOpen()).isTrue();
        take();
        pass(WorkerSlots.OPENS_AFTER);
        assertThat(slots.freeWorkers()).isZero();
        assertThat(slots.spareIsOpen()).isFalse();
    }

    @Test
    void aTrialEndsUnlessAWorkerHasComeFree() {
        Attempt first = take();
        Attempt second = take();
        Attempt spare = take();
        assertThat(slots.trialIsOver(spare)).isFalse();
        pass(WorkerSlots.TRIAL);
        assertThat(List.of(first, second, spare)).filteredOn(slots::trialIsOver).containsExactly(spare);
        slots.release(first);
        assertThat(slots.trialIsOver(spare)).isFalse();
    }
}
