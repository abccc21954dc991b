package dev.cordon.access;

import dev.cordon.account.Account;
import dev.cordon.account.PasswordChanges;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.IssuedLink;
import dev.cordon.platform.web.ListParameters;
import dev.cordon.team.Caller;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/accounts")
@Tag(name = "Accounts")
class AccountApi {

    record AccountSummary(UUID id, String email, boolean administrator) {
        static AccountSummary of(Account account) {
            return new AccountSummary(account.id, account.email, account.administrator);
        }
    }

    record PasswordRequest(
            @Schema(required = true) @Nullable String current,
            @Schema(required = true) @Nullable String password) {}

    @Inject
    PasswordChanges passwords;

    @Inject
    Administration administration;

    @Inject
    Caller caller;

    @GET
    @Path("me")
    @Operation(summary = "The caller's account")
    public AccountSummary me() {
        return AccountSummary.of(caller.account());
    }

    @PUT
    @Path("me/password")
    @Operation(summary = "Change the caller's password; browser sessions end, and tokens stay")
    @AlsoRefuses(429)
    public void changePassword(@Nullable PasswordRequest request) {
        PasswordRequest change = JsonText.required(request);
        passwords.change(
                caller.account(), Objects.toString(change.current(), ""), Objects.toString(change.password(), ""));
    }

    @GET
    @Operation(summary = "List all accounts (administrator only)")
    @AlsoRefuses(403)
    public Items<AccountSummary> list(@RestQuery @DefaultValue("") String q, @BeanParam ListParameters list) {
        return administration.accounts(q, list.slice()).map(AccountSummary::of);
    }

    @POST
    @Path("{id}/reset-links")
    @ResponseStatus(201)
    @Operation(summary = "Make a link that sets an account's password once, within a day (administrator only)")
    public IssuedLink resetLink(UUID id, UriInfo uri) {
        return administration.resetLink(id).absolute(uri);
    }
}
