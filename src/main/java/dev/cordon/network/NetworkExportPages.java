package dev.cordon.network;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The downloads on a network's page. */
@Path("/networks")
class NetworkExportPages {
    @Inject
    NetworkExports exports;

    @GET
    @Path("{id}/export.{format}")
    public Response export(UUID id, String format, @RestQuery @Nullable Integer version) {
        return exports.download(id, format, version);
    }
}
