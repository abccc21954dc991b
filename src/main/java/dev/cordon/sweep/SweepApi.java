package dev.cordon.sweep;

import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Wording;
import dev.cordon.team.SearchParameters;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/sweeps")
@Tag(name = "Sweeps")
class SweepApi {

    record PointSummary(
            double setting,
            UUID job,
            String status,
            @Nullable UUID result,
            @Nullable String outcome,
            @Nullable Double value) {

        static PointSummary of(Point point) {
            return new PointSummary(
                    point.setting(),
                    point.job(),
                    Wording.word(point.status()),
                    point.result(),
                    point.outcome() == null ? null : point.state(),
                    point.value());
        }
    }

    record SweepSummary(
            UUID id,
            UUID team,
            UUID scenario,
            String name,
            String question,
            String parameter,
            boolean finished,

            @Schema(description = "What the points show, in plain words; empty until all have finished.")
            String finding,

            List<PointSummary> points,
            Instant createdAt) {

        static SweepSummary of(Sweep sweep, Sweeps sweeps) {
            List<Point> points = sweeps.points(sweep);
            return new SweepSummary(
                    sweep.id,
                    sweep.teamId,
                    sweep.scenarioId,
                    sweep.name,
                    sweep.question.key(),
                    sweep.parameter.key(),
                    points.stream().allMatch(point -> point.status().finished()),
                    SweepFinding.of(points, sweep.parameter, sweeps.scale(sweep, points)),
                    points.stream().map(PointSummary::of).toList(),
                    sweep.createdAt);
        }
    }

    @Inject
    Sweeps sweeps;

    @GET
    @Operation(summary = "List and search sweeps")
    public Items<SweepSummary> list(@BeanParam SearchParameters parameters, @RestQuery @Nullable UUID scenario) {
        return sweeps.list(parameters.search().where("scenarioId", scenario))
                .map(sweep -> SweepSummary.of(sweep, sweeps));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A sweep, with each point's status and value")
    public SweepSummary get(UUID id) {
        return SweepSummary.of(sweeps.get(id), sweeps);
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Cancel a sweep's unfinished jobs")
    public SweepSummary cancel(UUID id) {
        return SweepSummary.of(sweeps.cancel(id), sweeps);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a sweep with its jobs and results")
    public void delete(UUID id) {
        sweeps.delete(id);
    }
}
