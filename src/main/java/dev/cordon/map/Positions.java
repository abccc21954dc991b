package dev.cordon.map;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.Chains;
import dev.cordon.core.graph.Digraph;
import dev.cordon.format.NetworkData;
import dev.cordon.scenario.FamilyType;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Where each node of a network is drawn. The same network always gives the same positions, and they are kept for as
 * long as the network is in memory.
 *
 * <p>Positions lie in [0, {@link #width}] × [0, {@link #height}], with y growing downwards as on a screen and one scale
 * for both axes. The longer side is {@link #SIZE}; the shorter may be 0, and both are for a single node.
 */
public final class Positions {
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

    private static final Cache<NetworkData, Positions> GRAPHS =
            Caffeine.newBuilder().weakKeys().softValues().build();
    private static final Cache<NetworkData, Positions> ORDERS =
            Caffeine.newBuilder().weakKeys().softValues().build();

    private final Kind kind;
    private final Points points;
    private final double width;
    private final double height;
    private final int guessed;
    private final @Nullable BitSet covers;

    private Positions(Kind kind, Points points, int guessed, @Nullable BitSet covers) {
        points.moveToOrigin();
        double side = Math.max(points.width(), points.height());
        points.scale(side > 0 ? SIZE / side : 1);
        this.kind = kind;
        this.points = points;
        this.width = points.width();
        this.height = points.height();
        this.guessed = guessed;
        this.covers = covers;
    }

    /** By the network's coordinates, or by a layout where it has none. */
    public static Positions of(NetworkData network) {
        return GRAPHS.get(network, Positions::ofGraph);
    }

    /**
     * A Hasse diagram for chains, if the links are an order; otherwise as {@link #of(NetworkData)}. Listed sets are
     * better shown as a grid of {@link NetworkData#setMembers}, which needs no positions.
     */
    public static Positions of(NetworkData network, FamilyType family) {
        return family == FamilyType.CHAINS ? ORDERS.get(network, Positions::ofOrder) : of(network);
    }

    private static Positions ofGraph(NetworkData network) {
        Coordinates given = new Coordinates(network);
        if (!given.usable()) {
            return new Positions(Kind.LAYOUT, GraphLayout.of(network.graph()), 0, null);
        }
        return new Positions(given.geographic() ? Kind.GEOGRAPHIC : Kind.PLANAR, given.points(), given.missing(), null);
    }

    private static Positions ofOrder(NetworkData network) {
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
        return new Positions(Kind.HASSE, HasseLayout.of(hasse), 0, covers);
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
