package dev.cordon.network.editor;

import dev.cordon.core.Cancellation;
import dev.cordon.format.Column;
import dev.cordon.format.FormatException;
import dev.cordon.format.Geometry;
import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.platform.Refusal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a network of a saved one and what a user typed, or refuses that by table and row. Untouched cells stay exact. */
final class EditorTableReader {
    private final NetworkBuilder network = NetworkData.builder();
    private final NetworkData base;
    private final TableChanges nodes;
    private final boolean labelsHidden;
    /** By node id, where there are shapes whose ends must follow. */
    private final Map<String, double[]> positions = new HashMap<>();

    private EditorTableReader(NetworkData base, TableChanges nodes) {
        this.base = base;
        this.nodes = nodes;
        this.labelsHidden = SavedTable.hidesLabels(base);
    }

    /**
     * Takes the changes to the links, the nodes and the sets, in that order.
     *
     * @param base the network that they change; empty for a new one
     */
    static NetworkData read(List<TableChanges> tables, NetworkData base) {
        if (tables.stream()
                .allMatch(table -> table.rowCount() == table.removed().size())) {
            throw Refusal.invalid("The tables are empty. Type at least one link or set.");
        }
        EditorTableReader reader = new EditorTableReader(base, tables.get(1));
        reader.network.name(base.name()).credit(base.credit()).crs(base.crs());
        // Nodes first, so that they keep their order.
        for (TableChanges table : List.of(tables.get(1), tables.get(0), tables.get(2))) {
            reader.add(table);
        }
        return Refusal.blaming("", reader.network::build);
    }

    private void add(TableChanges table) {
        checkColumns(table);
        Set<String> ids = new HashSet<>();
        long next = IntStream.range(0, table.rowCount())
                        .anyMatch(row -> table.text(row, 0).isEmpty())
                ? unusedNumber(table)
                : 0;
        for (int row = 0; row < table.rowCount(); row++) {
            Cancellation.checkpoint();
            if (table.removed().contains(row)) {
                continue;
            }
            try {
                String id = table.text(row, 0);
                if (id.isEmpty() && table.part() == Part.NODES) {
                    throw new FormatException("the node has no id. Type one, or remove the row.");
                } else if (!id.isEmpty() && !ids.add(id)) {
                    throw new FormatException("the id \"%s\" is used twice. Change one of them.".formatted(id));
                }
                add(table, row, id.isEmpty() ? String.valueOf(next++) : id);
            } catch (FormatException failure) {
                throw Refusal.invalid(
                        "Row %d of the %ss: %s".formatted(row + 1, table.part().noun(), failure.getMessage()));
            }
        }
    }

    private void add(TableChanges table, int row, String id) {
        if (table.part() == Part.SETS) {
            String typed = table.typed(row, 1);
            network.set(
                    id,
                    typed == null
                            ? IntStream.of(base.setMembers(row))
                                    .mapToObj(this::savedNode)
                                    .toList()
                            : typed.lines()
                                    .map(String::strip)
                                    .filter(member -> !member.isEmpty())
                                    .toList());
            return;
        }
        int index = table.part() == Part.LINKS ? addLink(table, row, id) : addNode(row, id);
        for (int cell = table.part().fixed(); cell < table.width(); cell++) {
            setCell(table, row, cell, index);
        }
    }

    private int addNode(int row, String id) {
        int node = network.node(id);
        network.label(node, nodes.text(row, 1))
                .through(node, !nodes.text(row, 4).equals(SavedTable.NO));
        double x = nodes.typed(row, 2) == null ? base.x(row) : coordinate(nodes.text(row, 2));
        double y = nodes.typed(row, 3) == null ? base.y(row) : coordinate(nodes.text(row, 3));
        if (Double.isNaN(x) != Double.isNaN(y)) {
            throw new FormatException("the node has one coordinate. Give both X and Y, or neither.");
        } else if (Double.isFinite(x) && Double.isFinite(y)) {
            network.position(node, x, y);
            if (base.hasShapes()) {
                positions.put(id, new double[] {x, y});
            }
        }
        return node;
    }

    private static double coordinate(String text) {
        return text.isEmpty() ? Double.NaN : Numbers.parse(text);
    }

    private int addLink(TableChanges links, int row, String id) {
        String from = links.typed(row, 1) == null ? savedNode(base.graph().from(row)) : links.text(row, 1);
        String to = links.typed(row, 2) == null ? savedNode(base.graph().to(row)) : links.text(row, 2);
        if (from.isEmpty() || to.isEmpty()) {
            throw new FormatException("the link lacks an end. Give both From and To, or remove the row.");
        }
        int link = network.link(id, from, to, links.text(row, 3).equals(SavedTable.YES));
        if (row < base.linkCount()) {
            network.linkLabel(link, labelsHidden ? base.linkLabel(row) : "").shape(link, keptShape(row, from, to));
        }
        return link;
    }

