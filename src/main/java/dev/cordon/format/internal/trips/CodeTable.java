package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOptions;
import dev.cordon.format.TripOption;
import dev.cordon.format.internal.ReadLimits;
import dev.cordon.format.internal.Reading;
import dev.cordon.format.internal.table.DataRows;
import dev.cordon.format.internal.table.Row;
import dev.cordon.format.internal.table.SourceTable;
import dev.cordon.format.internal.table.TableLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A second table that says which node each of a trip table's codes stands for. Its columns are told by what they hold:
 * one has the trip table's names, and another the network's ids or labels. A code may have several rows, as a zone has
 * several stops.
 */
final class CodeTable {
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_COLUMNS = 30;

    private final TableLayout layout;
    private final ListedPairs pairs;
    private final TripReading reading;
    private final List<Row> rows = new ArrayList<>();
    private int code = -1;
    private int node = -1;
    private long fit;
    private boolean reversible;

    CodeTable(SourceTable table, ListedPairs pairs, TripReading reading) throws IOException {
        this.layout = TableLayout.of(table, null);
        this.pairs = pairs;
        this.reading = reading;
        int width = Math.min(table.usualWidth(), MOST_COLUMNS);
        table.rows().scan(row -> {
            rows.add(new Row(row.number(), List.copyOf(row.cells().subList(0, Math.min(width, row.width())))));
            return rows.size() <= MOST_ROWS;
        });
        List<BitSet> listed = new ArrayList<>();
        List<BitSet> known = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            listed.add(rowsWhere(column, cell -> pairs.names.indexOf(cell) >= 0));
            known.add(rowsWhere(column, cell -> reading.nodes.byIdOrLabel(cell).length > 0));
        }
        for (int codes = 0; codes < width; codes++) {
            for (int nodes = 0; nodes < width; nodes++) {
                BitSet both = (BitSet) listed.get(codes).clone();
                both.and(known.get(nodes));
                consider(codes, nodes, codes == nodes ? 0 : both.cardinality());
            }
        }
    }

    private BitSet rowsWhere(int column, Predicate<String> test) {
        BitSet found = new BitSet();
        for (int at = 0; at < rows.size(); at++) {
            String cell = layout.text(rows.get(at), column);
            found.set(at, !cell.isEmpty() && test.test(cell));
        }
        return found;
    }

    private void consider(int codes, int nodes, long matches) {
        if (matches > fit) {
            code = codes;
            node = nodes;
            fit = matches;
            reversible = false;
        } else if (matches == fit && codes == node && nodes == code) {
            reversible = true;
        }
    }

    String name() {
        return layout.table().name();
    }

    /** How many of its rows join one of the trip table's places to a node. */
    long fit() {
        return fit;
    }

    /** The nodes of each code that the trip table uses. */
    Map<String, int[]> read() {
        List<String> names = layout.names();
        Reading own = new Reading(ImportOptions.NONE);
        DataRows table = new DataRows(layout, "codes", own);
        reading.tables.samples.addAll(own.samples);
        int codes = reading.column(TripOption.CODE, code, layout);
        int nodes = reading.column(TripOption.NODE, node, layout);
        try {
            ReadLimits.check(rows.size(), MOST_ROWS, "codes");
        } catch (FormatException tooMany) {
            throw tooMany.at(name());
        }
        if (codes < 0 || nodes < 0 || codes == nodes) {
            throw new FormatException(
                            "no row has both a place of the trip table and the id or label of a node. Give the table a column of each, or choose them (code, node).")
                    .at(name());
        } else if (reversible && reading.given(TripOption.CODE) == null) {
            reading.warnings.add(
                    "%s: either column could hold the codes. %s was taken for the codes and %s for the nodes; if that is wrong, choose them (code, node)."
                            .formatted(name(), quote(names.get(codes)), quote(names.get(nodes))));
        }
        Map<String, int[]> found = new HashMap<>();
        for (Row row : rows) {
            String place = table.id(row, codes);
            if (pairs.names.indexOf(place) >= 0) {
                int[] named = reading.nodes.byIdOrLabel(layout.text(row, nodes));
                if (named.length == 0) {
                    reading.warnings.add(
                            name() + ": these rows name no single node of the network",
                            "row %d (%s)".formatted(row.number(), quote(row.cell(nodes))));
                }
                found.merge(
                        place,
                        named,
                        (some, more) -> IntStream.concat(IntStream.of(some), IntStream.of(more))
                                .distinct()
                                .toArray());
            }
        }
        return found;
    }
}
