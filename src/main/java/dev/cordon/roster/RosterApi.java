package dev.cordon.roster;

import dev.cordon.download.Download;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.ListParameters;
import dev.cordon.roster.print.RosterCalendar;
import dev.cordon.roster.print.RosterGeoJson;
import dev.cordon.roster.print.RosterPdf;
import dev.cordon.roster.print.RosterTables;
import dev.cordon.team.SearchParameters;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/rosters")
@Tag(name = "Rosters")
class RosterApi {
    record ShiftItem(
            int number,
            String name,
            OffsetDateTime start,
            OffsetDateTime end,
            boolean seeded,
            List<String> elements,

            @Schema(description = "The crew for each of the elements; empty in a roster without crews.")
            List<String> crews,

            @Schema(description = "The result whose plan it was drawn from.")
            UUID result,

            List<String> onDuty,

            @Schema(description = "With several, `elements` holds their sets one after another.")
            int blocks,

            @Schema(description = "Whether it waits for a plan, and so has no elements yet.")
            boolean pending) {}

    record FrequencyItem(String element, double planned, double share, double expected, int count) {}

    record Notes(
            @Nullable String note,

            @Schema(description = "Whom a crew calls.") @Nullable
            String contact,

            @Schema(description = "A note for each of some places, by `node:ID` or `link:ID`.") @Nullable
            Map<String, String> places,

            @Nullable Integer revision) {
        static Notes of(RosterNotes notes) {
            return new Notes(notes.note, notes.contact, notes.placeNotes(), notes.revision);
        }
    }

    @Inject
    Rosters rosters;

    @GET
    @Operation(summary = "List and search rosters")
    public Items<RosterSummary> list(
            @BeanParam SearchParameters parameters,
            @RestQuery @Nullable UUID result,
            @RestQuery @Nullable UUID scenario) {
        return rosters.list(rosters.drawnFrom(parameters.search(), result).where("scenarioId", scenario))
                .map(roster -> RosterSummary.of(roster, rosters));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A roster's summary")
    public RosterSummary get(UUID id) {
        return RosterSummary.of(rosters.get(id), rosters);
    }

    @GET
    @Path("{id}/shifts")
    @Operation(summary = "A roster's shifts in order of time, each with what it inspects")
    public Items<ShiftItem> shifts(UUID id, @BeanParam ListParameters list) {
        OpenRoster roster = rosters.open(id);
        return Items.of(roster.shifts(), list.slice())
                .map(shift -> new ShiftItem(
                        shift.number(),
                        shift.name(),
                        shift.start(),
                        shift.end(),
                        roster.row().seeded(),
                        shift.names().ids(shift.elements()),
                        names(roster, shift.row().crews),
                        shift.row().resultId,
                        names(roster, shift.onDuty()),
                        shift.row().posts().blockCount(),
                        shift.pending()));
    }

    private static List<String> names(OpenRoster roster, int[] crews) {
        return Arrays.stream(crews).mapToObj(crew -> roster.row().crews[crew]).toList();
    }

    @GET
    @Path("{id}/guarantees")
    @Operation(summary = "What each kind of shift achieves, the weakest, and the hours without a shift")
    public ShiftGuarantees guarantees(UUID id) {
        return ShiftGuarantees.of(rosters.open(id));
    }

    @GET
    @Path("{id}/notes")
    @Operation(summary = "The notes that the crews' sheets carry")
    public Notes notes(UUID id) {
        return Notes.of(rosters.notes(rosters.get(id)));
    }

    @PUT
    @Path("{id}/notes")
    @Operation(
            summary = "Replace those notes",
            description = "With `revision`, answers 409 unless that is still the latest.")
    public Notes editNotes(UUID id, @Nullable Notes body) {
        rosters.editable(id);
        Notes notes = JsonText.required(body);
        return Notes.of(rosters.editNotes(
                id,
                notes.revision(),
                notes.note(),
                notes.contact(),
                Objects.requireNonNullElse(notes.places(), Map.of())));
    }

    @GET
    @Path("{id}/frequencies")
    @Operation(summary = "How often each element came up, against its planned probability")
    public Items<FrequencyItem> frequencies(UUID id, @BeanParam ListParameters list) {
        OpenRoster roster = rosters.open(id);
        return Items.of(roster.frequencies(), list.slice())
                .map(row -> new FrequencyItem(row.id(), row.planned(), row.share(), row.expected(), row.count()));
    }

    @GET
    @Path("{id}/roster.csv")
    @Operation(
            summary = "One table as CSV",
            description = "`table` is `shifts` (default), `frequencies`, `about`, `places`, `grid` or `steps`.")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = Download.CSV))
    public Response csv(UUID id, @RestQuery @Nullable String table) {
        return rosters.download(id, roster -> new RosterTables(roster).csv(table));
    }

    @GET
    @Path("{id}/roster.xlsx")
    @Operation(summary = "A workbook with a sheet for each table")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = Download.XLSX))
    public Response xlsx(UUID id) {
        return rosters.download(id, roster -> new RosterTables(roster).xlsx());
    }

    @GET
    @Path("{id}/roster.ics")
    @Operation(
            summary = "An iCalendar file with an event for each shift",
            description = "With `crew`, its number from 1, only that crew's places.")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = RosterCalendar.TYPE))
    public Response calendar(UUID id, @RestQuery @Nullable Integer crew) {
        return rosters.download(id, roster -> new RosterCalendar(roster, crew).whole());
    }

    @GET
    @Path("{id}/roster.ics.zip")
    @Operation(summary = "The same calendar in files of less than 1 MB each")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = "application/zip"))
    public Response calendarParts(UUID id, @RestQuery @Nullable Integer crew) {
        return rosters.download(id, roster -> new RosterCalendar(roster, crew).inParts());
    }

    @GET
    @Path("{id}/roster.pdf")
    @Operation(
            summary = "The grid and the crews' sheets, to print",
            description =
                    "`shift` and `crew`, numbers from 1, narrow it to one shift or one crew, and `day` to the shifts that start on a date.")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = Download.PDF))
    public Response sheets(
            UUID id,
            @RestQuery @Nullable Integer shift,
            @RestQuery @Nullable Integer crew,
            @RestQuery @Nullable String day) {
        return rosters.download(id, roster -> RosterPdf.of(roster, shift, crew, day));
    }

    @GET
    @Path("{id}/roster.geojson")
    @Operation(summary = "A point for each place of each shift; 409 if the network has no coordinates")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content = @Content(mediaType = Download.GEOJSON, schema = @Schema(ref = "FeatureCollection")))
    @AlsoRefuses(409)
    public Response geoJson(UUID id) {
        return rosters.download(id, RosterGeoJson::of);
    }
}
