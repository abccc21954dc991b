package dev.cordon.job.worker;

import dev.cordon.job.Job;
import dev.cordon.job.Status;
import dev.cordon.platform.text.Wording;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;

/** What Prometheus sees of jobs. The queue's length is the installation's; times and losses are this process's. */
@Startup
@Singleton
final class JobMetrics {
    private final Timer waiting;
    private final Timer succeeded;
    private final Timer failed;
    private final Counter losses;

    JobMetrics(MeterRegistry registry, JobLedger ledger) {
        for (Status status : List.of(Status.QUEUED, Status.RUNNING)) {
            Gauge.builder("cordon.jobs", () -> ledger.count(status))
                    .description("Jobs that have not finished")
                    .tag("status", Wording.word(status))
                    .register(registry);
        }
        waiting =
                timer("cordon.job.wait", "From a job's submission to its start").register(registry);
        succeeded = runTimer(Status.SUCCEEDED).register(registry);
        failed = runTimer(Status.FAILED).register(registry);
        losses = Counter.builder("cordon.workers.lost")
                .description("Jobs whose worker died or froze")
                .register(registry);
    }

    private static Timer.Builder runTimer(Status status) {
        return timer("cordon.job.run", "From a job's start to its end").tag("status", Wording.word(status));
    }

    private static Timer.Builder timer(String name, String description) {
        return Timer.builder(name)
                .description(description)
                .serviceLevelObjectives(LongStream.of(100, 1_000, 10_000, 60_000, 600_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new));
    }

    void started(Job job) {
        waiting.record(Duration.between(job.createdAt, Job.now()));
    }

    void ended(Job job) {
        (job.status == Status.SUCCEEDED ? succeeded : failed).record(job.runningTime());
    }

    void workerLost() {
        losses.increment();
    }
}
