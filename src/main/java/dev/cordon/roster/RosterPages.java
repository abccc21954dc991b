package dev.cordon.roster;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
import dev.cordon.roster.pattern.Days;
import dev.cordon.team.Caller;
import dev.cordon.team.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Lists and shows rosters, and takes their absences and notes. */
@Path("/rosters")
class RosterPages {
    private static final String PLACE = "places.";
    private static final int MOST_PLACES_NOTED = 500;

    @CheckedTemplate(basePath = "roster")
    static class Templates {
        static native TemplateInstance list(TableState table, Items<Roster> rosters);

        static native TemplateInstance show(RosterView view, Form absence);

        static native TemplateInstance day(DayView view);

        static native TemplateInstance notes(Roster roster, List<OpenRoster.Frequency> places, Form form);
    }

    @Inject
    Rosters rosters;

    @Inject
    Absences absences;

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
        return Responses.page(page(id, uri, new Form()));
    }

    private TemplateInstance page(UUID id, UriInfo uri, Form absence) {
        OpenRoster roster = rosters.open(id);
        return Templates.show(
                RosterView.of(
                        roster,
                        rosters.rivals(roster.row()),
                        absences.awaited(roster).values(),
                        uri),
                absence);
    }

    /** While shifts wait for a plan, the roster's page asks this until they no longer do, and then loads itself again. */
    @GET
    @Path("{id}/pending")
    public Response pending(UUID id) {
        boolean running = absences.awaited(rosters.open(id)).values().stream()
                .anyMatch(job -> job != null && !job.status.finished());
        return running
                ? Response.noContent().build()
                : Response.noContent().header("HX-Refresh", true).build();
    }

    @GET
    @Path("{id}/days/{day}")
    public Response day(UUID id, String day) {
        OpenRoster roster = rosters.open(id);
        LocalDate date = Days.day("day", day);
        return Responses.page(Templates.day(new DayView(roster, date, roster.on(date))));
    }

    @POST
    @Path("{id}/absences")
    public Response absent(UUID id, Form form, UriInfo uri) {
        rosters.editable(id);
        try {
            absences.add(
                    id,
                    form.value("crew"),
                    form.value("from"),
                    form.value("to").isBlank() ? form.value("from") : form.value("to"),
                    form.value("reason"));
            return Responses.seeOther("/rosters/" + id + "#absences");
        } catch (Refusal refusal) {
            return Responses.refused(refusal, page(id, uri, form.refused(refusal)));
        }
    }

    @POST
    @Path("{id}/retry")
    public Response retry(UUID id) {
        absences.retry(id);
        return Responses.seeOther("/rosters/" + id);
    }

    @GET
    @Path("{id}/notes")
    public Response notes(UUID id) {
        rosters.editable(id);
        OpenRoster roster = rosters.open(id);
        RosterNotes notes = roster.notes();
        Form form = new Form()
                .with("note", notes.note)
                .with("contact", notes.contact)
                .with("revision", notes.revision);
        roster.placeNotes().forEach((place, text) -> form.with(PLACE + place, text));
        return Responses.page(notesPage(roster, form));
    }

    /** The notes of places that the page does not list stay as they are. */
    @POST
    @Path("{id}/notes")
    public Response editNotes(UUID id, Form form) {
        Map<String, String> places = rosters.notes(rosters.editable(id)).placeNotes();
        form.fields().stream()
                .filter(field -> field.startsWith(PLACE))
                .forEach(field -> places.put(field.substring(PLACE.length()), form.value(field)));
        try {
            rosters.editNotes(id, form.revision(), form.value("note"), form.value("contact"), places);
            return Responses.seeOther("/rosters/" + id);
        } catch (Refusal refusal) {
            OpenRoster roster = rosters.open(id);
            return Responses.refused(refusal, notesPage(roster, form.refusedAt(refusal, roster.notes().revision)));
        }
    }

    private static TemplateInstance notesPage(OpenRoster roster, Form form) {
        return Templates.notes(
                roster.row(),
                roster.frequencies().stream().limit(MOST_PLACES_NOTED).toList(),
                form);
    }
}
