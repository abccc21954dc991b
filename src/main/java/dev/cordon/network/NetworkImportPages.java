package dev.cordon.network;

import dev.cordon.format.ImportOptions;
import dev.cordon.format.Imported;
import dev.cordon.format.NetworkFiles;
import dev.cordon.format.SourceFile;
import dev.cordon.platform.Form;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Responses;
import dev.cordon.team.Caller;
import dev.cordon.team.Role;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Uploads a network. */
@Path("/networks/import")
class NetworkImportPages {
    @CheckedTemplate(basePath = "network")
    static class Templates {
        static native TemplateInstance upload(Form form);
    }

    @Inject
    Networks networks;

    @Inject
    Caller caller;

    @GET
    public Response form() {
        caller.require(null, Role.EDITOR);
        return Responses.page(Templates.upload(new Form()));
    }

    @POST
    public Response upload(@RestForm @DefaultValue("") String name, @RestForm List<FileUpload> files) {
        caller.require(null, Role.EDITOR);
        try {
            List<SourceFile> sources = files.stream()
                    .map(file -> new SourceFile(file.fileName(), file.uploadedFile()))
                    .toList();
            Imported imported = Refusal.blaming("files", () -> NetworkFiles.read(sources, ImportOptions.NONE));
            Draft draft = new Draft(imported, "Imported " + sources.get(0).name());
            return Responses.seeOther("/networks/" + networks.create(null, name, draft).id);
        } catch (Refusal refusal) {
            return Responses.refused(
                    refusal, Templates.upload(new Form().with("name", name).refused(refusal)));
        }
    }
}
