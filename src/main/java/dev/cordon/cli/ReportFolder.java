package dev.cordon.cli;

import dev.cordon.planning.report.JsonReport;
import dev.cordon.platform.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Where {@code solve} writes reports: one file for each case, named after it. Only an earlier report is ever replaced. */
final class ReportFolder {
    private static final byte[] START = ("{\"format\":\"" + JsonReport.FORMAT).getBytes(StandardCharsets.UTF_8);
    private static final int LONGEST_NAME = 100;

    private final Path folder;

    /** In lower case, since some file systems ignore case. */
    private final Set<String> taken = new HashSet<>();

    ReportFolder(Path folder) {
        try {
            this.folder = Files.createDirectories(folder);
        } catch (IOException failure) {
            throw Refusal.invalid(
                    "The folder %s cannot be made. Give --reports a folder that you may write to.".formatted(folder));
        }
    }

    /** Returns the file. */
    Path write(String name, JsonReport report) {
        Path file = fileFor(name);
        try {
            if (Files.exists(file) && !isReport(file)) {
                throw Refusal.invalid(
                        "The report would replace %s, which is no report. Rename the case, or give --reports another folder."
                                .formatted(file));
            }
            try (OutputStream out = Files.newOutputStream(file)) {
                report.write(out);
            }
            return file;
        } catch (IOException failure) {
            throw Refusal.invalid(
                    "The report %s cannot be written (%s). Give --reports a folder that you may write to, with room."
                            .formatted(file, failure.getMessage()));
        }
    }

    /** Only letters of ASCII are safe whatever the system's locale. */
    private Path fileFor(String name) {
        String safe = name.replaceAll("[^\\w.+=-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
        String stem = safe.isEmpty() ? "case" : safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
        String free = stem;
        for (int copy = 2; !taken.add(free.toLowerCase(Locale.ROOT)); copy++) {
            free = stem + "-" + copy;
        }
        return folder.resolve(free + ".json");
    }

    /** An empty file is a report that was cut short. */
    private static boolean isReport(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(START.length);
            return start.length == 0 || Arrays.equals(start, START);
        }
    }
}
