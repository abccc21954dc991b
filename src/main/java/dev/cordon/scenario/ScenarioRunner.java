package dev.cordon.scenario;

/** Lets the editor save and run in one step. Jobs come after scenarios, so scenarios know them only through this. */
public interface ScenarioRunner {

    /** Queues a job, and returns the path of the page that follows it. */
    String run(Scenario scenario);
}
