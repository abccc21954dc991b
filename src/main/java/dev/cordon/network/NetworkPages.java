package dev.cordon.network;

import dev.cordon.format.NetworkData;
import dev.cordon.platform.Deletion;
import dev.cordon.platform.Form;
import dev.cordon.platform.Items;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Responses;
import dev.cordon.platform.TableState;
import dev.cordon.team.Caller;
import dev.cordon.team.Filing;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists, shows, renames, copies and deletes networks. */
@Path("/networks")
class NetworkPages {
    private static final int ROWS = 10;

    @CheckedTemplate(basePath = "network")
    static class Templates {
        static native TemplateInstance list(TableState table, Items<Network> networks);

        static native TemplateInstance show(
                Network network, NetworkVersion version, ElementTable links, ElementTable nodes, SetTable sets);

        static native TemplateInstance history(Network network, TableState table, Items<NetworkVersion> versions);
    }

    record SetLine(String id, String members, int[] nodes) {
        /** For the map, which lights them up. */
        public String elements() {
            return IntStream.of(nodes).mapToObj(String::valueOf).collect(Collectors.joining(" "));
        }
    }

    record SetTable(TableState state, Items<SetLine> lines) {}

    @Inject
    Networks networks;

    @Inject
    Deletion deletion;

    @Inject
    Caller caller;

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

    @GET
    @Path("{id}/rename")
    public Response renameForm(UUID id) {
        Network network = networks.editable(id);
        return Responses.page(filing(network).rename(new Form().with("name", network.name)));
    }

    @POST
    @Path("{id}/rename")
    public Response rename(UUID id, Form form) {
        try {
            return Responses.seeOther(path(networks.rename(id, form.value("name"))));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, filing(networks.editable(id)).rename(form.refused(refusal)));
        }
    }

    @GET
    @Path("{id}/copy")
    public Response copyForm(UUID id) {
        Network network = networks.editable(id);
        return Responses.page(filing(network).copy(new Form().with("team", network.teamId)));
    }

    @POST
    @Path("{id}/copy")
    public Response copy(UUID id, Form form) {
        try {
            return Responses.seeOther(path(networks.copy(id, form.id("team"), form.value("name"))));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, filing(networks.editable(id)).copy(form.refused(refusal)));
        }
    }

    @GET
    @Path("{id}/delete")
    public Response deleteForm(UUID id) {
        Network network = networks.editable(id);
        return Responses.page(deletion.ask("network", network.name, path(network), id));
    }

    @POST
    @Path("{id}/delete")
    public Response delete(UUID id) {
        networks.delete(id);
        return Responses.seeOther("/networks");
    }

    private static Filing filing(Network network) {
        return new Filing("network", network.name, path(network));
    }

    private static String path(Network network) {
        return "/networks/" + network.id;
    }
}
