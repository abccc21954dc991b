package dev.cordon.report;

import static dev.cordon.platform.text.Wording.counted;

import dev.cordon.network.NetworkVersion;
import dev.cordon.platform.Release;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.result.OpenResult;
import java.util.ArrayList;
import java.util.List;

/** The versions that made a result, and whom its network credits, in words. */
public final class Provenance {
    private Provenance() {}

    public static List<Entry> of(Report report) {
        OpenResult result = report.result();
        NetworkVersion version = result.version();
        String size = counted(version.nodeCount, "node") + ", " + counted(version.linkCount, "link")
                + (version.setCount == 0 ? "" : ", " + counted(version.setCount, "listed set"));
        List<Entry> entries = new ArrayList<>(List.of(
                new Entry("Network", "%s, version %d (%s)".formatted(report.networkName(), version.number, size)),
                new Entry("Run", "By %s, %s".formatted(result.job().author, Wording.readable(result.row().createdAt))),
                new Entry(
                        "Solved by",
                        "Cordon %s, method “%s”, in %s s"
                                .formatted(
                                        result.row().appVersion,
                                        Wording.word(result.answer().method()),
                                        Wording.rounded(result.row().solveSeconds))),
                new Entry("Report written by", "Cordon " + Release.VERSION),
                new Entry("Result id", result.row().id.toString())));
        if (!result.network().credit().isEmpty()) {
            entries.add(1, new Entry("Map data", Titles.fitted(result.network().credit(), 200)));
        }
        return entries;
    }
}
