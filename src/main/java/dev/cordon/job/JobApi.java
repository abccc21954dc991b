package dev.cordon.job;

import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Wording;
import dev.cordon.team.SearchParameters;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/jobs")
@Tag(name = "Jobs")
class JobApi {

    record JobSummary(
            UUID id,
            UUID team,
            UUID scenario,
            String name,

            @Schema(enumeration = {"queued", "running", "succeeded", "failed", "cancelled"})
            String status,

            String phase,
            double progress,

            @Schema(
                    description =
                            "How far from the best its plan may be, as a share; null until a search holds a proved plan.")
            @Nullable
            Double gap,

            @Nullable UUID result,
            @Nullable String error,
            Instant createdAt,
            @Nullable Instant startedAt,
            @Nullable Instant finishedAt) {

        static JobSummary of(Job job) {
            return new JobSummary(
                    job.id,
                    job.teamId,
                    job.scenarioId,
                    job.name,
                    Wording.word(job.status),
                    job.phase,
                    job.progress,
                    job.gap,
                    job.resultId,
                    job.error,
                    job.createdAt,
                    job.startedAt,
                    job.finishedAt);
        }
    }

    @Inject
    Jobs jobs;

    @GET
    @Operation(summary = "List and search jobs")
    public Items<JobSummary> list(@BeanParam SearchParameters parameters, @RestQuery @Nullable UUID scenario) {
        return jobs.list(parameters.search().where("scenarioId", scenario)).map(JobSummary::of);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A job's status, and its result's id once it has succeeded")
    public JobSummary get(UUID id) {
        return JobSummary.of(jobs.get(id));
    }

    @POST
    @Path("{id}/repeat")
    @ResponseStatus(202)
    @Operation(summary = "Run a job's own copy of its scenario again, on the network's latest version")
    public JobSummary repeat(UUID id) {
        return JobSummary.of(jobs.repeat(id));
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Cancel a job; one that has finished stays as it is")
    public JobSummary cancel(UUID id) {
        return JobSummary.of(jobs.cancel(id));
    }

    @POST
    @Path("{id}/stop")
    @Operation(
            summary = "End a search early, and keep its best plan",
            description =
                    "The job succeeds as soon as it has a proved plan. A job that does not search runs to its end.")
    public JobSummary stop(UUID id) {
        return JobSummary.of(jobs.stop(id));
    }
}
