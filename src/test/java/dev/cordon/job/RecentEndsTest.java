package dev.cordon.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RecentEndsTest {
    private final RecentEnds ends = new RecentEnds();
    private final UUID job = UUID.randomUUID();

    private Thread waiting(Duration longest) {
        Thread thread = new Thread(() -> ends.await(job, longest));
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    @Test
    void onlyItsOwnJobEndsAWait() {
        Thread thread = waiting(Duration.ofDays(1));
        ends.add(UUID.randomUUID());
        await().until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        assertThat(thread.isAlive()).isTrue();
        ends.add(job);
        await().until(() -> !thread.isAlive());
    }

    @Test
    void aJobThatEndedFirstIsNotWaitedFor() {
        ends.add(job);
        Thread thread = waiting(Duration.ofDays(1));
        await().until(() -> !thread.isAlive());
    }

    @Test
    void aJobThatEndsElsewhereIsWaitedForOnlySoLong() {
        Thread thread = waiting(Duration.ofMillis(1));
        await().until(() -> !thread.isAlive());
    }
}
