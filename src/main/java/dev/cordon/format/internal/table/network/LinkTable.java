package dev.cordon.format.internal.table.network;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOption;
import dev.cordon.format.Numbers;
import dev.cordon.format.internal.Reading;
import dev.cordon.format.internal.store.NetworkDraft;
import dev.cordon.format.internal.table.ColumnSample;
import dev.cordon.format.internal.table.DataRows;
import dev.cordon.format.internal.table.Headings;
import dev.cordon.format.internal.table.Row;
import dev.cordon.format.internal.table.SourceTable;
import dev.cordon.format.internal.table.TableColumns;
import dev.cordon.format.internal.table.TableLayout;
import dev.cordon.format.internal.table.direction.Directions;
import dev.cordon.format.internal.text.Phrases;
import dev.cordon.format.internal.text.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads a table in which each row is a link. Rows are never merged: {@code a,b} twice is two links. */
public final class LinkTable {
    private static final int TELLING_NODES = 20;

    private final TableLayout layout;
    private final Reading reading;
    private final DataRows rows;
    private final Directions directions;
    private final List<String> names;
    private final int from;
    private final int to;
    private final int id;
    private final LabelsAndShapes looks;

    /** Whether the ends were guessed, and the user has not been told to check them. */
    private boolean trusted;

    /** Chooses the columns. {@code usuallyTwoWay} holds for a link of which neither the table nor the user says. */
    public LinkTable(TableLayout layout, boolean usuallyTwoWay, Reading reading) {
        this(layout, usuallyTwoWay, false, reading);
    }

    /** For a format that itself says where links start and end: in the first two columns, after any id. */
    public static LinkTable withFixedEnds(TableLayout layout, boolean usuallyTwoWay, Reading reading) {
        return new LinkTable(layout, usuallyTwoWay, true, reading);
    }

    private LinkTable(TableLayout layout, boolean usuallyTwoWay, boolean fixedEnds, Reading reading) {
        this.layout = layout;
        this.reading = reading;
        this.rows = new DataRows(layout, "links", reading);
        this.names = layout.names();
        this.directions = new Directions(layout, usuallyTwoWay, fixedEnds, reading);
        reading.setting(ImportOption.DIRECTION, "");
        reading.setting(ImportOption.INCOMPLETE_ROWS, "refuse");
        int usualId = Headings.find(layout.headings(), Headings.LINK_ID);
        if (fixedEnds) {
            this.from = names.get(0).equals("id") ? 1 : 0;
            this.to = from + 1;
            if (to >= names.size()) {
                throw refusal("a link needs both its ends. Copy the whole file again.");
            }
        } else {
            reading.settings.put(ImportOption.FROM, "");
            reading.settings.put(ImportOption.TO, "");
            EndColumns guess = EndColumns.guess(layout, column -> column == usualId || directions.uses(column));
            this.from = layout.column(ImportOption.FROM, guess.from(), reading);
            this.to = layout.column(ImportOption.TO, guess.to(), reading);
            check(guess);
        }
        this.id = layout.column(ImportOption.LINK_ID, usualId == from || usualId == to ? -1 : usualId, reading);
        this.looks = new LabelsAndShapes(layout, List.of(from, to, id), reading);
    }

    private void check(EndColumns guess) {
        boolean guessed = !reading.options.has(ImportOption.FROM) || !reading.options.has(ImportOption.TO);
        if (guessed
                && (!guess.named() || Headings.ends(layout.headings()).get(0).weak())
                && MatrixTable.of(layout.table(), false) != null) {
            throw refusal(
                    "this looks like a matrix. To read each cell as a link from its row to its column, choose the format"
                            + " \"matrix\". If it is a list of links, choose its columns.");
        }
        if (guessed && !guess.named() && AdjacencyList.looksLike(layout)) {
            throw refusal("its rows list several nodes each, so it is no list of links. " + AdjacencyList.ADVICE
                    + " If each lists a set, choose \"sets\".");
        }
        if (from < 0 || to < 0 || from == to) {
            throw refusal("two different columns must hold the ends of the links. Name them \"from\" and \"to\","
                    + " or choose them, and check the delimiter.");
        }
        if (guessed && !guess.named()) {
            refuseOtherTables();
        }
        if (guessed && !guess.doubt().isEmpty()) {
            reading.warnings.add(new EndColumns(from, to, guess.named(), guess.doubt()).warning(layout));
        }
        trusted = guessed && guess.doubt().isEmpty() && !layout.isOwnExport();
        if (guessed && !layout.isOwnExport()) {
            reportFurtherNodes();
        }
    }

    /** Refuses what would read as links by position, but is something else. */
    private void refuseOtherTables() {
        if (Headings.namesPlacedNodes(layout.headings())) {
            throw refusal(
                    "this is a table of nodes, without links. Upload it together with its links, or choose the columns of their ends.");
        }
        if (layout.header() != null
                && Headings.ends(List.of(names.get(from), "to", "target", "destination")).stream()
                        .anyMatch(ends -> ends.from() == 0 && !ends.weak())
                && Headings.normal(names.get(to)).matches(".*(capacity|cost|weight|length|time|minutes|distance).*")) {
            throw refusal(
                    "there is a column for where a link starts, but none for where it ends. Add a column \"to\", or choose one.");
        }
        if (IntStream.of(from, to)
                .anyMatch(end -> ColumnSample.of(layout.sample(), end).holdsGeometry())) {
            throw refusal("no columns name the ends of the links, and its geometry is not lines in WKT. Export it with"
                    + " LINESTRING values, or choose the columns of the ends.");
        }
    }

