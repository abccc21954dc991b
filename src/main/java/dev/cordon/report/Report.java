package dev.cordon.report;

import dev.cordon.download.Download;
import dev.cordon.planning.report.JsonReport;
import dev.cordon.result.OpenResult;
import dev.cordon.result.ResultSummary;
import jakarta.ws.rs.core.MediaType;

/** What every report is made from. */
public record Report(OpenResult result, String networkName) {

    public boolean listsSets() {
        return result.hasPlan() && result.plan().listable();
    }

    Download json() {
        JsonReport report = new JsonReport(result, ResultSummary.of(result), networkName, result.row().appVersion);
        return new Download("json", MediaType.APPLICATION_JSON, report::write);
    }
}
