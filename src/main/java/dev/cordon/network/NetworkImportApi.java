package dev.cordon.network;

import dev.cordon.format.ImportOptions;
import dev.cordon.format.Imported;
import dev.cordon.format.NetworkFiles;
import dev.cordon.format.SourceFile;
import dev.cordon.team.Caller;
import dev.cordon.team.Role;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/networks/import")
@Tag(name = "Networks")
class NetworkImportApi {
    @Inject
    Networks networks;

    @Inject
    Caller caller;

    @POST
    @ResponseStatus(201)
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Save a network from a file")
    public NetworkSummary importFile(
            @RestQuery @DefaultValue("upload") String filename,
            @RestQuery @Nullable String name,
            @RestQuery @Nullable UUID team,
            InputStream body)
            throws IOException {
        caller.require(team, Role.EDITOR);
        java.nio.file.Path file = Files.createTempFile("cordon-import", null);
        try {
            Files.copy(body, file, StandardCopyOption.REPLACE_EXISTING);
            Imported imported = NetworkFiles.read(List.of(new SourceFile(filename, file)), ImportOptions.NONE);
            return NetworkSummary.of(
                    networks.create(team, name, new Draft(imported, "Imported " + filename)), networks);
        } finally {
            Files.delete(file);
        }
    }
}
