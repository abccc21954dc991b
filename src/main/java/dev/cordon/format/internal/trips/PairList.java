package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.TripOption;
import dev.cordon.format.internal.table.DataRows;
import dev.cordon.format.internal.table.Headings;
import dev.cordon.format.internal.table.Row;
import dev.cordon.format.internal.table.SourceTable;
import dev.cordon.format.internal.table.TableLayout;
import dev.cordon.format.internal.text.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table in which each row is a pair: origin, destination, count and fare. GMNS demand is such a table. */
final class PairList {
    private static final int TITLE_ROWS = 50;
    private static final Pattern HOUR = Pattern.compile("([0-3]?[0-9]|4[0-7])(?:[.,]0+|:00(?::00)?)?");

    /** A table without names has at most an origin, a destination, a count and a fare. */
    private static final int UNNAMED_COLUMNS = 4;

    private final TableLayout layout;
    private final SourceTable table;
    private final TripReading reading;
    private final DataRows rows;
    private final List<String> names;
    private final int from;
    private final int to;
    private final int count;
    private final int fare;
    private final int hour;

    /** The first row whose cell in a guessed column of hours holds none. */
    private @Nullable Row notAnHour;

    /** Chooses the columns. */
    PairList(SourceTable table, TripReading reading) {
        this.table = table;
        this.reading = reading;
        this.layout = layout(table, reading);
        this.rows = new DataRows(layout, "trips", reading.tables);
        this.names = layout.names();
        Stream.of(TripOption.FROM, TripOption.TO, TripOption.COUNT, TripOption.FARE, TripOption.HOUR)
                .forEach(option -> reading.setting(option, ""));
        reading.setting(TripOption.INCOMPLETE_ROWS, "refuse");
        int[] named = TripWords.ends(layout.headings());
        int[] ends = named.length == 2 ? named : byPosition();
        this.from = reading.column(TripOption.FROM, ends[0], layout);
        this.to = reading.column(TripOption.TO, ends[1], layout);
        if (from < 0 || to < 0 || from == to) {
            throw refusal(
                    "two different columns must hold the origins and the destinations. Name them \"from\" and"
                            + " \"to\", or choose them. A matrix needs the places' names above its columns and before its rows.");
        }
        int namedHour = Headings.find(layout.headings(), TripWords.HOUR);
        boolean taken = namedHour == from
                || namedHour == to
                || Stream.of(TripOption.COUNT, TripOption.FARE)
                        .anyMatch(role -> reading.given(role) != null && reading.column(role, -1, layout) == namedHour);
        this.hour = reading.column(TripOption.HOUR, taken ? -1 : namedHour, layout);
        boolean positional = layout.header() == null && names.size() == UNNAMED_COLUMNS;
        this.fare =
                reading.column(TripOption.FARE, positional ? 3 : named(TripWords.FARE, TripWords.LIKE_FARE), layout);
        int namedCount = named(TripWords.COUNT, TripWords.LIKE_COUNT);
        boolean guessed = namedCount < 0 && reading.given(TripOption.COUNT) == null;
        this.count = reading.column(TripOption.COUNT, guessed ? onlyNumbers() : namedCount, layout);
        if (count == from
                || count == to
                || fare == from
                || fare == to
                || (fare >= 0 && fare == count)
                || (hour >= 0 && List.of(from, to, count, fare).contains(hour))) {
            throw refusal(
                    "one column is chosen for two things. Choose a column each for from, to, count, fare and hour.");
        }
        reportGuess(guessed || (named.length == 0 && reading.given(TripOption.FROM) == null));
    }

    /** Whether a row at the top names an origin and a destination. */
    static boolean recognises(SourceTable table) {
        return header(table) != null;
    }

    private static @Nullable Row header(SourceTable table) {
        return table.sample().stream()
                .limit(TITLE_ROWS)
                .filter(row -> !row.hasNumber() && TripWords.ends(row.cells()).length == 2)
                .filter(row -> !table.dialect().isSpaced() || row.width() == table.usualWidth())
                .findFirst()
                .orElse(null);
    }

    private static TableLayout layout(SourceTable table, TripReading reading) {
        String given = reading.given(TripOption.HEADER_ROW);
        Row header = header(table);
        boolean places = header != null && reading.nodes.knows(header.cell(0)) && reading.nodes.knows(header.cell(1));
        return TableLayout.of(
                table, given != null || header == null || places ? given : Long.toString(header.number()));
    }

    private int[] byPosition() {
        int[] filled = IntStream.range(0, names.size())
                .filter(column -> layout.header() == null
                        ? layout.sample().stream()
                                .anyMatch(row -> !row.cell(column).isEmpty())
                        : !layout.isUnnamed(column))
                .toArray();
        boolean matrix = layout.header() == null && filled.length > UNNAMED_COLUMNS;
        return filled.length < 2 || matrix ? new int[] {-1, -1} : filled;
    }

    /** The column with one of the names, or else the only one of numbers whose name is like them; -1 for none. */
    private int named(List<String> usual, Pattern alike) {
        int column = Headings.find(layout.headings(), usual);
        int[] others = numberColumns()
                .filter(other ->
                        alike.matcher(Headings.normal(names.get(other))).matches())
                .toArray();
        return column >= 0 || others.length != 1 ? column : others[0];
    }

