package dev.cordon.report;

import dev.cordon.planning.report.ReportCheck;
import dev.cordon.planning.report.Verdict;
import dev.cordon.platform.TemporaryFile;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/reports/check")
@Tag(name = "Reports")
class CheckApi {

    @POST
    @Consumes({MediaType.APPLICATION_JSON, MediaType.APPLICATION_OCTET_STREAM})
    @Operation(
            summary = "Check a JSON report again, without solving",
            description = "A report that fails is a 200 with `valid` false; a file that is no report is a 422.")
    @RequestBody(
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema =
                                @Schema(
                                        type = SchemaType.OBJECT,
                                        description = "A `Report`, or one that was tampered with.")),
                @Content(
                        mediaType = MediaType.APPLICATION_OCTET_STREAM,
                        schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    public Verdict check(InputStream body) throws IOException {
        try (TemporaryFile file = new TemporaryFile()) {
            return ReportCheck.of(file.fill(body));
        }
    }
}
