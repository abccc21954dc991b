package dev.cordon.map;

import dev.cordon.format.NetworkData;
import dev.cordon.network.importing.PreviewedNetworks;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.platform.web.Form;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.UUID;
import java.util.stream.Stream;

/** The map of an import that is not yet saved. */
@Path("/networks/import")
class PreviewMapPages {
    @Inject
    PreviewedNetworks previewed;

    @GET
    @Path("{id}/map")
    @Produces(MediaType.APPLICATION_JSON)
    public Response map(UUID id, UriInfo uri) throws IOException {
        Form query = new Form(uri.getQueryParameters());
        NetworkData data = previewed.get(id, query);
        FamilyType drawnAs = Stream.of(FamilyType.values())
                .filter(type -> query.is("family", type.key()))
                .findAny()
                .orElse(data.linkCount() == 0 ? FamilyType.SETS : FamilyType.PATHS);
        return MapData.ofNetwork(data, drawnAs).answer(uri);
    }
}
