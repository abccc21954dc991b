package dev.cordon.access;

import dev.cordon.account.ApiToken;
import dev.cordon.account.ApiTokens;
import dev.cordon.platform.Form;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Responses;
import dev.cordon.team.Caller;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;

/** The caller's own account and its API tokens. */
@Path("/account")
class AccountPages {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance account(Form form, List<ApiToken> tokens, String secret);
    }

    @Inject
    ApiTokens tokens;

    @Inject
    Caller caller;

    @GET
    public Response show() {
        return Responses.page(page(new Form(), ""));
    }

    /** Answers with the page itself, since a redirect would have to carry the secret. */
    @POST
    @Path("tokens")
    public Response issue(Form form) {
        try {
            return Responses.page(page(
                    new Form(),
                    tokens.issue(caller.account().id, form.value("name")).token()));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, page(form.refused(refusal), ""));
        }
    }

    @POST
    @Path("tokens/{id}/revoke")
    public Response revoke(UUID id) {
        tokens.revoke(caller.account().id, id);
        return Responses.seeOther("/account");
    }

    private TemplateInstance page(Form form, String secret) {
        return Templates.account(form, tokens.of(caller.account().id), secret);
    }
}
