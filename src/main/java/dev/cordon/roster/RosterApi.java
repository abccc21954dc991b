package dev.cordon.roster;

import dev.cordon.download.Download;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.ListParameters;
import dev.cordon.team.SearchParameters;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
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
            List<String> crews) {}

    record FrequencyItem(String element, double planned, double share, double expected, int count) {}

    @Inject
    Rosters rosters;

    @GET
    @Operation(summary = "List and search rosters")
    public Items<RosterSummary> list(
            @BeanParam SearchParameters parameters,
            @RestQuery @Nullable UUID result,
            @RestQuery @Nullable UUID scenario) {
        return rosters.list(parameters.search().where("resultId", result).where("scenarioId", scenario))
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
                        roster.names().ids(shift.elements()),
                        Arrays.stream(shift.crews())
                                .mapToObj(crew -> roster.row().crews[crew])
                                .toList()));
    }

    @GET
    @Path("{id}/frequencies")
    @Operation(summary = "How often each element came up, against its planned probability")
    public Items<FrequencyItem> frequencies(UUID id, @BeanParam ListParameters list) {
        OpenRoster roster = rosters.open(id);
        return Items.of(roster.frequencies(), list.slice())
                .map(row -> new FrequencyItem(
                        roster.result().network().elementId(row.element()),
                        row.planned(),
                        row.share(),
                        row.expected(),
                        row.count()));
    }

    @GET
    @Path("{id}/roster.csv")
    @Operation(
            summary = "One table as CSV",
            description = "`table` is `shifts` (default), `frequencies`, `about`, `places` or `grid`.")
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
        return rosters.download(id, roster -> RosterCalendar.of(roster, crew));
    }

    @GET
    @Path("{id}/roster.pdf")
    @Operation(
            summary = "The grid and a sheet for each shift, to print",
            description = "`shift` and `crew`, numbers from 1, narrow it to one shift or one crew.")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = Download.PDF))
    public Response sheets(UUID id, @RestQuery @Nullable Integer shift, @RestQuery @Nullable Integer crew) {
        return rosters.download(id, roster -> RosterPdf.of(roster, shift, crew));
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
