package dev.cordon.report;

import dev.cordon.report.pdf.PdfReport;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The downloads of a result's page: those of {@link ReportApi}, for a caller known by the cookie. */
@Path("/results")
class ReportPages {
    @Inject
    Reports reports;

    @GET
    @Path("{id}/report.pdf")
    public Response pdf(UUID id) {
        return reports.download(id, PdfReport::of);
    }

    @GET
    @Path("{id}/report.xlsx")
    public Response xlsx(UUID id) {
        return reports.download(id, report -> new ReportTables(report).xlsx());
    }

    @GET
    @Path("{id}/report.csv")
    public Response csv(UUID id, @RestQuery @Nullable String table) {
        return reports.download(id, report -> new ReportTables(report).csv(table));
    }

    @GET
    @Path("{id}/report.geojson")
    public Response geoJson(UUID id) {
        return reports.download(id, GeoJsonReport::of);
    }

    @GET
    @Path("{id}/report.json")
    public Response json(UUID id) {
        return reports.download(id, Report::json);
    }
}
