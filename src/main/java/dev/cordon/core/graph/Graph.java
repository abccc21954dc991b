package dev.cordon.core.graph;

import dev.cordon.core.InvalidProblemException;

/**
 * An immutable graph that may have cycles, loops, parallel links and two-way links.
 *
 * <p>Its <em>elements</em> are numbered nodes first: node v is element v, and link l is element
 * {@code nodeCount() + l}. A two-way link is one element.
 */
public final class Graph {
    private final int[] from;
    private final int[] to;
    private final boolean[] twoWay;
    private final boolean[] through;

    /**
     * Takes over the arrays, which must not change afterwards.
     *
     * @param through for each node, whether a path may pass it rather than only start or end there
     * @param from for each link, the node at which it starts
     * @param to for each link, the node at which it ends
     * @param twoWay for each link, whether it may also be travelled backwards
     */
    public Graph(boolean[] through, int[] from, int[] to, boolean[] twoWay) {
        if (from.length != to.length || from.length != twoWay.length) {
            throw new InvalidProblemException("from, to and twoWay differ in length. Give each one entry a link.");
        }
        for (int link = 0; link < from.length; link++) {
            if (Math.min(from[link], to[link]) < 0 || Math.max(from[link], to[link]) >= through.length) {
                throw new InvalidProblemException("Link %d joins %d and %d. Number the nodes from 0 to %d."
                        .formatted(link, from[link], to[link], through.length - 1));
            }
        }
        this.through = through;
        this.from = from;
        this.to = to;
        this.twoWay = twoWay;
    }

    public int nodeCount() {
        return through.length;
    }

    public int linkCount() {
        return from.length;
    }

    public int elementCount() {
        return through.length + from.length;
    }

    /** The element that a link is. */
    public int element(int link) {
        return through.length + link;
    }

    public int from(int link) {
        return from[link];
    }

    public int to(int link) {
        return to[link];
    }

    public boolean twoWay(int link) {
        return twoWay[link];
    }

    public boolean through(int node) {
        return through[node];
    }
}
