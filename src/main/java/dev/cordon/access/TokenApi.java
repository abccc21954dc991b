package dev.cordon.access;

import dev.cordon.account.Account;
import dev.cordon.account.Accounts;
import dev.cordon.account.ApiTokens;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.ListParameters;
import dev.cordon.team.Caller;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/tokens")
@Tag(name = "Tokens")
class TokenApi {
    private static final String BASIC = "Basic ";

    record TokenRequest(@Nullable String name) {}

    record TokenSummary(UUID id, String name, Instant createdAt) {}

    @Inject
    Accounts accounts;

    @Inject
    ApiTokens tokens;

    @Inject
    Caller caller;

    @POST
    @Anonymous
    @SecurityRequirement(name = "password")
    @Operation(summary = "Trade an email and password, sent as HTTP Basic, for a token that is shown only once")
    @RequestBody(required = false)
    @AlsoRefuses(429)
    public ApiTokens.Issued issue(@Nullable TokenRequest request, HttpHeaders headers) {
        Account account = authenticate(headers.getHeaderString(HttpHeaders.AUTHORIZATION));
        return tokens.issue(account.id, request == null ? null : request.name());
    }

    @GET
    @Operation(summary = "List the caller's tokens")
    public Items<TokenSummary> list(@BeanParam ListParameters list) {
        return Items.of(tokens.of(caller.account().id), list.slice())
                .map(token -> new TokenSummary(token.id, token.name, token.createdAt));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a token")
    public void revoke(UUID id) {
        tokens.revoke(caller.account().id, id);
    }

    private Account authenticate(@Nullable String authorization) {
        String pair = credentials(authorization);
        int colon = pair.indexOf(':');
        if (colon < 0) {
            throw new Refusal(401, "", "The request has no email and password. Send them as HTTP Basic.");
        }
        return accounts.authenticate(pair.substring(0, colon), pair.substring(colon + 1));
    }

    private static String credentials(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return "";
        }
        try {
            return new String(
                    Base64.getDecoder()
                            .decode(authorization.substring(BASIC.length()).strip()),
                    StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }
}
