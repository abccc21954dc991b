package dev.cordon.format.internal.store;

import dev.cordon.core.graph.Graph;
import dev.cordon.format.FormatException;
import dev.cordon.format.internal.ReadLimits;
import dev.cordon.format.internal.geometry.Polylines;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A network while it is being collected, held to the {@link ReadLimits}. {@code NetworkBuilder} is its public face. */
public final class NetworkDraft {
    /** What a network that comes from OpenStreetMap must credit, in whichever format it arrives. */
    public static final String OSM_CREDIT = "© OpenStreetMap contributors, ODbL";

    private final TextBudget budget = new TextBudget();
    private String name = "";
    private String credit = "";
    private String crs = "";

    public final Ids nodeIds = new Ids();
    public final Texts labels = new Texts();
    public final Cells xs = new Cells(budget);
    public final Cells ys = new Cells(budget);
    private final BitSet endsOnly = new BitSet();
    public final Map<String, Cells> nodeColumns = new LinkedHashMap<>();

    private int linkCount;
    private int[] starts = new int[0];
    private int[] ends = new int[0];
    private final BitSet twoWayLinks = new BitSet();
    private final Texts givenLinkIds = new Texts();
    public final Texts linkLabels = new Texts();
    public final Shapes shapes = new Shapes();
    private boolean linkIdsArePositions = true;
    private @Nullable String repeatedLinkId;
    public final Map<String, Cells> linkColumns = new LinkedHashMap<>();

    public final ListedSets sets = new ListedSets();

    public NetworkDraft name(String name) {
        this.name = budget.admit(name);
        return this;
    }

    public NetworkDraft credit(String credit) {
        this.credit = budget.admit(credit);
        return this;
    }

    public NetworkDraft crs(String crs) {
        this.crs = budget.admit(crs);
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
            ReadLimits.check(node + 1L, ReadLimits.NODES, "nodes");
            checkCells();
        }
        return node;
    }

    public NetworkDraft label(int node, String label) {
        labels.set(node, budget.admit(label));
        return this;
    }

    /** Places the node. Unless both values are finite, it has no position. */
    public NetworkDraft position(int node, double x, double y) {
        boolean placed = Double.isFinite(x) && Double.isFinite(y);
        xs.setNumber(node, placed ? x : Double.NaN);
        ys.setNumber(node, placed ? y : Double.NaN);
        return this;
    }

    /** Whether a path may pass the node, as it may unless told otherwise. */
    public NetworkDraft through(int node, boolean through) {
        endsOnly.set(node, !through);
        return this;
    }

    /** Sets a number; NaN leaves the cell empty, and still adds the column. */
    public NetworkDraft nodeCell(int node, String column, double number) {
        nodeColumn(column).setNumber(node, number);
        return this;
    }

    /** Sets text as it is. Text that is a plain number, such as "12.5" or "inf", counts as that number too. */
    public NetworkDraft nodeCell(int node, String column, String text) {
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

    public int link(@Nullable String id, int from, int to, boolean twoWay) {
        ReadLimits.check(linkCount + 1L, ReadLimits.LINKS, "links");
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

    public NetworkDraft linkLabel(int link, String label) {
        linkLabels.set(link, budget.admit(label));
        return this;
    }

    public NetworkDraft linkCell(int link, String column, double number) {
        linkColumn(column).setNumber(link, number);
        return this;
    }

    public NetworkDraft linkCell(int link, String column, String text) {
        linkColumn(column).setText(link, text);
        return this;
    }

    /** Adds a listed set, and those of its members that are new. A set without an id gets its position from 1. */
    public NetworkDraft set(@Nullable String id, List<String> members) {
        sets.add(id == null ? "" : budget.admit(id), members, this);
        return this;
    }

    public String name() {
        return name;
    }

    public String credit() {
        return credit;
    }

    public String crs() {
        return crs;
    }

    public Graph graph() {
        boolean[] through = new boolean[nodeCount()];
        for (int node = 0; node < through.length; node++) {
            through[node] = !endsOnly.get(node);
        }
        boolean[] twoWay = new boolean[linkCount];
        twoWayLinks.stream().forEach(link -> twoWay[link] = true);
        return new Graph(through, Arrays.copyOf(starts, linkCount), Arrays.copyOf(ends, linkCount), twoWay);
    }

    /** The links' own ids, or null where positions stand in for them. */
    public @Nullable Ids linkIds() {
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
    public String repeatedLinkId() {
        return repeatedLinkId;
    }

    /** Where link ids repeat, saves them as a column before positions replace them. */
    public void keepRepeatedLinkIds(String column) {
        if (!linkColumns.containsKey(column) && linkIds() == null && repeatedLinkId != null) {
            for (int link = 0; link < linkCount; link++) {
                linkCell(link, column, givenLinkIds.get(link));
            }
        }
    }

    public int nodeCount() {
        return nodeIds.size();
    }

    public int linkCount() {
        return linkCount;
    }

    /** The node with this id, or -1. */
    public int find(String id) {
        return nodeIds.indexOf(id);
    }

    public String nodeId(int node) {
        return nodeIds.get(node);
    }

    public double x(int node) {
        return xs.number(node);
    }

    public double y(int node) {
        return ys.number(node);
    }

    public boolean isPlaced(int node) {
        return !Double.isNaN(xs.number(node));
    }

    public Cells nodeColumn(String column) {
        return column(nodeColumns, column);
    }

    public Cells linkColumn(String column) {
        return column(linkColumns, column);
    }

    private Cells column(Map<String, Cells> columns, String column) {
        Cells cells = columns.get(column);
        if (cells == null) {
            if (column.isEmpty()) {
                throw new FormatException("a column has no name. Give it one.");
            }
            ReadLimits.check(columns.size() + 1L, ReadLimits.COLUMNS, "columns");
            cells = new Cells(budget);
            columns.put(budget.admit(column), cells);
            checkCells();
        }
        return cells;
    }

    private void checkCells() {
        long cells = (long) nodeColumns.size() * nodeIds.size() + (long) linkColumns.size() * linkCount;
        ReadLimits.check(cells, ReadLimits.CELLS, "cells (rows times columns)");
    }

    public int from(int link) {
        return starts[link];
    }

    public int to(int link) {
        return ends[link];
    }

    public void makeTwoWay(int link) {
        twoWayLinks.set(link);
    }

    /** Turns a link round. */
    public void reverse(int link) {
        int start = starts[link];
        starts[link] = ends[link];
        ends[link] = start;
        shapes.set(link, Polylines.reversed(shapes.get(link)));
    }

    /** Adds a one-way copy of a link that runs the other way, and returns its number. */
    public int addOpposite(int link) {
        int copy = link(
                givenLinkIds.isEmpty(link) ? null : givenLinkIds.get(link) + "-back", starts[link], ends[link], false);
        linkColumns.values().forEach(cells -> cells.set(copy, cells.number(link), cells.text(link)));
        linkLabel(copy, linkLabels.get(link));
        shapes.set(copy, shapes.get(link));
        reverse(copy);
        return copy;
    }

    /** What a message calls the node: its label, or else its id. */
    public String nodeName(int node) {
        return labels.isEmpty(node) ? nodeId(node) : labels.get(node);
    }
}
