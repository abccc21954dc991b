package dev.cordon.roster;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.JsonText;
import dev.cordon.result.Results;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.ShiftPattern;
import dev.cordon.roster.pattern.ShiftPatterns;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/results")
@Tag(name = "Rosters")
class DrawApi {
    record RosterRequest(
            @Schema(required = true, format = "date", description = "The first day.") @Nullable
            String from,

            @Schema(required = true, format = "date", description = "The last day.") @Nullable
            String to,

            @Schema(description = "Only for tests: it makes the roster reproducible.") @Nullable
            Long seed,

            @Schema(
                    description =
                            "The names of the crews to give the places to. Left out, a plan for crews gets as many as it was made for, under the team's names, and any other plan gets none.")
            @Nullable
            List<String> crews,

            @Schema(
                    description =
                            "Adds extra crews where the plan needs more than there are. Without it, that is a 409.")
            @Nullable
            Boolean extraCrews) {}

    @Inject
    Rosters rosters;

    @Inject
    OnCallDraws draws;

    @Inject
    Results results;

    @Inject
    ShiftPatterns patterns;

    @POST
    @Path("{id}/rosters")
    @ResponseStatus(201)
    @Operation(
            summary = "Draw and store a roster for the team's shifts on a range of days",
            description = "Every crew is on call in every shift, so no rest is kept. `POST /rosters` keeps it.")
    public RosterSummary draw(UUID id, @Nullable RosterRequest body) {
        RosterRequest request = JsonText.required(body);
        ShiftPattern pattern = patterns.of(results.editable(id).teamId);
        CrewChoice choice = CrewChoice.of(results.open(id), List.of(pattern.crews), request.crews());
        if (request.crews() == null && !choice.plannedForCrews()) {
            choice = choice.withoutCrews();
        }
        if (choice.isShort() && !Boolean.TRUE.equals(request.extraCrews())) {
            throw Refusal.conflict(
                    choice.shortage()
                            + " Name more crews, send \"extraCrews\": true, or draw from a plan with \"level\" or for fewer crews.");
        }
        Days days = Days.ofRoster(request.from(), request.to());
        return RosterSummary.of(draws.draw(id, days, pattern.daily(), request.seed(), choice.crews()), rosters);
    }
}
