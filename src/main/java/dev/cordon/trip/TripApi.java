package dev.cordon.trip;

import dev.cordon.format.Preview;
import dev.cordon.format.TripData;
import dev.cordon.format.TripFiles;
import dev.cordon.format.TripPreview;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.network.importing.RequestFiles;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.ListParameters;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** {@link TripImportParameters} describes the corrections that the routes which read trips take. */
@Path(TripApi.PATH)
@Tag(name = "Trip tables")
class TripApi {
    static final String PATH = "/api/v1/networks/{network}/trips";

    record TripTableSummary(
            @Schema(description = "What a scenario names as `family.table`. A copy of the network keeps it.")
            String id,

            UUID network,
            String name,
            int pairCount,

            @Schema(description = "The number of travellers.")
            double total,

            @Schema(description = "How many pairs have a fare of their own.")
            int fareCount,

            List<String> warnings,
            Instant createdAt) {
        static TripTableSummary of(TripTable table) {
            return new TripTableSummary(
                    table.tableId,
                    table.networkId,
                    table.name,
                    table.pairCount,
                    table.total,
                    table.fareCount,
                    table.warningList(),
                    table.createdAt);
        }
    }

    record TripImportPreview(
            @Schema(description = "Why the file would be refused; null if it would be saved.") @Nullable
            String refusal,

            @Schema(description = "What would be saved; null if the file would be refused.") @Nullable
            ImportedTrips table,

            @Schema(description = "The places that match no node, up to 50, and those that a correction matched.")
            List<TripPreview.Unmatched> unmatched,

            @Schema(description = "Each correction that bears on this file, with its given or guessed value.")
            Map<String, String> settings,

            List<String> files,
            List<Preview.Sample> samples) {}

    record ImportedTrips(String name, int pairCount, double total, int fareCount, List<String> warnings) {}

    @Inject
    Networks networks;

    @Inject
    TripTables tables;

    @Inject
    TripImports imports;

    @POST
    @ResponseStatus(201)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Save a trip table",
            description = "Pairs without travellers, and from a place to itself, are left out and not counted.")
    @RequestBody(content = @Content(schema = @Schema(ref = "TripDocument")))
    public TripTableSummary create(UUID network, UriInfo uri, InputStream body) throws IOException {
        Network owner = networks.editable(network);
        try (RequestFiles files = new RequestFiles()) {
            files.append("trips.json", body);
            TripPreview read = imports.document(owner, files.files().get(0), parameters(uri));
            return TripTableSummary.of(tables.create(network, read.name(), read, "Saved through the API"));
        }
    }

    @POST
    @Path("import")
    @ResponseStatus(201)
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(
            summary = "Save a trip table from a file",
            description = "The format is told by content. To add a table of codes, or a GTFS feed for its fares, send a"
                    + " zip of them all. Answers 422 for a file that cannot be read, and 413 past a limit.")
    public TripTableSummary importFile(
            UUID network,
            @RestQuery @DefaultValue("upload") String filename,
            @RestQuery @Nullable String name,
            UriInfo uri,
            InputStream body)
            throws IOException {
        Network owner = networks.editable(network);
        try (RequestFiles files = new RequestFiles()) {
            files.append(Titles.fitted(filename, 200), body);
            TripPreview read = imports.preview(owner, files.files(), parameters(uri));
            return TripTableSummary.of(imports.save(owner, name, read, files.files()));
        }
    }

    @POST
    @Path("import/preview")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(
            summary = "Show how a file of trips would be read, without saving it",
            description = "Answers 200 for a file that would be refused too, with the guesses made before the refusal.")
    public TripImportPreview preview(
            UUID network, @RestQuery @DefaultValue("upload") String filename, UriInfo uri, InputStream body)
            throws IOException {
        Network owner = networks.editable(network);
        try (RequestFiles files = new RequestFiles()) {
            files.append(Titles.fitted(filename, 200), body);
            TripPreview read = imports.preview(owner, files.files(), parameters(uri));
            Map<String, String> settings = new LinkedHashMap<>();
            read.settings().forEach((option, value) -> settings.put(option.key(), value));
            TripData data = read.table();
            return new TripImportPreview(
                    read.refusal() == null ? null : read.refusal().getMessage(),
                    data == null
                            ? null
                            : new ImportedTrips(
                                    TripImports.usualName(read, files.files()),
                                    data.pairs().pairCount(),
                                    data.pairs().total(),
                                    data.fareCount(),
                                    read.warnings()),
                    read.unmatched(),
                    settings,
                    read.files(),
                    read.samples());
        }
    }

    @GET
    @Operation(summary = "A network's trip tables, newest first")
    public Items<TripTableSummary> list(UUID network, @BeanParam ListParameters list) {
        return tables.list(network, list.slice()).map(TripTableSummary::of);
    }

    @GET
    @Path("{table}")
    @Operation(summary = "A trip table's summary")
    public TripTableSummary get(UUID network, String table) {
        return TripTableSummary.of(tables.get(network, table));
    }

    @GET
    @Path("{table}/document")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "A trip table's pairs, by node id")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(ref = "TripDocument")))
    public StreamingOutput document(UUID network, String table) {
        TripTable row = tables.get(network, table);
        TripData data = tables.download(row);
        return out -> TripFiles.writeDocument(data, row.name, out);
    }

    @DELETE
    @Path("{table}")
    @Operation(
            summary = "Delete a trip table",
            description = "Answers 409 while a scenario or one of its jobs uses it.")
    public void delete(UUID network, String table) {
        tables.delete(network, table);
    }

    private static Map<String, String> parameters(UriInfo uri) {
        return new Form(uri.getQueryParameters()).firstValues();
    }
}