    private int onlyNumbers() {
        int[] columns = numberColumns().filter(column -> column != fare).toArray();
        if (columns.length > 1) {
            throw refusal(
                    "%s and %s could both be the number of travellers. Choose the column (count), or none if each row is one traveller."
                            .formatted(quote(names.get(columns[0])), quote(names.get(columns[1]))));
        }
        return columns.length == 0 ? -1 : columns[0];
    }

    private IntStream numberColumns() {
        List<Row> sample = layout.sample();
        return IntStream.range(0, names.size())
                .filter(column -> column != from && column != to && column != hour)
                .filter(column -> layout.header() == null || !layout.isUnnamed(column))
                .filter(column -> sample.stream()
                        .anyMatch(row -> Spelling.of(row.cell(column)).isNumber()));
    }

    private void reportGuess(boolean guessed) {
        if (guessed) {
            reading.warnings.add(
                    "%s: the columns lack the usual names, so trips were taken to run from %s to %s, with %s%s. If that is wrong, choose the columns."
                            .formatted(
                                    table.name(),
                                    quote(names.get(from)),
                                    quote(names.get(to)),
                                    count < 0 ? "one traveller a row" : "the travellers in " + quote(names.get(count)),
                                    fare < 0 ? "" : " and the fare in " + quote(names.get(fare))));
        } else if (reading.given(TripOption.COUNT) == null) {
            numberColumns()
                    .filter(column -> column != count && column != fare)
                    .filter(column -> TripWords.LIKE_COUNT
                            .matcher(Headings.normal(names.get(column)))
                            .matches())
                    .forEach(column -> reading.warnings.add(
                            "%s: the travellers were taken from %s. Choose another column (count) if they are in"
                                    .formatted(table.name(), quote(names.get(count))),
                            quote(names.get(column))));
        }
    }

    ListedPairs read() throws IOException {
        ListedPairs pairs = new ListedPairs(table.name(), table.unit());
        pairs.zones = TripWords.namesZones(names.get(from));
        pairs.singleTravellers = count < 0;
        Amounts amounts = new Amounts(table, reading);
        Amounts.Series counts = amounts.series("count");
        Amounts.Series fares = amounts.series("fare");
        rows.forEachAligned(row -> {
            if (isPair(row)) {
                add(row, pairs, counts, fares);
            }
        });
        amounts.settle();
        if (notAnHour != null) {
            String why = "column %s was left out, because %s %d holds %s. For hours, write whole numbers from 0 to 47."
                    .formatted(quote(names.get(hour)), table.unit(), notAnHour.number(), quote(notAnHour.cell(hour)));
            pairs.dropHours("The " + why);
            reading.warnings.add(table.name() + ": the " + why);
        }
        for (int pair = 0; pair < pairs.size; pair++) {
            pairs.count[pair] = counts.settled(pair, pairs.count[pair]);
            if (pairs.fare(pair) > 0) {
                pairs.fare(pair, fares.settled(pair, pairs.fare(pair)));
            }
        }
        return pairs;
    }

    private void add(Row row, ListedPairs pairs, Amounts.Series counts, Amounts.Series fares) {
        double travellers = count < 0 ? 1 : counts.read(row, count, pairs.size);
        if (Double.isNaN(travellers)) {
            rows.leaveOut("they have no count", row);
        } else if (travellers > 0) {
            int pair =
                    pairs.add(pairs.place(rows.id(row, from)), pairs.place(rows.id(row, to)), travellers, row.number());
            double price = fares.read(row, fare, pair);
            if (!Double.isNaN(price)) {
                pairs.fare(pair, price);
            }
            addHour(row, pairs, pair);
        }
    }

    private void addHour(Row row, ListedPairs pairs, int pair) {
        if (hour < 0 || row.cell(hour).isEmpty()) {
            return;
        }
        Matcher written = HOUR.matcher(row.cell(hour));
        if (written.matches()) {
            pairs.hour(pair, Integer.parseInt(written.group(1)));
        } else if (reading.given(TripOption.HOUR) != null) {
            throw new FormatException(
                    "%s is no hour. Write a whole number from 0 to 47.".formatted(quote(row.cell(hour))));
        } else if (notAnHour == null) {
            notAnHour = row;
        }
    }

    private boolean isPair(Row row) {
        boolean whole = !row.cell(from).isEmpty() && !row.cell(to).isEmpty();
        if (whole) {
            return true;
        } else if (DataRows.isFooter(row)) {
            rows.leaveOut("they are totals or notes", row);
        } else if (reading.is(TripOption.INCOMPLETE_ROWS, "skip")) {
            rows.leaveOut("they lack an end", row);
        } else {
            throw new FormatException(
                    "%s is empty, and a trip needs both its ends. Fill it in, or skip such rows (incompleteRows=skip)."
                            .formatted(quote(names.get(row.cell(from).isEmpty() ? from : to))));
        }
        return false;
    }

    private FormatException refusal(String message) {
        return new FormatException(message).at(table.name());
    }
}
