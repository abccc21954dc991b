package dev.cordon.result;

import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
import dev.cordon.result.Comparison.PlaceChange;
import dev.cordon.team.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Two results side by side. */
@Path("/results")
class ComparisonPages {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance chooseOther(Result first, TableState table, Items<Result> others);

        static native TemplateInstance comparison(
                OpenResult first,
                OpenResult second,
                Comparison comparison,
                TableState table,
                Items<PlaceChange> places);
    }

    @Inject
    Results results;

    @GET
    @Path("{id}/comparison")
    public Response compare(UUID id, @RestQuery @Nullable UUID with, UriInfo uri) {
        if (with == null) {
            Result first = results.get(id);
            TableState table = new TableState(uri, "-createdAt");
            return Responses.page(Templates.chooseOther(first, table, results.list(Search.of(first.teamId, table))));
        }
        OpenResult first = results.open(id);
        OpenResult second = results.open(with);
        Comparison comparison = Comparison.of(first, second);
        TableState table = new TableState(uri, "", "", 15);
        String filter = table.filter().toLowerCase(Locale.ROOT);
        List<PlaceChange> places = comparison.places().stream()
                .filter(change -> change.place().toLowerCase(Locale.ROOT).contains(filter))
                .toList();
        return Responses.page(Templates.comparison(first, second, comparison, table, Items.of(places, table.slice())));
    }
}
