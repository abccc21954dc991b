package dev.cordon.access;

import dev.cordon.account.Account;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.IssuedLink;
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
import java.util.UUID;

/** The administrator's list of accounts. */
@Path("/accounts")
class AdministrationPages {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance accounts(TableState table, Items<Account> accounts);

        static native TemplateInstance resetLink(IssuedLink link);
    }

    @Inject
    Administration administration;

    @GET
    public Response list(UriInfo uri) {
        TableState table = new TableState(uri, "");
        return Responses.page(Templates.accounts(table, administration.accounts(table.filter(), table.slice())));
    }

    @POST
    @Path("{id}/reset-links")
    public Response resetLink(UUID id, UriInfo uri) {
        return Responses.page(Templates.resetLink(administration.resetLink(id).absolute(uri)));
    }
}
