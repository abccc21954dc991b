package dev.cordon.format;

import dev.cordon.format.internal.table.direction.Way;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an import makes of some files, and what it guessed on the way, even if it then refused them.
 *
 * @param imported the network, unless the files were refused
 * @param refusal why the files were refused, if they were
 * @param settings each option that bears on these files, with the value that was given or guessed ("" for none)
 * @param files the files and sheets that were found, with zips unpacked
 * @param samples the first rows of each table that was read
 * @param directions the values in the column that gave the links their directions, the commonest first
 */
public record Preview(
        @Nullable Imported imported,
        @Nullable FormatException refusal,
        Map<ImportOption, String> settings,
        List<String> files,
        List<Sample> samples,
        List<DirectionValue> directions) {

    /** A preview without a column of directions. */
    public Preview(
            @Nullable Imported imported,
            @Nullable FormatException refusal,
            Map<ImportOption, String> settings,
            List<String> files,
            List<Sample> samples) {
        this(imported, refusal, settings, files, samples, List.of());
    }

    /**
     * A distinct value in the column of directions.
     *
     * @param count how many rows have it
     * @param meaning {@code forward}, {@code backward}, {@code two-way} or {@code closed}
     * @param given whether the user gave that meaning
     */
    public record DirectionValue(String value, long count, String meaning, boolean given) {
        /** The meanings that a value can be given. */
        public static List<String> meanings() {
            return Stream.of(Way.values()).map(way -> way.word).toList();
        }
    }

    /** The network; throws the refusal if there is none. */
    public Imported importedOrThrow() {
        if (imported == null) {
            throw Objects.requireNonNull(refusal);
        }
        return imported;
    }

    /**
     * The first rows of a table, as the file has them.
     *
     * @param holds {@code links}, {@code nodes} or {@code sets}
     */
    public record Sample(String file, String holds, List<String> columns, List<SampleRow> rows) {}

    /** A row's cells, one for each column, and its number in the file. */
    public record SampleRow(long number, List<String> cells) {}
}
