package dev.cordon.result;

import dev.cordon.planning.AnswerItems.ElementItem;
import dev.cordon.planning.AnswerItems.RouteItem;
import dev.cordon.planning.AnswerItems.SetItem;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.ListParameters;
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
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/results")
@Tag(name = "Results")
class ResultApi {

    record ResultItem(
            UUID id,
            UUID team,
            UUID scenario,
            String name,
            String question,
            String outcome,
            @Nullable Double value,
            Instant createdAt) {}

    record DrawRequest(@Nullable Long count, @Nullable Long seed) {}

    record Draw(List<String> elements) {}

    record Draws(List<Draw> items) {}

    @Inject
    Results results;

    @GET
    @Operation(summary = "List and search results")
    public Items<ResultItem> list(@BeanParam SearchParameters parameters, @RestQuery @Nullable UUID scenario) {
        return results.list(parameters.search().where("scenarioId", scenario))
                .map(row -> new ResultItem(
                        row.id,
                        row.teamId,
                        row.scenarioId,
                        row.name,
                        row.question.key(),
                        Wording.word(row.outcome),
                        row.value,
                        row.createdAt));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A result's summary and certificate")
    public ResultSummary get(UUID id) {
        return ResultSummary.of(results.open(id));
    }

    @GET
    @Path("{id}/elements")
    @Operation(
            summary = "The elements that play a part, most often inspected first",
            description = "`critical` is null unless the result is an equilibrium on paths or chains.")
    public Items<ElementItem> elements(UUID id, @BeanParam ListParameters list) {
        OpenResult result = results.open(id);
        return Items.of(result.elements(), list.slice()).map(row -> ElementItem.of(result, row));
    }

    @GET
    @Path("{id}/sets")
    @Operation(summary = "The plan's sets, the empty one included; 409 where they are too many to list")
    @AlsoRefuses(409)
    public Items<SetItem> sets(UUID id, @BeanParam ListParameters list) {
        OpenResult result = results.open(id);
        return result.sets(list.slice()).map(set -> SetItem.of(result, set));
    }

    @GET
    @Path("{id}/routes")
    @Operation(
            summary = "The adversary's routes, the busiest first",
            description =
                    "For deterrence and budget they are the dual flow that proves the plan best. For compliance they are those of the 5,000 pairs that gain most by evading.")
    public Items<RouteItem> routes(UUID id, @BeanParam ListParameters list) {
        OpenResult result = results.open(id);
        return result.routes(list.slice()).map(route -> RouteItem.of(result, route));
    }

    @POST
    @Path("{id}/draws")
    @Operation(
            summary = "Draw inspection sets: unpredictable, unless a seed is given",
            description = "Up to 100,000 sets, which together may hold 2,000,000 elements.")
    @RequestBody(required = false)
    public Draws draw(UUID id, @Nullable DrawRequest request) {
        OpenResult result = results.open(id);
        long count = request == null || request.count() == null ? 1 : request.count();
        return new Draws(results.draw(result, count, request == null ? null : request.seed()).stream()
                .map(set -> new Draw(result.names().ids(set)))
                .toList());
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a result with its job")
    public void delete(UUID id) {
        results.delete(id);
    }
}
