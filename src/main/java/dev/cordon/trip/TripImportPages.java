package dev.cordon.trip;

import dev.cordon.format.TripOption;
import dev.cordon.format.TripPreview;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.network.importing.NetworkUpload;
import dev.cordon.network.importing.NetworkUploads;
import dev.cordon.network.importing.PostedFiles;
import dev.cordon.network.importing.RequestFiles;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Uploads files of trips, previews them, and saves them. The corrections so far are in the preview's address. */
@Path("/networks/{network}/trips/import")
class TripImportPages {
    /** The server takes no longer address, so a preview with more corrections than this is the answer to its form. */
    private static final int LONGEST_QUERY = 3_500;

    @CheckedTemplate(basePath = "trip")
    static class Templates {
        static native TemplateInstance upload(Network network, Form form);

        static native TemplateInstance preview(
                Network network, String path, UUID upload, List<String> files, TripImportView view, Form form);
    }

    @Inject
    Networks networks;

    @Inject
    NetworkUploads uploads;

    @Inject
    TripImports imports;

    @GET
    public Response form(UUID network) {
        return Responses.page(Templates.upload(networks.editable(network), new Form()));
    }

    @POST
    public Response upload(UUID network, Form form) throws IOException {
        Network owner = networks.editable(network);
        try {
            return Responses.seeOther(path(uploads.start(owner, form)));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, Templates.upload(owner, form.refused(refusal)));
        }
    }

    @GET
    @Path("{id}")
    public Response preview(UUID network, UUID id, UriInfo uri) throws IOException {
        return show(networks.get(network), upload(network, id), new Form(uri.getQueryParameters()));
    }

    private Response show(Network network, NetworkUpload upload, Form form) throws IOException {
        try (RequestFiles files = new RequestFiles()) {
            uploads.copy(upload, files);
            TripPreview preview = imports.preview(network, files.files(), form.firstValues());
            return Responses.page(page(network, upload, files, preview, form));
        }
    }

    /** Takes any change to the files, and shows the preview again with the form's corrections. */
    @POST
    @Path("{id}")
    public Response update(UUID network, UUID id, Form form) throws IOException {
        NetworkUpload upload = upload(network, id);
        uploads.changeFiles(upload, form);
        Set<String> keys = Stream.of(TripOption.values()).map(TripOption::key).collect(Collectors.toSet());
        String query = form.fields().stream()
                .filter(field -> field.equals("name") || keys.contains(field) || field.startsWith(TripOption.PLACE))
                .filter(field -> !form.value(field).isBlank())
                .map(field -> Responses.encode(field) + "=" + Responses.encode(Titles.fitted(form.value(field), 300)))
                .collect(Collectors.joining("&"));
        return query.length() > LONGEST_QUERY
                ? show(networks.get(network), upload, form)
                : Responses.seeOther(path(upload) + (query.isEmpty() ? "" : "?" + query));
    }

    @POST
    @Path("{id}/save")
    public Response save(UUID network, UUID id, Form form) throws IOException {
        NetworkUpload upload = upload(network, id);
        Network owner = networks.get(network);
        uploads.changeFiles(upload, form);
        try (RequestFiles files = new RequestFiles()) {
            uploads.copy(upload, files);
            TripPreview preview = imports.preview(owner, files.files(), form.firstValues());
            try {
                if (preview.refusal() == null && !preview.question().isEmpty()) {
                    throw Refusal.invalid(TripOption.ROWS.key(), "Say what the rows of the matrix are, then save.");
                }
                TripTable saved = Refusal.blaming(
                        "files",
                        () -> uploads.finish(
                                id, () -> imports.save(owner, form.value("name"), preview, files.files())));
                return Responses.seeOther(saved.path());
            } catch (Refusal refusal) {
                Form shown = preview.refusal() == null ? form.refused(refusal) : form;
                return Responses.refused(refusal, page(owner, upload, files, preview, shown));
            }
        }
    }

    private NetworkUpload upload(UUID network, UUID id) {
        NetworkUpload upload = uploads.get(id);
        if (!network.equals(upload.networkId)) {
            throw Refusal.notFound("upload");
        }
        return upload;
    }

    private TemplateInstance page(
            Network network, NetworkUpload upload, RequestFiles files, TripPreview preview, Form form)
            throws IOException {
        TripImportView view = new TripImportView(
                preview, networks.data(network), form, TripImports.usualName(preview, files.files()));
        return Templates.preview(network, path(upload), upload.id, PostedFiles.shown(files, form), view, form);
    }

    private static String path(NetworkUpload upload) {
        return "/networks/" + upload.networkId + "/trips/import/" + upload.id;
    }
}
