package dev.cordon.result;

import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.planning.Checkpoints;
import dev.cordon.planning.RouteCheck;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.ListParameters;
import dev.cordon.result.Comparison.InputChange;
import dev.cordon.result.Comparison.PlaceChange;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The questions that follow a result. */
@Path("/api/v1/results")
@Tag(name = "Results")
class AnalysisApi {

    record IntervalItem(String element, double start, double length) {}

    record RouteRequest(@Nullable List<String> elements) {}

    record RouteVerdict(
            List<String> elements,
            double hitProbability,
            double caughtProbability,
            double cost,
            @Nullable Double expectedGain,
            List<String> notes) {}

    record ComparisonSummary(
            ResultSummary first, ResultSummary second, List<InputChange> inputs, Items<PlaceChange> elements) {}

    @Inject
    Results results;

    @GET
    @Path("{id}/checkpoints")
    @Operation(summary = "How many places are inspected at once: the mean, the largest, and each count's probability")
    @AlsoRefuses(409)
    public Checkpoints checkpoints(UUID id) {
        return results.open(id).checkpoints();
    }

    @GET
    @Path("{id}/intervals")
    @Operation(summary = "Each inspected element's interval of [0, 1); 409 for a plan that is not made of intervals")
    @AlsoRefuses(409)
    public Items<IntervalItem> intervals(UUID id, @BeanParam ListParameters list) {
        OpenResult result = results.open(id);
        if (!(result.plan() instanceof IntervalPlan plan)) {
            throw Refusal.conflict("This plan is not made of intervals. List its sets, or draw from it.");
        }
        int total = plan.intervalCount();
        return new Items<>(
                total,
                IntStream.range(list.slice().from(total), list.slice().to(total))
                        .mapToObj(plan::intervalAt)
                        .map(interval -> new IntervalItem(
                                result.network().elementId(interval.element()), interval.start(), interval.length()))
                        .toList());
    }

    @POST
    @Path("{id}/route-checks")
    @Operation(
            summary = "Any route's chance of being caught, and its expected gain",
            description = "For paths, give stops and links in order; gaps are filled with the cheapest way.")
    public RouteVerdict checkRoute(UUID id, @Nullable RouteRequest request) {
        OpenResult result = results.open(id);
        RouteCheck check = RouteCheck.of(
                result, Objects.requireNonNullElse(JsonText.required(request).elements(), List.of()));
        return new RouteVerdict(
                result.names().ids(check.elements()),
                check.hitProbability(),
                check.caught(),
                check.cost(),
                check.expectedGain(),
                check.notes());
    }

    @GET
    @Path("{id}/comparison")
    @Operation(
            summary = "What differs between this result and another",
            description =
                    "`elements` pages through those whose inspection probability differs, the largest change first.")
    public ComparisonSummary compare(
            UUID id, @Parameter(required = true) @RestQuery UUID with, @BeanParam ListParameters list) {
        OpenResult first = results.open(id);
        OpenResult second = results.open(with);
        Comparison comparison = Comparison.of(first, second);
        return new ComparisonSummary(
                ResultSummary.of(first),
                ResultSummary.of(second),
                comparison.inputs(),
                Items.of(comparison.places(), list.slice()));
    }
}
