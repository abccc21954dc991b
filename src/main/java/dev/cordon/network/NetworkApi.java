package dev.cordon.network;

import dev.cordon.format.Imported;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkDocument;
import dev.cordon.platform.database.StoredEntity;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.web.ListParameters;
import dev.cordon.platform.web.RenameRequest;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.CopyRequest;
import dev.cordon.team.SearchParameters;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/networks")
@Tag(name = "Networks")
class NetworkApi {

    record VersionSummary(
            int version, int nodeCount, int linkCount, int setCount, String note, String author, Instant createdAt) {}

    @Inject
    Networks networks;

    @Inject
    ActivityLog log;

    @POST
    @ResponseStatus(201)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Save a network document")
    @RequestBody(content = @Content(schema = @Schema(ref = "NetworkDocument")))
    public NetworkSummary create(@RestQuery @Nullable UUID team, InputStream body) throws IOException {
        Imported document = NetworkDocument.read(body);
        UUID owner = document.team() == null ? team : StoredEntity.parseId(document.team(), "team");
        return summary(networks.create(owner, null, new Draft(document, "Saved through the API")));
    }

    @GET
    @Operation(summary = "List and search networks")
    public Items<NetworkSummary> list(@BeanParam SearchParameters parameters) {
        return NetworkSummary.of(networks.list(parameters.search()), networks);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A network's summary")
    public NetworkSummary get(UUID id) {
        return summary(networks.get(id));
    }

    @GET
    @Path("{id}/document")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "A network's document: the latest version, or the one named")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(ref = "NetworkDocument")))
    public StreamingOutput document(UUID id, @RestQuery @Nullable Integer version) {
        Network network = networks.get(id);
        NetworkData data = networks.data(networks.version(network, version));
        log.record("downloaded", "network", network, network.name);
        return out -> NetworkDocument.write(data, network.name, out);
    }

    @PUT
    @Path("{id}/document")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Make a new version",
            description = "With `base`, answers 409 unless that is still the latest version. The name stays.")
    @RequestBody(content = @Content(schema = @Schema(ref = "NetworkDocument")))
    public NetworkSummary edit(UUID id, @RestQuery @Nullable Integer base, InputStream body) throws IOException {
        networks.editable(id);
        return summary(networks.edit(id, base, new Draft(NetworkDocument.read(body), "Edited through the API")));
    }

    @GET
    @Path("{id}/versions")
    @Operation(summary = "A network's versions, newest first")
    public Items<VersionSummary> versions(UUID id, @BeanParam ListParameters list) {
        return networks.versions(networks.get(id), list.slice())
                .map(version -> new VersionSummary(
                        version.number,
                        version.nodeCount,
                        version.linkCount,
                        version.setCount,
                        version.note,
                        version.author,
                        version.createdAt));
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Rename a network")
    public NetworkSummary rename(UUID id, @Nullable RenameRequest request) {
        return summary(networks.rename(id, JsonText.required(request).name()));
    }

    @POST
    @Path("{id}/copies")
    @ResponseStatus(201)
    @Operation(summary = "Copy a network's latest version and its trip tables, within its team or to another")
    @RequestBody(required = false)
    public NetworkSummary copy(UUID id, @Nullable CopyRequest request) {
        CopyRequest copy = CopyRequest.orDefault(request);
        return summary(networks.copy(id, copy.team(), copy.name()));
    }

    @POST
    @Path("{id}/split")
    @Operation(summary = "Make a new version in which each two-way link is two one-way links")
    public NetworkSummary split(UUID id) {
        return summary(networks.splitTwoWayLinks(id));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a network with its trip tables, scenarios, jobs and results")
    public void delete(UUID id) {
        networks.delete(id);
    }

    private NetworkSummary summary(Network network) {
        return NetworkSummary.of(network, networks);
    }
}
