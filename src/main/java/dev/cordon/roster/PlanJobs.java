package dev.cordon.roster;

import dev.cordon.job.Job;
import dev.cordon.job.Jobs;
import dev.cordon.network.NetworkVersion;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Hours;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.scenario.Scenario;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Finds or starts the jobs for the plans that rosters need, so that the same question is not solved twice. */
@ApplicationScoped
public class PlanJobs {
    private final Jobs jobs;

    PlanJobs(Jobs jobs) {
        this.jobs = jobs;
    }

    /** The job that asked just this: one that has succeeded if there is any, and otherwise the latest. */
    public Optional<Job> find(Scenario scenario, NetworkVersion version, Definition definition) {
        return Job.<Job>find(
                        "scenarioId = ?1 and versionId = ?2 and definition = ?3 order by case when resultId is null then 1 else 0 end, createdAt desc",
                        scenario.id,
                        version.id,
                        definition.json())
                .firstResultOptional();
    }

    /** For a scenario that the caller may edit. */
    public Job start(Scenario scenario, NetworkVersion version, Definition definition) {
        Hours hours = definition.family().hours();
        String variant = Wording.counted(definition.parameter(Parameter.CREWS), "crew")
                + (hours == null ? "" : ", hours " + hours.text());
        return jobs.submit(
                scenario, version, "%s (%s)".formatted(Titles.fitted(scenario.name, 160), variant), definition.json());
    }
}