    /** A column after the ends that holds nodes too, and has no name to explain that, stands for links that were not read. */
    private void reportFurtherNodes() {
        ColumnSample ends = new ColumnSample(List.copyOf(sampleEnds()));
        for (int column = Math.max(from, to) + 1; column < names.size(); column++) {
            ColumnSample cells = ColumnSample.of(layout.sample(), column);
            boolean unexplained = layout.isUnnamed(column)
                    || Headings.normal(names.get(column)).matches("(to|target|neighbou?r|node)[0-9]+");
            if (unexplained && cells.holdsWords() && cells.shares(ends)) {
                reading.warnings.add("%s: %s holds the ids of nodes, but was kept as a value. %s"
                        .formatted(layout.table().name(), quote(names.get(column)), AdjacencyList.ADVICE));
                return;
            }
        }
    }

    private FormatException refusal(String message) {
        return new FormatException(message).at(layout.table().name());
    }

    /** The ends of the first links. */
    Set<String> sampleEnds() {
        Set<String> ends = new HashSet<>();
        for (Row row : layout.sample()) {
            ends.add(layout.text(row, from));
            ends.add(layout.text(row, to));
        }
        return ends;
    }

    public void read() throws IOException {
        read(looks::shapeOf);
    }

    /** Reads the links, each with the shape that is drawn from its row's start to its end. */
    public void read(Function<Row, double[]> shapes) throws IOException {
        NetworkDraft network = reading.network;
        TableColumns columns = new TableColumns(
                layout,
                looks.withUsedColumns(List.of(from, to, id, directions.ownColumn())),
                network::linkColumn,
                reading);
        int[] coordinates = layout.isOwnExport() ? new int[0] : Headings.coordinatePairs(layout.headings());
        rows.forEachAligned(row -> {
            String start = rows.id(row, from);
            String end = rows.id(row, to);
            if (start.isEmpty() || end.isEmpty()) {
                incomplete(row, start.isEmpty() ? from : to);
                return;
            }
            if (isNull(row.cell(from)) || isNull(row.cell(to))) {
                rows.report(
                        "An end such as NULL or #N/A was taken as a node's id; if it means \"unknown\", remove the link",
                        row);
            }
            if (!directions.admits(row)) {
                rows.leaveOut("they are closed in both directions", row);
                return;
            }
            int link = network.link(layout.text(row, id), start, end, false);
            columns.put(link, row);
            for (int at = 0; at < coordinates.length; at += 2) {
                place(
                        at == 0 ? network.from(link) : network.to(link),
                        row.cell(coordinates[at]),
                        row.cell(coordinates[at + 1]));
            }
            looks.put(link, row, shapes.apply(row));
        });
        columns.settle();
        if (trusted) {
            reportUnsharedEnds();
        }
        directions.settle();
        if (id >= 0 && !layout.table().dialect().isRecords()) {
            network.keepRepeatedLinkIds(names.get(id));
        }
    }

    private void place(int node, String x, String y) {
        if (!reading.network.isPlaced(node)) {
            reading.network.position(
                    node, Spelling.of(x).value(), Spelling.of(y).value());
        }
    }

    /** Where no link goes on from another, the two columns may spell their nodes differently. */
    private void reportUnsharedEnds() {
        NetworkDraft network = reading.network;
        BitSet starts = new BitSet();
        BitSet ends = new BitSet();
        for (int link = 0; link < network.linkCount(); link++) {
            starts.set(network.from(link));
            ends.set(network.to(link));
        }
        if (Math.min(starts.cardinality(), ends.cardinality()) >= TELLING_NODES && !starts.intersects(ends)) {
            reading.warnings.add(
                    "%s: no node is in both %s and %s. Check that they are the ends, and name their nodes alike."
                            .formatted(layout.table().name(), quote(names.get(from)), quote(names.get(to))));
        }
    }

    private static boolean isNull(String cell) {
        return cell.length() > 1
                && (Spelling.isError(cell)
                        || (cell.length() <= 4
                                && cell.charAt(cell.length() - 1) > '9'
                                && cell.charAt(0) > '9'
                                && Numbers.isBlank(cell))
                        || cell.equals("<NA>"));
    }

    private void incomplete(Row row, int column) {
        if (DataRows.isFooter(row)) {
            rows.leaveOut("they are totals or notes", row);
        } else if (reading.options.is(ImportOption.INCOMPLETE_ROWS, "skip")) {
            rows.leaveOut("they lack an end", row);
        } else {
            throw new FormatException(
                    "%s is empty, and a link needs both its ends. %s".formatted(quote(names.get(column)), remedy()));
        }
    }

    /** Skipping is advised only where it would keep most of the table. */
    private String remedy() {
        long[] counts = new long[2];
        try {
            layout.table().rows().scan(row -> {
                if (row.number() >= layout.first() && !SourceTable.isBlank(row)) {
                    counts[row.cell(from).isEmpty() || row.cell(to).isEmpty() ? 0 : 1]++;
                }
                return true;
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return counts[0] <= counts[1]
                ? "Fill it in, or skip such rows (incompleteRows=skip)."
                : "%s of the %s rows lack an end. Fill them in, or choose the columns that hold the ends."
                        .formatted(Phrases.grouped(counts[0]), Phrases.grouped(counts[0] + counts[1]));
    }
}
