package dev.cordon.format;

import static dev.cordon.format.FormatException.quote;

import dev.cordon.core.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects a network and holds it to the {@link Limits}. Build once. Bad input is a {@link FormatException}.
 *
 * <pre>{@code
 * NetworkBuilder builder = NetworkData.builder().name("Two crossings");
 * builder.label(builder.node("depot"), "North depot");
 * int bridge = builder.link("bridge", "depot", "town", true);
 * builder.linkCell(bridge, "capacity", 40);
 * NetworkData network = builder.build();
 * }</pre>
 */
public final class NetworkBuilder {
    private final TextBudget budget = new TextBudget();
    private String name = "";

    private final Ids nodeIds = new Ids();
    private final Texts labels = new Texts();
    private final Cells xs = new Cells(budget);
    private final Cells ys = new Cells(budget);
    private final BitSet endsOnly = new BitSet();
    private final Map<String, Cells> nodeColumns = new LinkedHashMap<>();

    private int linkCount;
    private int[] starts = new int[0];
    private int[] ends = new int[0];
    private final BitSet twoWayLinks = new BitSet();
    private final Texts givenLinkIds = new Texts();
    private boolean linkIdsArePositions = true;
    private @Nullable String repeatedLinkId;
    private final Map<String, Cells> linkColumns = new LinkedHashMap<>();

    private final Ids setIds = new Ids();
    private final List<int[]> sets = new ArrayList<>();
    private long memberCount;

    NetworkBuilder() {}

    public NetworkBuilder name(String name) {
        this.name = budget.admit(name);
        return this;
    }

    /** The number of the node with this id, which is added if it is new. */
    public int node(String id) {
        if (id.isEmpty()) {
            throw new FormatException("a node's id is empty. Give every node an id.");
        }
        int known = nodeIds.size();
        int node = nodeIds.add(id);
        if (node == known) {
            budget.admit(id);
            Limits.check(node + 1L, Limits.NODES, "nodes");
            checkCells();
        }
        return node;
    }

    public NetworkBuilder label(int node, String label) {
        labels.set(node, budget.admit(label));
        return this;
    }

    /** Places the node. Unless both values are finite, it has no position. */
    public NetworkBuilder position(int node, double x, double y) {
        boolean placed = Double.isFinite(x) && Double.isFinite(y);
        xs.setNumber(node, placed ? x : Double.NaN);
        ys.setNumber(node, placed ? y : Double.NaN);
        return this;
    }

    /** Whether a path may pass the node, as it may unless told otherwise. */
    public NetworkBuilder through(int node, boolean through) {
        endsOnly.set(node, !through);
        return this;
    }

    /** Sets a number; NaN leaves the cell empty, and still adds the column. */
    public NetworkBuilder nodeCell(int node, String column, double number) {
        nodeColumn(column).setNumber(node, number);
        return this;
    }

    /** Sets text as it is. Text that is a plain number, such as "12.5" or "inf", counts as that number too. */
    public NetworkBuilder nodeCell(int node, String column, String text) {
        nodeColumn(column).setText(node, text);
        return this;
    }

    /**
     * Adds a link, and those of its ends that are new, and returns its number. A link without an id gets its position
     * from 1, and so does every link if ids repeat.
     */
    public int link(@Nullable String id, String from, String to, boolean twoWay) {
        return link(id, node(from), node(to), twoWay);
    }

    int link(@Nullable String id, int from, int to, boolean twoWay) {
        Limits.check(linkCount + 1L, Limits.LINKS, "links");
        int link = linkCount++;
        checkCells();
        if (link == starts.length) {
            starts = Arrays.copyOf(starts, Texts.capacityFor(link));
            ends = Arrays.copyOf(ends, starts.length);
        }
        starts[link] = from;
        ends[link] = to;
        if (twoWay) {
            twoWayLinks.set(link);
        }
        if (id != null && !id.isEmpty()) {
            givenLinkIds.set(link, budget.admit(id));
            linkIdsArePositions &= id.equals(Integer.toString(link + 1));
        }
        return link;
    }

    /** As {@link #nodeCell(int, String, double)}. */
    public NetworkBuilder linkCell(int link, String column, double number) {
        linkColumn(column).setNumber(link, number);
        return this;
    }

    /** As {@link #nodeCell(int, String, String)}. */
    public NetworkBuilder linkCell(int link, String column, String text) {
        linkColumn(column).setText(link, text);
        return this;
    }

