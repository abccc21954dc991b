package dev.cordon.sweep;

import dev.cordon.sweep.SweepApi.SweepSummary;
import dev.cordon.sweep.Sweeps.SweepRequest;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/scenarios")
@Tag(name = "Sweeps")
class StartSweepApi {
    @Inject
    Sweeps sweeps;

    @POST
    @Path("{id}/sweeps")
    @ResponseStatus(202)
    @Operation(
            summary =
                    "Run a scenario across a range of one parameter; by default its crews, or budgets from 0 to full deterrence")
    @RequestBody(required = false)
    public SweepSummary start(UUID id, @Nullable SweepRequest request) {
        return SweepSummary.of(
                sweeps.start(id, request == null ? new SweepRequest(null, null, null, null, null) : request), sweeps);
    }
}
