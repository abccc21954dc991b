package dev.cordon.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Folders;
import dev.cordon.testing.PackagedApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The packaged application, in a 2 GB heap with its embedded database, running {@link FlowBenchmark}'s games as jobs. */
final class FlowJobs implements AutoCloseable {
    private static final Duration FIRST_JOB_AFTER = Duration.ofSeconds(15);

    private final Path folder;
    private final PackagedApp app;
    private final long started;
    private final Api api;
    private final Browser browser;

    /**
     * One job.
     *
     * @param solve the seconds that its result states: posing the scenario, solving it and checking the answer
     * @param click the seconds from pressing the button to the result's page
     */
    record Timed(double solve, double click, double value) {}

    FlowJobs() throws IOException {
        folder = Files.createTempDirectory("cordon-benchmark");
        app = PackagedApp.startAsUsersDo(folder);
        started = System.nanoTime();
        api = app.api();
        browser = new Browser(app.address(), api.token());
    }

    Api api() {
        return api;
    }

    /** Follows a job as its page does. None starts before the application has been up for 15 s. */
    Timed run(String scenario) throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(FIRST_JOB_AFTER.toNanos() - (System.nanoTime() - started));
        long start = System.nanoTime();
        String address = browser.runJob(scenario);
        double click = (System.nanoTime() - start) / 1e9;
        JsonNode result = api.get(address);
        return new Timed(
                result.get("solveSeconds").asDouble(),
                click,
                result.get("value").asDouble());
    }

    @Override
    public void close() throws IOException {
        app.close();
        Folders.delete(folder);
    }
}
