package dev.cordon.map;

import dev.cordon.format.NetworkData;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.platform.paging.Slice;
import dev.cordon.scenario.Scenarios;
import dev.cordon.team.Search;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The map of a network. */
@Path("/networks")
class NetworkMapPages {
    @Inject
    Networks networks;

    @Inject
    Scenarios scenarios;

    @GET
    @Path("{id}/map")
    @Produces(MediaType.APPLICATION_JSON)
    public Response map(
            UUID id, @RestQuery @Nullable Integer version, @RestQuery @Nullable String family, UriInfo uri) {
        Network network = networks.get(id);
        NetworkData data = networks.data(networks.version(network, version));
        FamilyType drawnAs = Stream.of(FamilyType.values())
                .filter(type -> type.key().equals(family))
                .findAny()
                .orElseGet(() -> usualFamily(network, data));
        return MapData.ofNetwork(data, drawnAs).answer(uri);
    }

    /** Links do not say whether they are roads or an order, but the network's newest scenario does. */
    private FamilyType usualFamily(Network network, NetworkData data) {
        return scenarios.list(Search.of(null, null, new Slice(0, 1)).where("networkId", network.id)).items().stream()
                .map(scenario -> Definition.stored(scenario.definition).family().type())
                .findFirst()
                .orElse(data.linkCount() == 0 ? FamilyType.SETS : FamilyType.PATHS);
    }
}
