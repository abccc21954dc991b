package dev.cordon.format;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an import makes of some files, and what it guessed on the way, even if it then refused them.
 *
 * @param table the trip table, unless the files were refused
 * @param name what the file calls the table, or ""
 * @param question why the rows of a matrix may not be origins, while the user has not said; otherwise ""
 * @param unmatched the places that match no node or that the user matched, those with the most travellers first
 * @param settings each option that bears on these files, with the value that was given or guessed ("" for none)
 * @param files the files and sheets that could hold trips or codes
 */
public record TripPreview(
        @Nullable TripData table,
        @Nullable FormatException refusal,
        String name,
        List<String> warnings,
        String question,
        List<Unmatched> unmatched,
        Map<TripOption, String> settings,
        List<String> files,
        List<Preview.Sample> samples) {

    /**
     * A place that only the user can match.
     *
     * @param share the part of all travellers that start or end there
     * @param chosen the id of the node that the user chose for it, or ""
     * @param suggestions the ids of the likeliest nodes
     */
    public record Unmatched(String place, double travellers, double share, String chosen, List<String> suggestions) {}

    /** The table; throws the refusal if there is none. */
    public TripData tableOrThrow() {
        if (table == null) {
            throw Objects.requireNonNull(refusal);
        }
        return table;
    }
}
