package dev.cordon.help;

import dev.cordon.access.Anonymous;
import dev.cordon.platform.web.Responses;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The manual is open to strangers, since the reader of a shared result needs it too. */
@Path("/help")
class HelpPages {
    @CheckedTemplate(basePath = "help")
    static class Templates {
        static native TemplateInstance page(Manual.Page page, boolean contents);
    }

    @GET
    @Anonymous
    public Response contents() {
        return Responses.page(Templates.page(Manual.contents(), true));
    }

    @GET
    @Anonymous
    @Path("{name}")
    public Response page(String name) {
        if (name.endsWith(".png")) {
            return Response.ok(Manual.file(name), "image/png").build();
        }
        return Manual.movedTo(name)
                .map(Responses::seeOther)
                .orElseGet(() -> Responses.page(Templates.page(Manual.page(name), false)));
    }
}
