package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.Preview;
import dev.cordon.format.SpreadsheetText;
import dev.cordon.format.TripOption;
import dev.cordon.format.internal.table.Row;
import dev.cordon.format.internal.table.SourceTable;
import dev.cordon.format.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a matrix of travellers. Its totals are no places: they are left out, and held against the cells. */
public final class Matrix {
    private static final int PREVIEW_ROWS = 8;
    private static final int PREVIEW_COLUMNS = 12;
    private static final int NO_PLACE = -1;

    /** A row with a total, and the pairs that it listed. */
    private record Summed(long row, double total, int firstPair, int endPair) {}

    private final MatrixLayout layout;
    private final SourceTable table;
    private final TripReading reading;
    private final ListedPairs pairs;
    private final Amounts amounts;
    private final Amounts.Series counts;
    private final Amounts.Series totals;
    private final List<Summed> summed = new ArrayList<>();
    private final List<MatrixLayout.Hint> hints;

    /** Each column's place. */
    private final int[] places;

    private final double[] columnSums;
    private final BitSet remarks = new BitSet();
    private int totalsColumn = -1;
    private int rowsRead;

    public Matrix(MatrixLayout layout, TripReading reading) {
        this.layout = layout;
        this.table = layout.table();
        this.reading = reading;
        this.pairs = new ListedPairs(table.name(), table.unit());
        this.amounts = new Amounts(table, reading);
        this.counts = amounts.series("count");
        this.totals = amounts.series("total");
        this.hints = layout.hints();
        this.places = new int[layout.header().width()];
        this.columnSums = new double[places.length];
    }

    public ListedPairs read() throws IOException {
        describe();
        readHeader();
        pairs.zones = TripWords.namesZones(layout.header().cell(layout.labels()));
        table.rows().scan(row -> {
            try {
                if (row.number() > layout.header().number() && !SourceTable.isBlank(row) && !table.isComment(row)) {
                    read(row);
                }
                return true;
            } catch (FormatException fault) {
                throw fault.at(table.place(row));
            }
        });
        amounts.settle();
        for (int pair = 0; pair < pairs.size; pair++) {
            pairs.count[pair] = counts.settled(pair, pairs.count[pair]);
        }
        compareTotals();
        if (rowsAreDestinations()) {
            int[] rows = pairs.from;
            pairs.from = pairs.to;
            pairs.to = rows;
        }
        return pairs;
    }

    private void describe() {
        reading.setting(TripOption.ROWS, "origins");
        reading.setting(TripOption.HEADER_ROW, Long.toString(layout.header().number()));
        if (table.dialect().isText()) {
            reading.setting(TripOption.DELIMITER, table.dialect().option);
        }
        reading.tables.samples.add(new Preview.Sample(
                table.name(),
                "trips",
                firstCells(layout.header()),
                layout.rows().stream()
                        .limit(PREVIEW_ROWS)
                        .map(row -> new Preview.SampleRow(row.number(), firstCells(row)))
                        .toList()));
    }

    private List<String> firstCells(Row row) {
        return IntStream.range(layout.labels(), Math.min(places.length, PREVIEW_COLUMNS))
                .mapToObj(column -> row.isTyped(column)
                                && column >= layout.first()
                                && row.cell(column).contains(".")
                        ? Travellers.number(Spelling.of(row.cell(column)).value())
                        : row.cell(column).replaceFirst("(?s)(?<=^.{40}).+", "…"))
                .toList();
    }

    private void readHeader() {
        Arrays.fill(places, NO_PLACE);
        for (int column = layout.first(); column < places.length; column++) {
            String name = SpreadsheetText.unguard(layout.header().cell(column));
            if (isTotalsColumn(name, column)) {
                totalsColumn = column;
                hint(name, true);
            } else if (holdsRemarks(name, column)) {
                remarks.set(column);
                reading.warnings.add(table.name() + ": these columns hold text and were left out", quote(name));
            } else if (!name.isEmpty()) {
                places[column] = pairs.place(name);
            }
        }
    }

    private boolean holdsRemarks(String name, int column) {
        List<Row> rows = layout.rows();
        return !reading.nodes.knows(name)
                && rows.stream().anyMatch(row -> MatrixLayout.isText(row.cell(column)))
                && rows.stream()
                        .noneMatch(row -> Spelling.of(row.cell(column)).isNumber()
                                || row.cell(layout.labels()).equals(name));
    }

    /** Known by its name, or in another language by being the last, no row's name, and the sum of the others. */
    private boolean isTotalsColumn(String name, int column) {
        if (name.isEmpty() || reading.nodes.knows(name)) {
            return false;
        }
        return TripWords.namesTotal(name)
                || (column == places.length - 1
                        && column >= layout.first() + 2
                        && layout.rows().stream().anyMatch(row -> plain(row, column) > 0)
                        && layout.rows().stream()
                                .allMatch(row -> agree(
                                        plain(row, column),
                                        IntStream.range(layout.first(), column)
                                                .mapToDouble(other -> plain(row, other))
                                                .sum(),
                                        0)));
    }

