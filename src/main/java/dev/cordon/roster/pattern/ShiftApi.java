package dev.cordon.roster.pattern;

import dev.cordon.platform.text.JsonText;
import dev.cordon.team.Caller;
import dev.cordon.team.Role;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/teams")
@Tag(name = "Rosters")
class ShiftApi {
    record Shifts(
            @Schema(required = true) @Nullable String timeZone,
            @Schema(required = true) @Nullable List<DailyShifts.Slot> shifts,

            @Schema(description = "The crews' names. Left out of a PUT, they stay as they are.") @Nullable
            List<String> crews,

            @Nullable Integer revision) {
        static Shifts of(ShiftPattern pattern) {
            return new Shifts(pattern.timeZone, pattern.daily().slots(), List.of(pattern.crews), pattern.revision);
        }
    }

    @Inject
    ShiftPatterns patterns;

    @Inject
    Caller caller;

    @GET
    @Path("{id}/shifts")
    @Operation(summary = "A team's daily shifts, time zone and crews")
    public Shifts get(UUID id) {
        return Shifts.of(patterns.of(id));
    }

    @PUT
    @Path("{id}/shifts")
    @Operation(
            summary = "Replace a team's daily shifts, time zone and crews",
            description =
                    "With `revision`, answers 409 unless that is still the latest. Stored rosters stay as they are.")
    public Shifts edit(UUID id, @Nullable Shifts body) {
        caller.require(id, Role.EDITOR);
        Shifts request = JsonText.required(body);
        return Shifts.of(patterns.edit(
                id, request.revision(), DailyShifts.checked(request.timeZone(), request.shifts()), request.crews()));
    }
}
