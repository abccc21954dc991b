package dev.cordon.map;

import dev.cordon.network.Networks;
import dev.cordon.planning.definition.Definition;
import dev.cordon.scenario.Scenario;
import dev.cordon.scenario.Scenarios;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;

/** The map of a scenario, on its network's latest version. */
@Path("/scenarios")
class ScenarioMapPages {
    @Inject
    Networks networks;

    @Inject
    Scenarios scenarios;

    @GET
    @Path("{id}/map")
    @Produces(MediaType.APPLICATION_JSON)
    public Response map(UUID id, UriInfo uri) {
        Scenario scenario = scenarios.get(id);
        return MapData.ofScenario(
                        networks.data(networks.get(scenario.networkId)), Definition.stored(scenario.definition))
                .answer(uri);
    }
}
