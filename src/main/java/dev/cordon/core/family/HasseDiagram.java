package dev.cordon.core.family;

import dev.cordon.core.Cancellation;
import dev.cordon.core.graph.Digraph;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Removes from an acyclic digraph the arcs that repeat another or that a longer path implies.
 *
 * <p>An arc that climbs one level cannot be implied, so a layered order takes linear time. The other arcs are tested
 * for 64 tails at once, by one sweep over the part of the topological order that they span: O(nm/64) at worst, in
 * linear memory.
 */
final class HasseDiagram {
    private final Digraph order;
    /** The nodes in topological order, and each node's place in it. */
    private final int[] sorted;

    private final int[] place;
    /** The number of arcs on the longest path to each node. */
    private final int[] level;
    /** By place, the tails of the current batch that reach it by at least one arc, and by at least two. */
    private final long[] reached;

    private final long[] implied;
    private final BitSet dropped = new BitSet();

    private HasseDiagram(Digraph order) {
        this.order = order;
        int nodes = order.nodeCount();
        sorted = new int[nodes];
        place = new int[nodes];
        level = new int[nodes];
        reached = new long[nodes];
        implied = new long[nodes];
    }

    static Digraph of(Digraph order) {
        HasseDiagram diagram = new HasseDiagram(order);
        diagram.sort();
        diagram.dropRepeats();
        diagram.dropImplied();
        return Digraph.of(order.nodeCount(), sink -> {
            for (int node = 0; node < order.nodeCount(); node++) {
                for (int arc = order.first(node); arc < order.first(node + 1); arc++) {
                    if (!diagram.dropped.get(arc)) {
                        sink.add(node, order.head(arc), order.label(arc));
                    }
                }
            }
        });
    }

    private void sort() {
        int[] waiting = new int[sorted.length];
        for (int arc = 0; arc < order.arcCount(); arc++) {
            waiting[order.head(arc)]++;
        }
        int count = 0;
        for (int node = 0; node < sorted.length; node++) {
            if (waiting[node] == 0) {
                sorted[count++] = node;
            }
        }
        for (int at = 0; at < count; at++) {
            int node = sorted[at];
            place[node] = at;
            for (int arc = order.first(node); arc < order.first(node + 1); arc++) {
                int head = order.head(arc);
                level[head] = Math.max(level[head], level[node] + 1);
                if (--waiting[head] == 0) {
                    sorted[count++] = head;
                }
            }
        }
    }

    private void dropRepeats() {
        int[] lastTail = new int[sorted.length];
        Arrays.fill(lastTail, -1);
        for (int node = 0; node < sorted.length; node++) {
            for (int arc = order.first(node); arc < order.first(node + 1); arc++) {
                if (lastTail[order.head(arc)] == node) {
                    dropped.set(arc);
                }
                lastTail[order.head(arc)] = node;
            }
        }
    }

    private void dropImplied() {
        int[] batch = new int[Long.SIZE];
        int count = 0;
        int last = 0;
        for (int node : sorted) {
            int furthest = furthestDoubtful(node);
            if (furthest > 0) {
                batch[count++] = node;
                last = Math.max(last, furthest);
            }
            if (count == batch.length) {
                test(batch, last);
                count = 0;
                last = 0;
            }
        }
        if (count > 0) {
            test(Arrays.copyOf(batch, count), last);
        }
    }

    /** The last place to which an arc of this node leads that may be implied; 0 if none may. */
    private int furthestDoubtful(int node) {
        int furthest = 0;
        if (order.first(node + 1) - order.first(node) > 1) {
            for (int arc = order.first(node); arc < order.first(node + 1); arc++) {
                if (level[order.head(arc)] > level[node] + 1) {
                    furthest = Math.max(furthest, place[order.head(arc)]);
                }
            }
        }
        return furthest;
    }

    private void test(int[] tails, int last) {
        Cancellation.checkpoint();
        for (int bit = 0; bit < tails.length; bit++) {
            spread(tails[bit], 1L << bit, 0, last);
        }
        int first = place[tails[0]];
        for (int at = first; at < last; at++) {
            if (reached[at] != 0) {
                spread(sorted[at], reached[at], reached[at], last);
            }
        }
        for (int bit = 0; bit < tails.length; bit++) {
            for (int arc = order.first(tails[bit]); arc < order.first(tails[bit] + 1); arc++) {
                if ((implied[place[order.head(arc)]] >>> bit & 1) != 0) {
                    dropped.set(arc);
                }
            }
        }
        Arrays.fill(reached, first, last + 1, 0);
        Arrays.fill(implied, first, last + 1, 0);
    }

    private void spread(int node, long reaching, long implying, int last) {
        for (int arc = order.first(node); arc < order.first(node + 1); arc++) {
            int at = place[order.head(arc)];
            if (at <= last) {
                reached[at] |= reaching;
                implied[at] |= implying;
            }
        }
    }
}
