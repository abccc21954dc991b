package dev.cordon.map;

import dev.cordon.result.OpenResult;
import dev.cordon.result.Results;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The map of a result, or of what changed since another. */
@Path("/results")
class ResultMapPages {
    @Inject
    Results results;

    @GET
    @Path("{id}/map")
    @Produces(MediaType.APPLICATION_JSON)
    public Response map(UUID id, @RestQuery @Nullable UUID against, UriInfo uri) {
        OpenResult result = results.open(id);
        MapData map = against == null ? MapData.ofResult(result) : MapData.ofComparison(result, results.open(against));
        return map.answer(uri);
    }
}
