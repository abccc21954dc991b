package dev.cordon.planning.report;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What the check of an uploaded report found. */
public record Verdict(
        @Schema(description = "Whether every check passed.") boolean valid,
        String name,

        @Schema(description = "Put into words afresh from the inputs and the answer; null unless the answer is proved.")
        @Nullable
        String finding,

        List<ReportedCheck> checks) {

    public record ReportedCheck(
            @Schema(description = "Where in the report, such as `answer` or `network.links`.")
            String part,

            String name,
            boolean passed,
            double residual,

            @Schema(description = "How a failed check fails; empty when it passed.")
            String detail) {}

    public List<ReportedCheck> failures() {
        return checks.stream().filter(check -> !check.passed()).toList();
    }
}
