package dev.cordon.job;

import dev.cordon.job.JobApi.JobSummary;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/v1/scenarios")
@Tag(name = "Jobs")
class RunApi {
    @Inject
    Jobs jobs;

    @POST
    @Path("{id}/jobs")
    @ResponseStatus(202)
    @Operation(summary = "Run a scenario on its network's latest version")
    public JobSummary run(UUID id) {
        return JobSummary.of(jobs.submit(id));
    }
}
