package dev.cordon.job.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    /** The warm-up tells nobody of a failure, and a game that ends at once would compile nothing. */
    @Test
    void everyPracticeGameHasRoutesAndAPlan() {
        PracticeGames games = new PracticeGames();
        for (int round = 0; round < 24; round++) {
            Answer answer = games.solve(round, new JobMonitor(Duration.ofHours(1), System::nanoTime, () -> true))
                    .answer();
            assertThat(answer.outcome()).as("round %d", round).isNotEqualTo(Outcome.INFEASIBLE);
            assertThat(answer.routes().count()).as("round %d", round).isPositive();
            assertThat(answer.plan().setCount()).as("round %d", round).isGreaterThan(1);
        }
    }

    @Test
    void noRoundStartsWhileAJobRunsOrAfterTheStop() throws InterruptedException {
        List<String> events = new ArrayList<>();
        Iterator<Boolean> hasJobs = List.of(false, true, false).iterator();
        WarmUp.run(
                Duration.ofHours(1),
                round -> {
                    events.add("round " + round);
                    if (round == 1) {
                        Thread.currentThread().interrupt();
                    }
                },
                () -> {
                    boolean busy = hasJobs.next();
                    events.add(busy ? "busy" : "idle");
                    return busy;
                });
        assertThat(events).containsExactly("idle", "round 0", "busy", "idle", "round 1");
    }
}
