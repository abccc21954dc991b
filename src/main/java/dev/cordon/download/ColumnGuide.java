package dev.cordon.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A workbook's last sheet, which explains the others. Their headings are names that programs rely on. */
public final class ColumnGuide {
    /** {@code key} is {@code Sheet.column} or, where it means the same on every sheet, the column alone. */
    public record Meaning(String key, String heading, String text) {}

    private final Map<String, Meaning> meanings;

    public ColumnGuide(Meaning... meanings) {
        this.meanings = Stream.of(meanings).collect(Collectors.toMap(Meaning::key, meaning -> meaning));
    }

    public ColumnGuide with(List<Meaning> more) {
        return new ColumnGuide(
                Stream.concat(meanings.values().stream(), more.stream()).toArray(Meaning[]::new));
    }

    public static Meaning column(String key, String heading, String text) {
        return new Meaning(key, heading, text);
    }

    public DownloadTable explaining(List<DownloadTable> sheets) {
        List<List<Object>> rows = new ArrayList<>();
        for (DownloadTable sheet : sheets) {
            for (String column : sheet.columns()) {
                Meaning words = meanings.getOrDefault(
                        sheet.name() + "." + column, meanings.getOrDefault(column, column(column, "", "")));
                rows.add(List.of(sheet.name(), column, words.heading(), words.text()));
            }
        }
        return new DownloadTable("Guide", List.of("Sheet", "Column", "In plain words", "Meaning"), rows::stream);
    }
}
