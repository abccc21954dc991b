package dev.cordon.roster;

import dev.cordon.roster.print.RosterCalendar;
import dev.cordon.roster.print.RosterGeoJson;
import dev.cordon.roster.print.RosterPdf;
import dev.cordon.roster.print.RosterTables;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A roster's files, for someone who is signed in. */
@Path("/rosters")
class RosterDownloadPages {
    @Inject
    Rosters rosters;

    @GET
    @Path("{id}/roster.csv")
    public Response csv(UUID id, @RestQuery @Nullable String table) {
        return rosters.download(id, roster -> new RosterTables(roster).csv(table));
    }

    @GET
    @Path("{id}/roster.xlsx")
    public Response xlsx(UUID id) {
        return rosters.download(id, roster -> new RosterTables(roster).xlsx());
    }

    @GET
    @Path("{id}/roster.ics")
    public Response calendar(UUID id, @RestQuery @Nullable Integer crew) {
        return rosters.download(id, roster -> new RosterCalendar(roster, crew).importable());
    }

    @GET
    @Path("{id}/roster.pdf")
    public Response sheets(
            UUID id,
            @RestQuery @Nullable Integer shift,
            @RestQuery @Nullable Integer crew,
            @RestQuery @Nullable String day) {
        return rosters.download(id, roster -> RosterPdf.of(roster, shift, crew, day));
    }

    @GET
    @Path("{id}/roster.geojson")
    public Response geoJson(UUID id) {
        return rosters.download(id, RosterGeoJson::of);
    }
}
