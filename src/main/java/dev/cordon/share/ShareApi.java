package dev.cordon.share;

import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.IssuedLink;
import dev.cordon.platform.web.ListParameters;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/results")
@Tag(name = "Sharing")
class ShareApi {

    record ShareRequest(@Nullable Long days) {}

    record ShareSummary(UUID id, String author, Instant createdAt, Instant expiresAt) {}

    @Inject
    ShareLinks links;

    @POST
    @Path("{id}/shares")
    @ResponseStatus(201)
    @Operation(summary = "Make a read-only link to a result, which lasts 7 days unless `days` is given")
    @RequestBody(required = false)
    public IssuedLink share(UUID id, @Nullable ShareRequest request, UriInfo uri) {
        return links.issue(id, request == null ? null : request.days()).absolute(uri);
    }

    @GET
    @Path("{id}/shares")
    @Operation(summary = "List a result's links that still work")
    @AlsoRefuses(403)
    public Items<ShareSummary> list(UUID id, @BeanParam ListParameters list) {
        return Items.of(links.of(id), list.slice())
                .map(link -> new ShareSummary(link.id, link.author, link.createdAt, link.expiresAt));
    }

    @DELETE
    @Path("{id}/shares/{share}")
    @Operation(summary = "Revoke a link")
    public void revoke(UUID id, UUID share) {
        links.revoke(id, share);
    }
}
