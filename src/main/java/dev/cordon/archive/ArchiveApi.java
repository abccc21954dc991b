package dev.cordon.archive;

import dev.cordon.platform.TemporaryFile;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.team.Team;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/teams")
@Tag(name = "Teams")
class ArchiveApi {
    record ImportedTeam(UUID id, String name) {}

    @Inject
    Archives archives;

    @GET
    @Path("{id}/archive")
    @Operation(summary = "Everything that a team has, as one file; for owners")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = Archives.TYPE))
    @AlsoRefuses(403)
    public Response export(UUID id) {
        return archives.export(id);
    }

    @POST
    @Path("import")
    @ResponseStatus(201)
    @Consumes({MediaType.APPLICATION_OCTET_STREAM, Archives.TYPE})
    @Operation(
            summary = "Make a new team from an archive, whole or not at all",
            description = "The caller becomes its owner and only member. Every result is checked again.")
    public ImportedTeam restore(@RestQuery @Nullable String name, InputStream body) throws IOException {
        try (TemporaryFile file = new TemporaryFile()) {
            Team team = archives.restore(file.fill(body), name);
            return new ImportedTeam(team.id, team.name);
        }
    }
}
