package dev.cordon.roster.pattern;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import dev.cordon.team.Caller;
import dev.cordon.team.Role;
import dev.cordon.team.Seat;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;

/** Shows and changes a team's crews, shifts and time zone. */
@Path("/teams")
class ShiftPages {
    private static final int SPARE_ROWS = 3;

    @CheckedTemplate(basePath = "roster")
    static class Templates {
        static native TemplateInstance shifts(
                Seat team, Form form, List<DailyShifts.Slot> rows, List<String> zones, boolean saved);
    }

    @Inject
    ShiftPatterns patterns;

    @Inject
    Caller caller;

    @GET
    @Path("{id}/shifts")
    public Response show(UUID id, @RestQuery boolean saved) {
        ShiftPattern pattern = patterns.of(id);
        Form form = new Form()
                .with("timeZone", pattern.timeZone)
                .with("crews", Crews.text(List.of(pattern.crews)))
                .with("revision", pattern.revision);
        return Responses.page(page(id, form, pattern.daily().slots(), saved));
    }

    @POST
    @Path("{id}/shifts")
    public Response edit(UUID id, Form form) {
        caller.require(id, Role.EDITOR);
        List<DailyShifts.Slot> slots = form.rows("name", "start", "end").stream()
                .filter(row -> !row.stream().allMatch(String::isBlank))
                .map(row -> new DailyShifts.Slot(row.get(0), row.get(1), row.get(2)))
                .toList();
        try {
            patterns.edit(
                    id,
                    form.revision(),
                    DailyShifts.checked(form.value("timeZone"), slots),
                    Crews.typed(form.value("crews"), List.of(patterns.of(id).crews)));
            return Responses.seeOther("/teams/" + id + "/shifts?saved=true");
        } catch (Refusal refusal) {
            if (refusal.status() == 409) {
                form.with("revision", patterns.of(id).revision);
            }
            return Responses.refused(refusal, page(id, form.refused(refusal), slots, false));
        }
    }

    private TemplateInstance page(UUID team, Form form, List<DailyShifts.Slot> slots, boolean saved) {
        List<DailyShifts.Slot> rows = new ArrayList<>(slots);
        for (int spare = 0; spare < SPARE_ROWS && caller.canEditIn(team); spare++) {
            rows.add(new DailyShifts.Slot("", "", ""));
        }
        List<String> zones = DailyShifts.zonesWith(form.value("timeZone"));
        return Templates.shifts(caller.require(team, Role.VIEWER), form, rows, zones, saved);
    }
}
