package dev.cordon.roster;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.job.Job;
import dev.cordon.job.Jobs;
import dev.cordon.planning.definition.Definition;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Result;
import dev.cordon.result.Results;
import dev.cordon.scenario.Scenarios;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Draws a roster from a result. Every field has a default, so a form without any draws one too. */
@Path("/results")
class DrawPages {
    private static final int DAYS = 7;

    @CheckedTemplate(basePath = "roster")
    static class Templates {
        static native TemplateInstance draw(
                Result result, ShiftPattern pattern, CrewChoice choice, Items<Roster> earlier, Form form, String days);
    }

    @Inject
    Rosters rosters;

    @Inject
    ShiftPatterns patterns;

    @Inject
    Results results;

    @Inject
    Scenarios scenarios;

    @Inject
    Jobs jobs;

    @GET
    @Path("{id}/rosters")
    public Response form(UUID id) {
        Result result = results.editable(id);
        return Responses.page(page(result, rosters.crewChoice(id, null), withDays(result, new Form())));
    }

    @POST
    @Path("{id}/rosters")
    public Response draw(UUID id, Form posted) {
        Result result = results.editable(id);
        Form form = withDays(result, posted);
        CrewChoice choice = rosters.crewChoice(id, null);
        try {
            List<String> typed = Crews.typed(form.value("crews"), List.of(patterns.of(result.teamId).crews));
            choice = typed.isEmpty() ? choice : rosters.crewChoice(id, typed);
            if (choice.isShort() && !form.is("extraCrews", true)) {
                return Responses.refused(Refusal.conflict(choice.shortage()), page(result, choice, form));
            }
            Rosters.Order order = new Rosters.Order(
                    form.value("from"), form.value("to"), form.whole("seed", "Seed"), choice.crews(), localZone(form));
            return Responses.seeOther("/rosters/" + rosters.draw(id, order).id);
        } catch (Refusal refusal) {
            return Responses.refused(refusal, page(result, choice, form.refused(refusal)));
        }
    }

    /** Runs what the result was asked again, with its inspections spread evenly over the shifts. */
    @POST
    @Path("{id}/level")
    public Response level(UUID id) {
        Result result = results.editable(id);
        if (!rosters.crewChoice(id, null).levellingHelps()) {
            throw Refusal.conflict(
                    "Levelling cannot lower the crews that this plan needs. Edit the scenario, and plan for fewer crews.");
        }
        OpenResult open = results.open(id);
        ObjectNode levelled = open.definition().document().put("level", true);
        String name = Titles.checkedOr(null, result.name + " (levelled)");
        Job job = jobs.submit(
                scenarios.editable(result.scenarioId),
                open.version(),
                name,
                Definition.of(levelled).json());
        return Responses.seeOther("/jobs/" + job.id);
    }

    /** Unless the form says otherwise: a week from today, or from the day after the latest real roster. */
    private Form withDays(Result result, Form form) {
        if (form.fields().contains("from") || form.fields().contains("to")) {
            return form;
        }
        LocalDate first = rosters.recent(result.scenarioId).items().stream()
                .filter(roster -> !roster.seeded())
                .map(roster -> roster.lastDay.plusDays(1))
                .reduce(
                        LocalDate.now(patterns.of(result.teamId)
                                .timetable(localZone(form))
                                .zone()),
                        (one, other) -> other.isAfter(one) ? other : one);
        return form.with("from", first).with("to", first.plusDays(DAYS - 1));
    }

    /** The browser's own, if its script sent one that Java knows. */
    private static @Nullable ZoneId localZone(Form form) {
        String zone = form.value("localZone");
        return ZoneId.getAvailableZoneIds().contains(zone) ? ZoneId.of(zone) : null;
    }

    private TemplateInstance page(Result result, CrewChoice choice, Form form) {
        if (form.value("crews").isBlank()) {
            form.with("crews", Crews.text(choice.crews()));
        }
        return Templates.draw(
                result, patterns.of(result.teamId), choice, rosters.recent(result.scenarioId), form, days(form));
    }

    private static String days(Form form) {
        try {
            return Roster.days(LocalDate.parse(form.value("from")), LocalDate.parse(form.value("to")));
        } catch (DateTimeParseException refusedAtItsField) {
            return "";
        }
    }
}
