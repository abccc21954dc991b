package dev.cordon.job.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.question.Solution;
import dev.cordon.core.question.Solver;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkDocument;
import dev.cordon.job.worker.JobMonitor.Stop;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.question.ScenarioProblem;
import dev.cordon.testing.Api;
import dev.cordon.testing.EndlessJob;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class JobMonitorTest {
    private final AtomicLong now = new AtomicLong();
    private final JobMonitor watch = new JobMonitor(Duration.ofNanos(100), now::get, () -> true);

    @Test
    void anExactSearchSettlesForItsBestPlanBeforeTheLimit() {
        NetworkData network = NetworkDocument.read(
                        new ByteArrayInputStream(EndlessJob.network().toString().getBytes(StandardCharsets.UTF_8)))
                .network();
        ScenarioProblem posed = ScenarioProblem.of(
                Definition.of(Api.json(EndlessJob.SCENARIO).without("name")), network, TripSource.NONE);
        watch.startClock();
        now.set(50);
        assertThat(watch.shouldSettle()).isFalse();
        now.set(75);

        Solution solution = Solver.solve(posed.problem(), watch);
        assertThat(solution.certificate().valid()).isTrue();
        assertThat(solution.answer().figures().guarantee())
                .isPositive()
                .isLessThan(solution.answer().figures().bound());
    }

    @Test
    void onlyTimeOnTheClockCounts() {
        now.set(1000);
        assertThat(watch.cancelled()).isFalse();
        watch.startClock();
        now.set(1100);
        assertThat(watch.cancelled()).isFalse();
        now.set(1101);
        assertThat(watch.cancelled()).isTrue();
        assertThat(watch.reason()).isEqualTo(Stop.TIME);
        watch.stopClock();
        assertThat(watch.cancelled()).isFalse();
    }

    @Test
    void aShutdownIsNeverTakenForAFailure() {
        JobMonitor starved = new JobMonitor(Duration.ofNanos(100), now::get, () -> false);
        starved.startClock();
        assertThat(starved.cancelled()).isTrue();
        assertThat(starved.reason()).isEqualTo(Stop.MEMORY);
        starved.stop(Stop.SHUTDOWN);
        starved.stop(Stop.TIME);
        starved.stopClock();
        assertThat(starved.reason()).isEqualTo(Stop.SHUTDOWN);
    }

    @Test
    void theTimeLimitNeverLosesAProvedPlan() {
        AtomicLong now = new AtomicLong();
        JobMonitor searching = new JobMonitor(Duration.ofNanos(100), now::get, () -> true);
        searching.startClock();
        searching.reportGap(0.2);
        now.set(500);

        assertThat(searching.shouldSettle()).isTrue();
        assertThat(searching.cancelled()).isFalse();
        searching.stop(JobMonitor.Stop.LOST);
        assertThat(searching.cancelled()).isTrue();
    }
}
