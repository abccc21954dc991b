package dev.cordon.format;

import dev.cordon.core.graph.Graph;
import dev.cordon.format.internal.ReadLimits;
import dev.cordon.format.internal.crs.CoordinateSystem;
import dev.cordon.format.internal.geometry.Degrees;
import dev.cordon.format.internal.geometry.Polylines;
import dev.cordon.format.internal.store.Ids;
import dev.cordon.format.internal.store.Shapes;
import dev.cordon.format.internal.store.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable network with its ids, labels, positions, shapes, columns and listed sets, held column by column.
 *
 * <p>Nodes, links and elements are numbered as in its {@link Graph}.
 */
public final class NetworkData {
    private static final String NODE = "node:";
    private static final String LINK = "link:";

    record About(String name, String credit, String crs) {}

    /** {@code x} and {@code y} have one entry a node, or none when no node has a position. */
    record Nodes(Ids ids, Texts labels, double[] x, double[] y, List<Column> columns) {}

    /** Without {@code ids}, a link's id is its position from 1. */
    record Links(@Nullable Ids ids, Texts labels, Shapes shapes, List<Column> columns) {}

    record Sets(Ids ids, List<int[]> members) {}

    private final About about;
    private final Graph graph;
    private final Nodes nodes;
    private final Links links;
    private final Sets sets;
    private volatile @Nullable Boolean inDegrees;

    NetworkData(About about, Graph graph, Nodes nodes, Links links, Sets sets) {
        this.about = about;
        this.graph = graph;
        this.nodes = nodes;
        this.links = links;
        this.sets = sets;
    }

    public static NetworkBuilder builder() {
        return new NetworkBuilder();
    }

    /** The name that the file gave, or "". */
    public String name() {
        return about.name();
    }

    /** Whom every drawing and export of the network must credit, or "". */
    public String credit() {
        return about.credit();
    }

    /** The system that the coordinates are in: {@code EPSG:4326} once converted, the file's own, or "" if unknown. */
    public String crs() {
        return about.crs();
    }

    /**
     * Whether x and y are longitude and latitude. Without a {@link #crs} they are if all are in range, and not all are
     * whole numbers, as those of a sketch are.
     */
    public boolean inDegrees() {
        Boolean known = inDegrees;
        if (known == null) {
            known = hasCoordinates() && allInRange() && systemIsGeographic();
            inDegrees = known;
        }
        return known;
    }

    private boolean allInRange() {
        return IntStream.range(0, nodeCount()).allMatch(node -> Degrees.possible(x(node), y(node)));
    }

    private boolean systemIsGeographic() {
        if (crs().isEmpty()) {
            return IntStream.range(0, nodeCount())
                    .anyMatch(node -> Math.abs(x(node) % 1) > 0 || Math.abs(y(node) % 1) > 0);
        }
        try {
            return crs().equals(Degrees.SYSTEM) || CoordinateSystem.of(crs()).isGeographic();
        } catch (FormatException unreadable) {
            return false;
        }
    }

    public Graph graph() {
        return graph;
    }

    public int nodeCount() {
        return graph.nodeCount();
    }

    public int linkCount() {
        return graph.linkCount();
    }

    public String nodeId(int node) {
        return nodes.ids().get(node);
    }

    /** The node's label, or "". */
    public String nodeLabel(int node) {
        return nodes.labels().get(node);
    }

    /** The node's x or longitude, or NaN. */
    public double x(int node) {
        return hasCoordinates() ? nodes.x()[node] : Double.NaN;
    }

    /** The node's y or latitude, or NaN. */
    public double y(int node) {
        return hasCoordinates() ? nodes.y()[node] : Double.NaN;
    }

    /** Whether any node has a position. */
    public boolean hasCoordinates() {
        return nodes.x().length > 0;
    }

    public String linkId(int link) {
        Ids ids = links.ids();
        return ids == null ? Integer.toString(Objects.checkIndex(link, linkCount()) + 1) : ids.get(link);
    }

    /** The link's label, such as the name of its street, or "". */
    public String linkLabel(int link) {
        return links.labels().get(link);
    }

    public boolean hasLinkLabels() {
        return links.labels().hasAny();
    }

    /** The link's points x0, y0, x1, y1 and so on, from its first node to its last; empty if it has no shape. */
    public double[] linkShape(int link) {
        return links.shapes().get(link).clone();
    }

