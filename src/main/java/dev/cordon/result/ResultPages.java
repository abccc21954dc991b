package dev.cordon.result;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.Deletion;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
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
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

/** Lists, shows, draws from and deletes results. */
@Path("/results")
class ResultPages {
    private static final int MOST_DRAWS_SHOWN = 100;
    private static final int MOST_PLACES_SHOWN = 2000;

    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance list(TableState table, Items<Results.Line> results);

        static native TemplateInstance show(ResultView view, Results.Context context, Form form);

        static native TemplateInstance draws(OpenResult result, Form form, List<Draw> draws);

        static native TemplateInstance draws$drawn(Form form, List<Draw> draws);
    }

    /** A drawn set in words, and as the map lights it. */
    record Draw(String places, String light) {}

    @Inject
    Results results;

    @Inject
    Deletion deletion;

    @Inject
    Caller caller;

    @GET
    public Response list(UriInfo uri) {
        TableState table = new TableState(uri, "-createdAt");
        return Responses.page(
                Templates.list(table, results.lines(Search.of(caller.team().teamId(), table))));
    }

    @GET
    @Path("{id}")
    public Response show(UUID id, UriInfo uri) {
        Results.Shown shown = results.show(id);
        return Responses.page(
                Templates.show(ResultView.of(shown.result(), uri), shown.context(), new Form().with("count", 1)));
    }

    /** Answers with the draws themselves: they are not stored, so there is nowhere to redirect to. */
    @POST
    @Path("{id}/draws")
    public Response draw(UUID id, Form form, @RestHeader("HX-Request") @Nullable String htmx) {
        OpenResult result = results.open(id);
        try {
            Long count = form.whole("count", "How many");
            if (count != null && (count < 1 || count > MOST_DRAWS_SHOWN)) {
                throw Refusal.invalid(
                        "count", "This page cannot show %d draws. Ask for 1 to %d.".formatted(count, MOST_DRAWS_SHOWN));
            }
            List<int[]> draws = results.draw(result, count == null ? 1 : count, form.whole("seed", "Seed"));
            return Responses.page(draws(result, form, draws, htmx != null));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, draws(result, form.refused(refusal), List.of(), htmx != null));
        }
    }

    private static TemplateInstance draws(OpenResult result, Form form, List<int[]> sets, boolean fragment) {
        List<Draw> draws = sets.stream()
                .map(set -> new Draw(
                        set.length == 0 ? "nothing" : result.names().list(set, MOST_PLACES_SHOWN),
                        ResultView.numbers(set)))
                .toList();
        return fragment ? Templates.draws$drawn(form, draws) : Templates.draws(result, form, draws);
    }

    @GET
    @Path("{id}/delete")
    public Response deleteForm(UUID id) {
        return Responses.page(deletion.ask("result", results.editable(id).name, "/results/" + id, id));
    }

    @POST
    @Path("{id}/delete")
    public Response delete(UUID id) {
        results.delete(id);
        return Responses.seeOther("/results");
    }
}