    /** The id that a saved node has now, for a link or set that still names it. */
    private String savedNode(int node) {
        String id = nodes.text(node, 0);
        if (nodes.removed().contains(node)
                && nodes.added().stream().noneMatch(row -> row.get(0).strip().equals(id))) {
            throw new FormatException(
                    "it needs the node \"%s\", which you have removed. Change or remove this row too, or add the node again."
                            .formatted(id));
        }
        return id;
    }

    /** The table does not show shapes. A link keeps its own while it joins the same places, and its ends follow them. */
    private double[] keptShape(int link, String from, String to) {
        double[] shape = base.linkShape(link);
        double[] start = positions.get(from);
        double[] end = positions.get(to);
        if (shape.length == 0 || start == null || end == null) {
            return new double[0];
        }
        int first = base.graph().from(link);
        int last = base.graph().to(link);
        if (!(isNode(from, first) && isNode(to, last))) {
            if (!(isNode(from, last) && isNode(to, first))) {
                return new double[0];
            }
            shape = Geometry.reversed(shape);
        }
        System.arraycopy(start, 0, shape, 0, 2);
        System.arraycopy(end, 0, shape, shape.length - 2, 2);
        return shape;
    }

    /** Whether the node with this id is the earlier one, moved or renamed, or stands where that one did. */
    private boolean isNode(String id, int earlier) {
        return nodes.text(earlier, 0).equals(id)
                || Arrays.equals(positions.get(id), new double[] {base.x(earlier), base.y(earlier)});
    }

    /** A typed cell that is a number in any spelling becomes one. Anything else, and a code such as 007, stays text. */
    private void setCell(TableChanges table, int row, int cell, int index) {
        String name = table.columns().get(cell - table.part().fixed());
        boolean link = table.part() == Part.LINKS;
        if (name.isEmpty()) {
            return;
        } else if (link && name.equals(SavedTable.LABELS) && !labelsHidden) {
            network.linkLabel(index, table.text(row, cell));
            return;
        }
        Column column = table.saved().column(cell);
        double number;
        if (table.typed(row, cell) == null) {
            number = column == null || column.hasText(row) ? Double.NaN : column.number(row);
        } else {
            String text = table.text(row, cell);
            number = column != null && wasText(column, table.saved().rowCount(), text) ? Double.NaN : number(text);
        }
        if (Double.isNaN(number) && link) {
            network.linkCell(index, name, table.text(row, cell));
        } else if (Double.isNaN(number)) {
            network.nodeCell(index, name, table.text(row, cell));
        } else if (link) {
            network.linkCell(index, name, number);
        } else {
            network.nodeCell(index, name, number);
        }
    }

    /** Whether the column held this very text before, such as a version "1.10" that only looks like a number. */
    private static boolean wasText(Column column, int rows, String text) {
        return IntStream.range(0, rows)
                .anyMatch(row -> column.hasText(row) && column.text(row).equals(text));
    }

    /** NaN for text, and for digits that a number would not keep. */
    private static double number(String text) {
        try {
            return text.isEmpty() || text.matches("0\\d+|\\d{16,}") ? Double.NaN : Numbers.parse(text);
        } catch (FormatException notANumber) {
            if (text.matches("[-+]?\\d{1,3},\\d{3}")) {
                throw notANumber;
            }
            return Double.NaN;
        }
    }

    private static void checkColumns(TableChanges table) {
        Set<String> seen = new HashSet<>();
        String noun = table.part().noun();
        int savedColumns = table.saved().columnNames().size();
        for (int column = 0; column < table.columns().size(); column++) {
            String name = table.columns().get(column);
            int cell = table.part().fixed() + column;
            if (name.isEmpty()
                    && column >= savedColumns
                    && IntStream.range(0, table.rowCount())
                            .anyMatch(row -> !table.text(row, cell).isEmpty())) {
                throw Refusal.invalid("A column of the %ss has values and no name. Name it, or empty it to remove it."
                        .formatted(noun));
            } else if (!name.isEmpty() && !seen.add(name)) {
                throw Refusal.invalid("The %ss have two columns called \"%s\". Rename one.".formatted(noun, name));
            }
        }
    }

    /** A new link or set takes a number above all in use or just removed, so that it never inherits a scenario's exception by chance. */
    private static long unusedNumber(TableChanges table) {
        return 1
                + Stream.concat(
                                IntStream.range(0, table.rowCount()).mapToObj(row -> table.text(row, 0)),
                                table.edited().keySet().stream()
                                        .map(row -> table.saved().text(row, 0)))
                        .filter(id -> id.matches("\\d{1,15}"))
                        .mapToLong(Long::parseLong)
                        .max()
                        .orElse(0);
    }
}
