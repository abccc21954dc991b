package dev.cordon.trip;

import dev.cordon.format.FormatException;
import dev.cordon.format.NetworkData;
import dev.cordon.format.TripData;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.Deletion;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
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

/** Lists, shows, downloads and deletes a network's trip tables. */
@Path("/networks/{network}/trips")
class TripPages {
    @CheckedTemplate(basePath = "trip")
    static class Templates {
        static native TemplateInstance list(Network network, List<TripTable> tables);

        static native TemplateInstance show(
                Network network, TripTable trips, String fault, TableState state, Items<TripPairs.Line> pairs);
    }

    @Inject
    Networks networks;

    @Inject
    TripTables tables;

    @Inject
    TripTableContents contents;

    /** The network's page takes its list from here. */
    @GET
    public Response list(UUID network) {
        return Responses.page(Templates.list(networks.get(network), tables.of(network)));
    }

    @GET
    @Path("{table}")
    public Response show(UUID network, String table, UriInfo uri) {
        TripTable row = tables.get(network, table);
        Network owner = networks.get(network);
        NetworkData latest = networks.data(owner);
        TripData data = contents.of(row);
        TableState state = new TableState(uri, "");
        return Responses.page(Templates.show(
                owner,
                row,
                fault(data, latest),
                state,
                new TripPairs(data, latest).find(state.filter(), state.slice())));
    }

    /** What the latest version of the network has taken from the table. */
    private static String fault(TripData data, NetworkData network) {
        try {
            return String.join(" ", data.on(network).warnings());
        } catch (FormatException nothingLeft) {
            return String.valueOf(nothingLeft.getMessage());
        }
    }

    @GET
    @Path("{table}/export.csv")
    public Response export(UUID network, String table) {
        TripTable row = tables.get(network, table);
        return TripPairs.csv(tables.download(row)).named(row.name);
    }

    @GET
    @Path("{table}/delete")
    public Response deleteForm(UUID network, String table) {
        TripTable row = tables.deletable(network, table);
        return Responses.page(Deletion.ask("trip table", row.name, row.path(), List.of()));
    }

    @POST
    @Path("{table}/delete")
    public Response delete(UUID network, String table) {
        tables.delete(network, table);
        return Responses.seeOther("/networks/" + network);
    }
}