    /** Adds a listed set, and those of its members that are new. A set without an id gets its position from 1. */
    public NetworkBuilder set(@Nullable String id, List<String> members) {
        String setId = id == null || id.isEmpty() ? Integer.toString(sets.size() + 1) : budget.admit(id);
        memberCount += members.size();
        Limits.check(sets.size() + 1L, Limits.SETS, "sets");
        Limits.check(memberCount, Limits.SET_MEMBERS, "members of sets");
        int[] nodes = members.stream().mapToInt(this::node).toArray();
        int[] sorted = Arrays.stream(nodes).sorted().toArray();
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                throw new FormatException("the set %s lists %s twice. List each member once."
                        .formatted(quote(setId), quote(nodeIds.get(sorted[i]))));
            }
        }
        if (setIds.add(setId) != sets.size()) {
            throw new FormatException("two sets have the id %s. Give each its own.".formatted(quote(setId)));
        }
        sets.add(nodes);
        return this;
    }

    public NetworkData build() {
        int nodeCount = nodeIds.size();
        boolean[] through = new boolean[nodeCount];
        boolean placed = false;
        for (int node = 0; node < nodeCount; node++) {
            through[node] = !endsOnly.get(node);
            placed |= isPlaced(node);
        }
        boolean[] twoWay = new boolean[linkCount];
        twoWayLinks.stream().forEach(link -> twoWay[link] = true);
        int positions = placed ? nodeCount : 0;
        return new NetworkData(
                name,
                new Graph(through, Arrays.copyOf(starts, linkCount), Arrays.copyOf(ends, linkCount), twoWay),
                new NetworkData.Nodes(
                        nodeIds.trimmed(),
                        labels.trimmed(nodeCount),
                        xs.takeNumbers(positions),
                        ys.takeNumbers(positions),
                        finish(nodeColumns, nodeCount)),
                new NetworkData.Links(linkIds(), finish(linkColumns, linkCount)),
                new NetworkData.Sets(setIds.trimmed(), List.copyOf(sets)));
    }

    /** The links' own ids, or null where positions stand in for them. */
    private @Nullable Ids linkIds() {
        if (linkIdsArePositions) {
            return null;
        }
        Ids ids = new Ids();
        for (int link = 0; link < linkCount; link++) {
            String id = givenLinkIds.isEmpty(link) ? Integer.toString(link + 1) : givenLinkIds.get(link);
            if (ids.add(id) != link) {
                repeatedLinkId = id;
                return null;
            }
        }
        return ids.trimmed();
    }

    /** After building: an id that two links had, which made all of them take their positions. */
    @Nullable
    String repeatedLinkId() {
        return repeatedLinkId;
    }

    /** Where link ids repeat, saves them as a column before positions replace them. */
    void keepRepeatedLinkIds(String column) {
        if (!linkColumns.containsKey(column) && linkIds() == null && repeatedLinkId != null) {
            for (int link = 0; link < linkCount; link++) {
                linkCell(link, column, givenLinkIds.get(link));
            }
        }
    }

    private static List<Column> finish(Map<String, Cells> columns, int rows) {
        columns.values().removeIf(Cells::isDropped);
        List<String> names = List.copyOf(columns.keySet());
        List<Column> finished = new ArrayList<>();
        columns.forEach((name, cells) -> finished.add(
                new Column(name, cells.takeNumbers(rows), cells.takeTexts(rows), Column.hasTotal(name, names))));
        return List.copyOf(finished);
    }

    int nodeCount() {
        return nodeIds.size();
    }

    int linkCount() {
        return linkCount;
    }

    /** The node with this id, or -1. */
    int find(String id) {
        return nodeIds.indexOf(id);
    }

    String nodeId(int node) {
        return nodeIds.get(node);
    }

    double x(int node) {
        return xs.number(node);
    }

    double y(int node) {
        return ys.number(node);
    }

    boolean isPlaced(int node) {
        return !Double.isNaN(xs.number(node));
    }

    Cells nodeColumn(String column) {
        return column(nodeColumns, column);
    }

    Cells linkColumn(String column) {
        return column(linkColumns, column);
    }

    private Cells column(Map<String, Cells> columns, String column) {
        Cells cells = columns.get(column);
        if (cells == null) {
            if (column.isEmpty()) {
                throw new FormatException("a column has no name. Give it one.");
            }
            Limits.check(columns.size() + 1L, Limits.COLUMNS, "columns");
            cells = new Cells(budget);
            columns.put(budget.admit(column), cells);
            checkCells();
        }
        return cells;
    }

    private void checkCells() {
        long cells = (long) nodeColumns.size() * nodeIds.size() + (long) linkColumns.size() * linkCount;
        Limits.check(cells, Limits.CELLS, "cells (rows times columns)");
    }
}
