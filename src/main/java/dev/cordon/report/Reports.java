package dev.cordon.report;

import dev.cordon.download.Download;
import dev.cordon.network.Networks;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Results;
import dev.cordon.team.ActivityLog;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Function;

/** What pages and the API do with reports, on behalf of the caller. */
@ApplicationScoped
public class Reports {
    private final Results results;
    private final Networks networks;
    private final ActivityLog log;

    Reports(Results results, Networks networks, ActivityLog log) {
        this.results = results;
        this.networks = networks;
        this.log = log;
    }

    /** Sends a result in some format, and logs it. */
    Response download(UUID id, Function<Report, Download> format) {
        OpenResult result = results.open(id);
        Download file = format.apply(new Report(result, networks.get(result.row().networkId).name));
        log.record("downloaded", "result", result.row(), result.row().name);
        return file.named(result.row().name);
    }
}