    private boolean isTotalsRow(String name, Row row) {
        if (!name.isEmpty() && reading.nodes.knows(name)) {
            return false;
        }
        return TripWords.namesTotal(name)
                || (rowsRead >= 2
                        && pairs.size > 0
                        && (name.isEmpty() || pairs.names.indexOf(name) < 0)
                        && IntStream.range(0, places.length)
                                .filter(column -> places[column] != NO_PLACE)
                                .allMatch(column -> agree(plain(row, column), columnSums[column], 0)));
    }

    private static double plain(Row row, int column) {
        Spelling spelling = Spelling.of(row.cell(column));
        return spelling.isNumber() ? spelling.value() : 0;
    }

    /** {@code rounding} is how far the two may differ because the cells were rounded. */
    private static boolean agree(double total, double sum, double rounding) {
        return Math.abs(total - sum) <= rounding + 1e-3 * Math.abs(total);
    }

    /** "Exits" above the sums of the rows says that the rows are exits. */
    private void hint(String total, boolean ofRows) {
        TripWords.End end = TripWords.end(total);
        if (end != null) {
            hints.add(new MatrixLayout.Hint(total, ofRows ? end : end.other()));
        }
    }

    private void read(Row row) {
        String name = SpreadsheetText.unguard(row.cell(layout.labels()));
        if (isTotalsRow(name.isEmpty() ? row.cell(0) : name, row)) {
            hint(name, false);
            return;
        } else if (row.width() <= layout.first() || isMergedNote(row)) {
            if (pairs.names.indexOf(name) < 0 && !reading.nodes.knows(name)) {
                reading.warnings.add(table.name() + ": these rows hold no counts and were left out", example(row));
            }
            return;
        } else if (name.isEmpty()) {
            throw new FormatException("the row has counts, but no place before them. Name its place, or remove it.");
        }
        int place = pairs.place(name);
        int firstPair = pairs.size;
        for (int column = layout.first(); column < row.width(); column++) {
            read(row, place, column);
        }
        rowsRead++;
        double total = totals.read(row, totalsColumn, summed.size());
        if (!Double.isNaN(total)) {
            summed.add(new Summed(row.number(), total, firstPair, pairs.size));
        }
        if (table.dialect().isText() && row.cells().size() < places.length) {
            reading.warnings.add(
                    table.name() + ": these rows are short, so their last cells were taken as empty",
                    table.unit() + " " + row.number());
        }
    }

    private void read(Row row, int place, int column) {
        if (column < places.length && places[column] != NO_PLACE) {
            double travellers = counts.read(row, column, pairs.size);
            if (travellers > 0) {
                pairs.add(place, places[column], travellers, row.number());
                columnSums[column] += travellers;
            } else if (Double.isNaN(travellers)
                    && place != places[column]
                    && row.cell(column).length() > 1) {
                reading.warnings.add(
                        table.name() + ": cells that say that their count is unknown were taken as 0",
                        cell(row, column));
            }
        } else if (column != totalsColumn
                && !remarks.get(column)
                && !row.cell(column).isEmpty()) {
            reading.warnings.add(
                    table.name() + ": cells under no place's name were left out; check that none has shifted",
                    cell(row, column));
        }
    }

    /** A note in a cell that is merged across the matrix has its text in every column. */
    private boolean isMergedNote(Row row) {
        String text = row.cell(layout.labels());
        return !text.isEmpty()
                && !Spelling.of(text).isNumber()
                && row.cell(layout.first()).equals(text);
    }

    private String cell(Row row, int column) {
        return "%s %d, column %d".formatted(table.unit(), row.number(), column + 1);
    }

    private String example(Row row) {
        return "%s %d (%s)"
                .formatted(
                        table.unit(),
                        row.number(),
                        quote(row.cells().stream()
                                .distinct()
                                .collect(Collectors.joining(" "))
                                .strip()));
    }

    private void compareTotals() {
        for (int at = 0; at < summed.size(); at++) {
            Summed row = summed.get(at);
            double total = totals.settled(at, row.total());
            double sum =
                    Arrays.stream(pairs.count, row.firstPair(), row.endPair()).sum();
            if (!agree(total, sum, Math.sqrt(places.length) / 2)) {
                reading.warnings.add(
                        table.name() + ": these rows do not add up to their totals; the cells were used",
                        "%s %d (%s, not %s)"
                                .formatted(table.unit(), row.row(), Travellers.number(sum), Travellers.number(total)));
            }
        }
    }

    /** Rows are origins unless the user says otherwise, or every hint does. A hint to the contrary raises a question. */
    private boolean rowsAreDestinations() {
        List<MatrixLayout.Hint> contrary = hints.stream()
                .filter(hint -> hint.rows() == TripWords.End.DESTINATION)
                .toList();
        boolean hinted = !contrary.isEmpty() && contrary.size() == hints.size();
        String rows = reading.setting(TripOption.ROWS, hinted ? "destinations" : "origins");
        if (!contrary.isEmpty() && reading.given(TripOption.ROWS) == null) {
            reading.question = "%s: %s suggests that the rows are where trips end, and the columns where they start."
                    .formatted(table.name(), quote(contrary.get(0).text()));
            reading.warnings.add(
                    "%s %s read as %s. Is that right? Say which they are (rows=origins or rows=destinations)."
                            .formatted(
                                    reading.question,
                                    hinted ? "The rows were" : "Other words deny it, so the rows were",
                                    rows));
        }
        return rows.equals("destinations");
    }
}
