package dev.cordon.sweep;

import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.question.ValueScale;
import dev.cordon.planning.question.Variation;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.Deletion;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
import dev.cordon.scenario.Scenarios;
import dev.cordon.sweep.Sweeps.SweepRequest;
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
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Starts, lists, charts, cancels and deletes sweeps. */
@Path("/sweeps")
class SweepPages {
    @CheckedTemplate(basePath = "sweep")
    static class Templates {
        static native TemplateInstance list(TableState table, Items<Sweep> sweeps);

        static native TemplateInstance start(Sweeps.Basis basis, List<Parameter> parameters, Form form);

        static native TemplateInstance show(
                Sweep sweep, List<Point> points, SweepChart chart, String finding, long unfinished);
    }

    @Inject
    Sweeps sweeps;

    @Inject
    Scenarios scenarios;

    @Inject
    Caller caller;

    @GET
    public Response list(@RestQuery @Nullable UUID scenario, UriInfo uri) {
        TableState table = new TableState(uri, "-createdAt");
        UUID team = scenario == null ? caller.team().teamId() : scenarios.get(scenario).teamId;
        return Responses.page(
                Templates.list(table, sweeps.list(Search.of(team, table).where("scenarioId", scenario))));
    }

    @GET
    @Path("new")
    public Response startForm(@RestQuery UUID scenario, @RestQuery @Nullable UUID result) {
        return Responses.page(startPage(scenario, result, new Form()));
    }

    @POST
    @Path("new")
    public Response start(@RestQuery UUID scenario, @RestQuery @Nullable UUID result, Form form) {
        try {
            SweepRequest request = new SweepRequest(
                    form.value("parameter"),
                    form.number("from", "From"),
                    form.number("to", "To"),
                    form.whole("steps", "Steps"),
                    result);
            return Responses.seeOther("/sweeps/" + sweeps.start(scenario, request).id);
        } catch (Refusal refusal) {
            return Responses.refused(refusal, startPage(scenario, result, form.refused(refusal)));
        }
    }

    private TemplateInstance startPage(UUID scenario, @Nullable UUID result, Form form) {
        Sweeps.Basis basis = sweeps.basis(scenario, result);
        return Templates.start(basis, Variation.choices(basis.definition()), form);
    }

    @GET
    @Path("{id}")
    public Response show(UUID id) {
        Sweep sweep = sweeps.get(id);
        List<Point> points = sweeps.points(sweep);
        long unfinished =
                points.stream().filter(point -> !point.status().finished()).count();
        ValueScale scale = sweeps.scale(sweep, points);
        return Responses.page(Templates.show(
                sweep,
                points,
                SweepChart.of(points, sweep.parameter, scale),
                SweepFinding.of(points, sweep.parameter, scale),
                unfinished));
    }

    @POST
    @Path("{id}/cancel")
    public Response cancel(UUID id) {
        return Responses.seeOther("/sweeps/" + sweeps.cancel(id).id);
    }

    @GET
    @Path("{id}/delete")
    public Response deleteForm(UUID id) {
        Sweep sweep = sweeps.editable(id);
        List<String> losses = List.of(
                Wording.counted(sweeps.points(sweep).size(), "job"), "their results", "any rosters drawn from those");
        return Responses.page(Deletion.ask("sweep", sweep.name, "/sweeps/" + id, losses));
    }

    @POST
    @Path("{id}/delete")
    public Response delete(UUID id) {
        sweeps.delete(id);
        return Responses.seeOther("/sweeps");
    }
}
