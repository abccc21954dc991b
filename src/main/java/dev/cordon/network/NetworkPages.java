package dev.cordon.network;

import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
import dev.cordon.team.Caller;
import dev.cordon.team.ManagePages;
import dev.cordon.team.Manageable;
import dev.cordon.team.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists, shows, renames, copies and deletes networks. */
@Path("/networks")
class NetworkPages extends ManagePages<Network> {
    private static final int ROWS = 10;

    @CheckedTemplate(basePath = "network")
    static class Templates {
        static native TemplateInstance list(TableState table, Items<Network> networks);

        static native TemplateInstance show(
                Network network, NetworkVersion version, ElementTable links, ElementTable nodes, SetTable sets);

        static native TemplateInstance history(Network network, TableState table, Items<NetworkVersion> versions);
    }

    record SetLine(String id, String members, int[] nodes) {
        /** For the map, which lights up the first 5,000. */
        public String elements() {
            return IntStream.of(nodes).limit(5000).mapToObj(String::valueOf).collect(Collectors.joining(" "));
        }
    }

    record SetTable(TableState state, Items<SetLine> lines) {}

    @Inject
    Networks networks;

    @Inject
    Caller caller;

    NetworkPages() {
        super("network", network -> network.name);
    }

    @Override
    protected Manageable<Network> rows() {
        return networks;
    }

    @GET
    public Response list(UriInfo uri) {
        TableState table = new TableState(uri, "-updatedAt");
        return Responses.page(
                Templates.list(table, networks.list(Search.of(caller.team().teamId(), table))));
    }

    @GET
    @Path("{id}")
    public Response show(UUID id, @RestQuery @Nullable Integer version, UriInfo uri) {
        Network network = networks.get(id);
        NetworkVersion shown = networks.version(network, version);
        NetworkData data = networks.data(shown);
        return Responses.page(Templates.show(
                network,
                shown,
                ElementTable.ofLinks(data, new TableState(uri, "links-", "", ROWS)),
                ElementTable.ofNodes(data, new TableState(uri, "nodes-", "", ROWS)),
                sets(data, new TableState(uri, "sets-", "", ROWS))));
    }

    private static SetTable sets(NetworkData data, TableState state) {
        ElementNames names = new ElementNames(data);
        List<SetLine> lines = IntStream.range(
                        state.slice().from(data.setCount()), state.slice().to(data.setCount()))
                .mapToObj(
                        set -> new SetLine(data.setId(set), names.list(data.setMembers(set), 20), data.setMembers(set)))
                .toList();
        return new SetTable(state, new Items<>(data.setCount(), lines));
    }

    @GET
    @Path("{id}/versions")
    public Response history(UUID id, UriInfo uri) {
        Network network = networks.get(id);
        TableState table = new TableState(uri, "");
        return Responses.page(Templates.history(network, table, networks.versions(network, table.slice())));
    }
}
