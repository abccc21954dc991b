package dev.cordon.report;

import dev.cordon.download.Download;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.report.pdf.PdfReport;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/results")
@Tag(name = "Reports")
class ReportApi {
    @Inject
    Reports reports;

    @GET
    @Path("{id}/report.pdf")
    @Operation(summary = "A report for a manager")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = Download.PDF))
    public Response pdf(UUID id) {
        return reports.download(id, PdfReport::of);
    }

    @GET
    @Path("{id}/report.xlsx")
    @Operation(summary = "A workbook with a sheet for each table")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = Download.XLSX))
    public Response xlsx(UUID id) {
        return reports.download(id, report -> new ReportTables(report).xlsx());
    }

    @GET
    @Path("{id}/report.csv")
    @Operation(
            summary = "One table as CSV",
            description = "`table` is `elements`, `sets`, `checkpoints`, `routes`, `steps`, `witness`, `summary`,"
                    + " `inputs` or `checks`. The default is `elements` or, where there is no plan, `witness`.")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = Download.CSV))
    public Response csv(UUID id, @RestQuery @Nullable String table) {
        return reports.download(id, report -> new ReportTables(report).csv(table));
    }

    @GET
    @Path("{id}/report.geojson")
    @Operation(summary = "Every node and link with its part in the result; 409 without coordinates")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content = @Content(mediaType = Download.GEOJSON, schema = @Schema(ref = "FeatureCollection")))
    @AlsoRefuses(409)
    public Response geoJson(UUID id) {
        return reports.download(id, GeoJsonReport::of);
    }

    @GET
    @Path("{id}/report.json")
    @Operation(summary = "The inputs, the implicit plan and the certificate: all that is needed to check it again")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "Report")))
    public Response json(UUID id) {
        return reports.download(id, Report::json);
    }
}
