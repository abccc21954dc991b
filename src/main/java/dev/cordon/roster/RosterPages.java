package dev.cordon.roster;

import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
import dev.cordon.team.Caller;
import dev.cordon.team.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists, shows and downloads rosters. */
@Path("/rosters")
class RosterPages {
    @CheckedTemplate(basePath = "roster")
    static class Templates {
        static native TemplateInstance list(TableState table, Items<Roster> rosters);

        static native TemplateInstance show(
                OpenRoster roster,
                List<Roster> rivals,
                TableState shiftState,
                Items<OpenRoster.Shift> shifts,
                TableState frequencyState,
                Items<OpenRoster.Frequency> frequencies);
    }

    @Inject
    Rosters rosters;

    @Inject
    Caller caller;

    @GET
    public Response list(UriInfo uri) {
        TableState table = new TableState(uri, "-createdAt");
        return Responses.page(
                Templates.list(table, rosters.list(Search.of(caller.team().teamId(), table))));
    }

    @GET
    @Path("{id}")
    public Response show(UUID id, UriInfo uri) {
        OpenRoster roster = rosters.open(id);
        TableState shifts = new TableState(uri, "shifts-", "", 21);
        TableState frequencies = new TableState(uri, "frequencies-", "", 10);
        return Responses.page(Templates.show(
                roster,
                rosters.rivals(roster.row()),
                shifts,
                Items.of(roster.shifts(), shifts.slice()),
                frequencies,
                Items.of(roster.frequencies(), frequencies.slice())));
    }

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
        return rosters.download(id, roster -> RosterCalendar.of(roster, crew));
    }

    @GET
    @Path("{id}/roster.pdf")
    public Response sheets(UUID id, @RestQuery @Nullable Integer shift, @RestQuery @Nullable Integer crew) {
        return rosters.download(id, roster -> RosterPdf.of(roster, shift, crew));
    }

    @GET
    @Path("{id}/roster.geojson")
    public Response geoJson(UUID id) {
        return rosters.download(id, RosterGeoJson::of);
    }
}
