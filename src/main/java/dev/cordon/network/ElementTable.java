package dev.cordon.network;

import dev.cordon.format.Column;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.TableState;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One page of a network's nodes or links, with their columns, filtered by name and sorted by any column. */
record ElementTable(TableState state, List<Heading> headings, Items<Line> lines) {
    private static final int LONGEST_CELL = 60;
    private static final int LONGEST_NAME = 300;

    record Heading(String key, String name, boolean numeric) {}

    record Line(int element, String id, String place, List<Cell> cells) {}

    record Cell(String text, boolean numeric) {}

    static ElementTable ofNodes(NetworkData network, TableState state) {
        return of(network, state, 0, network.nodeCount(), network.nodeColumns());
    }

    static ElementTable ofLinks(NetworkData network, TableState state) {
        return of(network, state, network.nodeCount(), network.linkCount(), network.linkColumns());
    }

    private static ElementTable of(NetworkData network, TableState state, int first, int count, List<Column> columns) {
        ElementNames names = new ElementNames(network);
        List<Heading> headings = IntStream.range(0, columns.size())
                .mapToObj(at -> new Heading(
                        String.valueOf(at),
                        columns.get(at).name(),
                        columns.get(at).numeric()))
                .toList();
        String filter = state.filter().toLowerCase(Locale.ROOT);
        int[] rows = IntStream.range(0, count)
                .filter(row -> filter.isEmpty() || names.matches(first + row, filter))
                .toArray();
        for (int at = 0; at < columns.size(); at++) {
            if (headings.get(at).key().equals(state.sortKey())) {
                rows = sorted(rows, columns.get(at), state.descending());
            }
        }
        List<Line> lines = IntStream.of(rows)
                .skip(state.slice().offset())
                .limit(state.slice().limit())
                .mapToObj(row -> new Line(
                        first + row,
                        Titles.fitted(names.id(first + row), LONGEST_NAME),
                        Titles.fitted(names.place(first + row), LONGEST_NAME),
                        columns.stream().map(column -> cell(column, row)).toList()))
                .toList();
        return new ElementTable(state, headings, new Items<>(rows.length, lines));
    }

    private static int[] sorted(int[] rows, Column column, boolean descending) {
        Comparator<Integer> order = column.numeric()
                ? Comparator.comparingDouble(column::number)
                : Comparator.comparing(column::text, String.CASE_INSENSITIVE_ORDER);
        Comparator<Integer> emptyLast = Comparator.comparing(column::isEmpty);
        return IntStream.of(rows)
                .boxed()
                .sorted(emptyLast.thenComparing(descending ? order.reversed() : order))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static Cell cell(Column column, int row) {
        return column.numeric()
                ? new Cell(Wording.rounded(column.number(row)), true)
                : new Cell(Titles.fitted(column.text(row), LONGEST_CELL), false);
    }
}
