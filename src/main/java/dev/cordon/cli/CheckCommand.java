package dev.cordon.cli;

import dev.cordon.planning.report.ReportCheck;
import dev.cordon.planning.report.Verdict;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.JsonText;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;

/** The command {@code check}, for one report. */
final class CheckCommand {
    private CheckCommand() {}

    /** Returns whether the report is proved. */
    static boolean run(Streams streams, Path report) throws IOException {
        Verdict verdict;
        try {
            verdict = ReportCheck.of(CaseInputs.readable(report), ChronoUnit.FOREVER.getDuration());
        } catch (Refusal noReport) {
            streams.err().printf("%s: %s%n", report, noReport.detail());
            return false;
        }
        streams.println(JsonText.write(verdict));
        streams.err().printf("%s: %s%n", report, verdict.valid() ? "proved. " + verdict.finding() : "NOT proved.");
        verdict.failures()
                .forEach(check -> streams.err().printf("  %s: %s. %s%n", check.part(), check.name(), check.detail()));
        return verdict.valid();
    }
}
