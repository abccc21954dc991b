package dev.cordon.roster;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A roster as the API shows it, without its shifts. */
record RosterSummary(
        UUID id,
        UUID team,
        UUID result,
        UUID scenario,
        String name,

        @Schema(description = "From 1 among the rosters of its scenario.")
        int number,

        LocalDate from,
        LocalDate to,
        String timeZone,
        int shiftCount,

        @Schema(description = "The crews' names; empty where places are not given to crews.")
        List<String> crews,

        boolean seeded,
        @Nullable Long seed,

        @Schema(description = "Set on a seeded roster, which is unfit for real use.") @Nullable
        String warning,

        @Schema(description = "The other rosters that use one of its scenarios on any of the same days.")
        List<UUID> overlaps,

        @Schema(
                description =
                        "The least rest between a crew's shifts; null where every crew is on call in every shift.")
        @Nullable
        Double restHours,

        @Schema(description = "How many shifts wait for a plan after an absence.")
        long pending,

        @Schema(description = "What was wrong or doubtful when it was drawn.")
        List<String> warnings,

        String author,
        Instant createdAt) {

    static RosterSummary of(Roster roster, Rosters rosters) {
        return new RosterSummary(
                roster.id,
                roster.teamId,
                roster.resultId,
                roster.scenarioId,
                roster.name,
                roster.number,
                roster.firstDay,
                roster.lastDay,
                roster.timeZone,
                roster.shiftCount,
                List.of(roster.crews),
                roster.seeded(),
                roster.seed,
                roster.seeded() ? Roster.SEEDED : null,
                rosters.rivals(roster).stream().map(other -> other.id).toList(),
                roster.restHours,
                rosters.pending(roster),
                List.of(roster.warnings),
                roster.author,
                roster.createdAt);
    }
}
