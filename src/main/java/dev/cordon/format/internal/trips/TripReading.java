package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOptions;
import dev.cordon.format.NetworkData;
import dev.cordon.format.TripData;
import dev.cordon.format.TripOption;
import dev.cordon.format.TripPreview;
import dev.cordon.format.internal.Reading;
import dev.cordon.format.internal.Warnings;
import dev.cordon.format.internal.table.TableLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One import of trips in progress: the network that they are for, the user's corrections, and what there is to report. */
final class TripReading {
    /** The corrections that the table layer applies by itself. */
    private static final List<TripOption> SHARED = List.of(
            TripOption.ENCODING,
            TripOption.DELIMITER,
            TripOption.DECIMAL,
            TripOption.HEADER_ROW,
            TripOption.INCOMPLETE_ROWS);

    final NetworkData network;
    final NodeFinder nodes;

    /** What the table layer reads its corrections from, and reports to. */
    final Reading tables;

    final Warnings warnings;
    final List<TripPreview.Unmatched> unmatched = new ArrayList<>();

    /** The user's node for a place of the table, by that place's name. */
    final Map<String, String> chosenPlaces = new HashMap<>();

    String name = "";
    String question = "";

    private final Map<TripOption, String> given = new EnumMap<>(TripOption.class);
    private final Map<TripOption, String> settings = new EnumMap<>(TripOption.class);

    /** Takes the corrections among the parameters; throws {@link FormatException} for a value that one does not take. */
    TripReading(NetworkData network, Map<String, String> parameters) {
        this.network = network;
        this.nodes = new NodeFinder(network);
        for (TripOption option : TripOption.values()) {
            String value = parameters.getOrDefault(option.key(), "").strip();
            if (!value.isEmpty()) {
                given.put(option, checked(option, value));
            }
        }
        parameters.forEach((key, value) -> {
            if (key.startsWith(TripOption.PLACE) && !value.isBlank()) {
                chosenPlaces.put(key.substring(TripOption.PLACE.length()), value.strip());
            }
        });
        this.tables = new Reading(ImportOptions.from(
                SHARED.stream().collect(Collectors.toMap(TripOption::key, option -> given.getOrDefault(option, "")))));
        this.warnings = tables.warnings;
    }

    private static String checked(TripOption option, String value) {
        if (option.choices().isEmpty()) {
            return value;
        }
        String choice = value.toLowerCase(Locale.ROOT);
        if (!option.choices().contains(choice)) {
            throw new FormatException("%s cannot be %s. Give one of %s."
                    .formatted(option.key(), quote(value), String.join(", ", option.choices())));
        }
        return choice;
    }

    @Nullable
    String given(TripOption option) {
        return given.get(option);
    }

    boolean is(TripOption option, String value) {
        return value.equals(given.get(option));
    }

    /** The user's value for the option or else the guess, noted for the preview. */
    String setting(TripOption option, String guess) {
        String value = given.getOrDefault(option, guess);
        settings.put(option, value);
        return value;
    }

    /** The column that the user chose for a role, or else the guess; -1 for none. */
    int column(TripOption option, int guess, TableLayout layout) {
        List<String> names = layout.names();
        settings.put(option, "");
        String chosen = given.get(option);
        int column = chosen == null ? guess : layout.chosen(option.key(), chosen);
        settings.put(option, column < 0 ? "" : names.get(column));
        return column;
    }

    TripPreview preview(@Nullable TripData table, @Nullable FormatException refusal) {
        tables.settings.forEach((shared, value) -> SHARED.stream()
                .filter(option -> option.key().equals(shared.key()))
                .forEach(option -> settings.put(option, value)));
        return new TripPreview(
                table,
                refusal,
                name,
                table == null ? List.of() : warnings.list(),
                question,
                List.copyOf(unmatched),
                Collections.unmodifiableMap(settings),
                List.copyOf(tables.files),
                List.copyOf(tables.samples));
    }
}
