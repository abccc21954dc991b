package dev.cordon.job.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.question.Solver;
import dev.cordon.job.Job;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class WarmStartsTest {
    @Test
    void aSeriesGoesToOneJobOfTheSameScenarioAndVersion() {
        UUID scenario = UUID.randomUUID();
        UUID version = UUID.randomUUID();
        WarmStarts starts = new WarmStarts();
        Solver.Series series = Solver::solve;
        starts.handBack(job(scenario, version), series);

        assertThat(starts.take(job(scenario, UUID.randomUUID()))).isNotSameAs(series);
        assertThat(starts.take(job(UUID.randomUUID(), version))).isNotSameAs(series);
        assertThat(starts.take(job(scenario, version))).isSameAs(series);
        assertThat(starts.take(job(scenario, version))).isNotSameAs(series);
    }

    private static Job job(UUID scenario, UUID version) {
        Job job = new Job();
        job.scenarioId = scenario;
        job.versionId = version;
        return job;
    }
}
