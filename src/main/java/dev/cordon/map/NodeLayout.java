package dev.cordon.map;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.Chains;
import dev.cordon.core.graph.Digraph;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.FamilyType;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Where each node of a network is drawn. The same network always gives the same positions, and they are kept for as
 * long as the network is in memory.
 *
 * <p>Positions lie in [0, {@link #width}] × [0, {@link #height}], with y growing downwards as on a screen and one scale
 * for both axes. The longer side is {@link #SIZE}; the shorter may be 0, and both are for a single node.
 */
public final class NodeLayout {
    public static final double SIZE = 1000;

    /** Where the positions come from. */
    public enum Kind {
        /** Longitude and latitude, in the Mercator projection. */
        GEOGRAPHIC,
        /** The network's own coordinates, as they are. */
        PLANAR,
        /** Computed from the links. */
        LAYOUT,
        /** An order, with each node above those that precede it. */
        HASSE
    }

    /**
     * Where geographic positions lie on Mercator's map of the world, in degrees of longitude.
     *
     * @param west the longitude at x = 0
     * @param north how far y = 0 lies above the equator
     * @param degrees the length of one unit
     */
    record Globe(double west, double north, double degrees) {}

    private static final double METRES_A_DEGREE = 111_319.5;

    private static final Cache<NetworkData, NodeLayout> GRAPHS =
            Caffeine.newBuilder().weakKeys().softValues().build();
    private static final Cache<NetworkData, NodeLayout> ORDERS =
            Caffeine.newBuilder().weakKeys().softValues().build();

    private final Kind kind;
    private final Points points;
    private final double width;
    private final double height;
    private final int guessed;
    private final @Nullable BitSet covers;

    /** What made the points from the network's coordinates, before they were moved by a corner and scaled. */
    private final @Nullable Projection projection;

    private final double left;
    private final double top;
    private final double scale;

    private NodeLayout(
            Kind kind, Points points, @Nullable Projection projection, int guessed, @Nullable BitSet covers) {
        double side = Math.max(points.width(), points.height());
        this.projection = projection;
        this.left = Arrays.stream(points.x).min().orElse(0);
        this.top = Arrays.stream(points.y).min().orElse(0);
        this.scale = side > 0 ? SIZE / side : 1;
        points.moveToOrigin();
        points.scale(scale);
        this.kind = kind;
        this.points = points;
        this.width = points.width();
        this.height = points.height();
        this.guessed = guessed;
        this.covers = covers;
    }

    /** By the network's coordinates, or by a layout where it has none. */
    public static NodeLayout of(NetworkData network) {
        return GRAPHS.get(network, NodeLayout::ofGraph);
    }

    /**
     * A Hasse diagram for chains, if the links are an order; otherwise as {@link #of(NetworkData)}. Listed sets are
     * better shown as a grid of {@link NetworkData#setMembers}, which needs no positions.
     */
    public static NodeLayout of(NetworkData network, FamilyType family) {
        return family == FamilyType.CHAINS ? ORDERS.get(network, NodeLayout::ofOrder) : of(network);
    }

    private static NodeLayout ofGraph(NetworkData network) {
        Coordinates given = new Coordinates(network);
        if (!given.usable()) {
            return new NodeLayout(Kind.LAYOUT, GraphLayout.of(network.graph()), null, 0, null);
        }
        Projection projection = given.projection();
        Kind kind = projection.geographic() ? Kind.GEOGRAPHIC : Kind.PLANAR;
        return new NodeLayout(kind, given.points(projection), projection, given.missing(), null);
    }

    private static NodeLayout ofOrder(NetworkData network) {
        Digraph hasse;
        try {
            hasse = Chains.of(network.graph(), Names.NUMBERS).steps();
        } catch (InvalidProblemException noOrder) {
            return of(network);
        }
        BitSet covers = new BitSet();
        for (int arc = 0; arc < hasse.arcCount(); arc++) {
            covers.set(hasse.label(arc) - network.nodeCount());
        }
        return new NodeLayout(Kind.HASSE, HasseLayout.of(hasse), null, 0, covers);
    }

    public Kind kind() {
        return kind;
    }

    public double x(int node) {
        return points.x[node];
    }

    public double y(int node) {
        return points.y[node];
    }

    /** Whether they come from the network's coordinates, so that distances and directions mean something. */
    public boolean located() {
        return projection != null;
    }

    /** The points of a link of the network that these positions are of, as x and y in turn, both ends included. */
    public double[] course(NetworkData network, int link) {
        double[] shape = network.linkShape(link);
        if (projection == null || shape.length == 0) {
            int from = network.graph().from(link);
            int to = network.graph().to(link);
            return new double[] {x(from), y(from), x(to), y(to)};
        }
        for (int at = 0; at < shape.length; at += 2) {
            shape[at] = (projection.x(shape[at]) - left) * scale;
            shape[at + 1] = (projection.y(shape[at + 1]) - top) * scale;
        }
        return shape;
    }

    @Nullable
    Globe globe() {
        return projection == null || !projection.geographic()
                ? null
                : new Globe(left * projection.unit(), -top * projection.unit(), projection.unit() / scale);
    }

    /** The length of one unit on the ground at this y; 0 unless the positions are geographic. */
    public double metresAUnit(double y) {
        Globe globe = globe();
        return globe == null
                ? 0
                : globe.degrees() * METRES_A_DEGREE / Math.cosh(Math.toRadians(globe.north() - y * globe.degrees()));
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    /** How many nodes lack the coordinates that the others have, and were put beside their neighbours. */
    public int guessed() {
        return guessed;
    }

    /** Whether a link, numbered from 0, belongs in the drawing. A Hasse diagram leaves out those that others imply. */
    public boolean draws(int link) {
        return covers == null || covers.get(link);
    }
}
