package dev.cordon.network;

import dev.cordon.download.Download;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/networks")
@Tag(name = "Networks")
class NetworkExportApi {
    @Inject
    NetworkExports exports;

    @GET
    @Path("{id}/export.{format}")
    @Operation(
            summary = "Download a network: the latest version, or the one named",
            description =
                    "Each file imports as the same network. CSV is a zip of tables where nodes or sets have data of their own.")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "NetworkDocument")),
                @Content(mediaType = Download.CSV),
                @Content(mediaType = "application/zip"),
                @Content(mediaType = "application/graphml+xml")
            })
    public Response export(
            UUID id,
            @Parameter(
                            schema =
                                    @Schema(
                                            type = SchemaType.STRING,
                                            enumeration = {"json", "csv", "graphml"}))
                    @RestPath
                    String format,
            @RestQuery @Nullable Integer version) {
        return exports.download(id, format, version);
    }
}
