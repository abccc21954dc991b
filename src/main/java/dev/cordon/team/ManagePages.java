package dev.cordon.team;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.web.Deletion;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Function;

/** The pages that rename, copy and delete a row, below the path of the class that extends this one. */
public abstract class ManagePages<E extends Owned> {

    @CheckedTemplate(basePath = "team")
    static class Templates {
        static native TemplateInstance rename(Subject thing, Form form);

        static native TemplateInstance copy(Subject thing, Form form);
    }

    /** What a form is about. It posts to {@code path/rename} or {@code path/copy}. */
    public record Subject(String kind, String name, String path) {}

    @Inject
    Deletion deletion;

    private final String kind;
    private final Function<E, String> name;

    protected ManagePages(String kind, Function<E, String> name) {
        this.kind = kind;
        this.name = name;
    }

    protected abstract Manageable<E> rows();

    @GET
    @Path("{id}/rename")
    public Response renameForm(UUID id) {
        Subject subject = subject(id);
        return Responses.page(Templates.rename(subject, new Form().with("name", subject.name())));
    }

    @POST
    @Path("{id}/rename")
    public Response rename(UUID id, Form form) {
        try {
            return Responses.seeOther(path(rows().rename(id, form.value("name")).id));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, Templates.rename(subject(id), form.refused(refusal)));
        }
    }

    @GET
    @Path("{id}/copy")
    public Response copyForm(UUID id) {
        return Responses.page(Templates.copy(subject(id), new Form().with("team", rows().editable(id).teamId)));
    }

    @POST
    @Path("{id}/copy")
    public Response copy(UUID id, Form form) {
        try {
            return Responses.seeOther(path(rows().copy(id, form.id("team"), form.value("name")).id));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, Templates.copy(subject(id), form.refused(refusal)));
        }
    }

    @GET
    @Path("{id}/delete")
    public Response deleteForm(UUID id) {
        return Responses.page(deletion.ask(kind, subject(id).name(), path(id), id));
    }

    @POST
    @Path("{id}/delete")
    public Response delete(UUID id) {
        rows().delete(id);
        return Responses.seeOther("/" + kind + "s");
    }

    private Subject subject(UUID id) {
        return new Subject(kind, name.apply(rows().editable(id)), path(id));
    }

    private String path(UUID id) {
        return "/" + kind + "s/" + id;
    }
}