    /** The link's shape, or else the straight line between its nodes; empty if one of them has no position. */
    public double[] linkLine(int link) {
        int from = graph.from(link);
        int to = graph.to(link);
        boolean straight = links.shapes().get(link).length == 0 && !Double.isNaN(x(from)) && !Double.isNaN(x(to));
        return straight ? new double[] {x(from), y(from), x(to), y(to)} : linkShape(link);
    }

    public boolean hasShapes() {
        return shapePointCount() > 0;
    }

    /** How many points all shapes have together. */
    public long shapePointCount() {
        return links.shapes().pointCount();
    }

    /** The node with this id, or -1. */
    public int nodeIndex(String id) {
        return nodes.ids().indexOf(id);
    }

    /** The link with this id, or -1. */
    public int linkIndex(String id) {
        Ids ids = links.ids();
        if (ids != null) {
            return ids.indexOf(id);
        }
        try {
            int position = Integer.parseInt(id);
            return position >= 1
                            && position <= linkCount()
                            && linkId(position - 1).equals(id)
                    ? position - 1
                    : -1;
        } catch (NumberFormatException notAPosition) {
            return -1;
        }
    }

    /** {@code node:ID} or {@code link:ID}. */
    public String elementId(int element) {
        return element < nodeCount() ? NODE + nodeId(element) : LINK + linkId(element - nodeCount());
    }

    /** The element called {@code node:ID} or {@code link:ID}, or -1. */
    public int elementIndex(String elementId) {
        if (elementId.startsWith(NODE)) {
            return nodeIndex(elementId.substring(NODE.length()));
        }
        int link = elementId.startsWith(LINK) ? linkIndex(elementId.substring(LINK.length())) : -1;
        return link < 0 ? -1 : graph.element(link);
    }

    public List<Column> nodeColumns() {
        return nodes.columns();
    }

    public List<Column> linkColumns() {
        return links.columns();
    }

    public int setCount() {
        return sets.members().size();
    }

    public String setId(int set) {
        return sets.ids().get(set);
    }

    /** The set's nodes, in their listed order. */
    public int[] setMembers(int set) {
        return sets.members().get(set).clone();
    }

    /** How many links are two-way. */
    public int twoWayCount() {
        return (int) IntStream.range(0, linkCount()).filter(graph::twoWay).count();
    }

    /**
     * This network with each two-way link as two one-way links of the same values. Every link keeps its number and id;
     * the reverse links follow them, each with {@code -back} after its id.
     */
    public NetworkData withTwoWayLinksSplit() {
        int count = linkCount();
        int[] origins = IntStream.concat(
                        IntStream.range(0, count), IntStream.range(0, count).filter(graph::twoWay))
                .toArray();
        if (origins.length == count) {
            return this;
        }
        ReadLimits.check(origins.length, ReadLimits.LINKS, "links once the two-way links are split");
        int[] from = new int[origins.length];
        int[] to = new int[origins.length];
        Ids ids = new Ids();
        Texts labels = new Texts();
        Shapes shapes = new Shapes();
        for (int link = 0; link < origins.length; link++) {
            int origin = origins[link];
            from[link] = link < count ? graph.from(origin) : graph.to(origin);
            to[link] = link < count ? graph.to(origin) : graph.from(origin);
            labels.set(link, linkLabel(origin));
            double[] shape = links.shapes().get(origin);
            shapes.set(link, link < count ? shape : Polylines.reversed(shape));
            String id = linkId(origin);
            while (ids.add(id) != link) {
                id += "-back";
            }
        }
        List<Column> columns =
                linkColumns().stream().map(column -> column.select(origins)).toList();
        Graph split = new Graph(through(), from, to, new boolean[origins.length]);
        return new NetworkData(
                about, split, nodes, new Links(ids.trimmed(), labels.trimmed(origins.length), shapes, columns), sets);
    }

    /** This network with every link two-way. */
    public NetworkData withLinksTwoWay() {
        boolean[] twoWay = new boolean[linkCount()];
        Arrays.fill(twoWay, true);
        int[] from = IntStream.range(0, linkCount()).map(graph::from).toArray();
        int[] to = IntStream.range(0, linkCount()).map(graph::to).toArray();
        return new NetworkData(about, new Graph(through(), from, to, twoWay), nodes, links, sets);
    }

    private boolean[] through() {
        boolean[] through = new boolean[nodeCount()];
        for (int node = 0; node < through.length; node++) {
            through[node] = graph.through(node);
        }
        return through;
    }

    Nodes nodes() {
        return nodes;
    }

    Links links() {
        return links;
    }
}
