package dev.cordon.scenario;

import dev.cordon.format.NetworkData;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.question.Facts;
import dev.cordon.planning.question.ScenarioProblem;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
import dev.cordon.team.Caller;
import dev.cordon.team.ManagePages;
import dev.cordon.team.Manageable;
import dev.cordon.team.Search;
import dev.cordon.trip.TripTableContents;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists, shows, renames, copies and deletes scenarios. */
@Path("/scenarios")
public class ScenarioPages extends ManagePages<Scenario> {
    @CheckedTemplate(basePath = "scenario")
    static class Templates {
        static native TemplateInstance list(TableState table, Items<Scenarios.Line> lines, @Nullable Network network);

        static native TemplateInstance recent(Network network, Items<Scenario> scenarios);

        static native TemplateInstance show(
                Scenario scenario, Network network, List<Facts.Fact> facts, List<String> warnings, String fault);
    }

    @Inject
    Scenarios scenarios;

    @Inject
    Networks networks;

    @Inject
    TripTableContents trips;

    @Inject
    Caller caller;

    ScenarioPages() {
        super("scenario", scenario -> scenario.name);
    }

    @Override
    protected Manageable<Scenario> rows() {
        return scenarios;
    }

    @GET
    public Response list(@RestQuery("network") @Nullable UUID networkId, UriInfo uri) {
        TableState table = new TableState(uri, "-updatedAt");
        Network network = networkId == null ? null : networks.get(networkId);
        Search search = Search.of(network == null ? caller.team().teamId() : network.teamId, table);
        return Responses.page(Templates.list(table, scenarios.lines(search.where("networkId", networkId)), network));
    }

    /** The part of a network's page that lists its scenarios. */
    @GET
    @Path("recent")
    public Response recent(@RestQuery("network") UUID networkId) {
        Network network = networks.get(networkId);
        Search search = Search.of(null, null, new Slice(0, 5)).where("networkId", network.id);
        return Responses.page(Templates.recent(network, scenarios.list(search)));
    }

    @GET
    @Path("{id}")
    public Response show(UUID id) {
        Scenario scenario = scenarios.get(id);
        Network network = networks.get(scenario.networkId);
        NetworkData data = networks.data(network);
        Definition definition = Definition.stored(scenario.definition);
        List<Facts.Fact> facts = Facts.of(definition, data, trips.source(network.id));
        try {
            return Responses.page(Templates.show(
                    scenario,
                    network,
                    facts,
                    ScenarioProblem.of(definition, data, trips.source(network.id))
                            .warnings(),
                    ""));
        } catch (Refusal outdated) {
            return Responses.page(Templates.show(scenario, network, facts, List.of(), outdated.detail()));
        }
    }

    static String path(Scenario scenario) {
        return "/scenarios/" + scenario.id;
    }
}
