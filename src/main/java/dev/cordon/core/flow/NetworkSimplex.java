package dev.cordon.core.flow;

import static dev.cordon.core.flow.FlowNetwork.SINK;
import static dev.cordon.core.flow.FlowNetwork.SOURCE;
import static dev.cordon.core.flow.FlowNetwork.UNLIMITED;

import dev.cordon.core.Monitor;
import java.util.Arrays;

/**
 * Finds the flow of greatest profit when each unit from source to sink earns a given value: the minimum-cost
 * circulation with a return arc of cost −value. The primal network simplex on strongly feasible trees (Cunningham,
 * 1976), which cannot cycle.
 *
 * <p>It starts from the shortest paths into the sink, and keeps its tree, so a solve for a nearby value is short. No
 * path of unlimited arcs may cost less than the value.
 */
final class NetworkSimplex {
    private static final int NONE = -1;

    private final int returnArc;
    private final int[] tail;
    private final int[] head;
    private final long[] cost;
    private final long[] capacity;
    private final long[] flow;
    /** 1 for an empty arc outside the tree, -1 for a full one, 0 for an arc that may not enter. */
    private final byte[] direction;

    private final int[] parent;
    private final int[] parentArc;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] previousSibling;
    private final int[] depth;
    private final long[] distance;

    private int nextPriced;

    NetworkSimplex(FlowNetwork network, long largestValue, Monitor monitor) {
        int nodes = network.nodeCount();
        returnArc = network.arcCount();
        int arcs = returnArc + nodes;
        tail = Arrays.copyOf(network.tail(), arcs);
        head = Arrays.copyOf(network.head(), arcs);
        cost = Arrays.copyOf(network.cost(), arcs);
        capacity = Arrays.copyOf(network.capacity(), arcs);
        flow = new long[arcs];
        direction = new byte[arcs];
        parent = new int[nodes];
        parentArc = new int[nodes];
        firstChild = new int[nodes];
        nextSibling = new int[nodes];
        previousSibling = new int[nodes];
        depth = new int[nodes];
        distance = new long[nodes];
        Arrays.fill(capacity, returnArc, arcs, UNLIMITED);
        Arrays.fill(cost, returnArc, arcs, largestValue + 1);
        Arrays.fill(firstChild, NONE);
        head[returnArc] = SOURCE;
        for (int arc = 0; arc <= returnArc; arc++) {
            direction[arc] = (byte) (capacity[arc] > 0 ? 1 : 0);
        }
        int[] firstArc = network.pathsToSink(arc -> capacity[arc] > 0, largestValue + 1, monitor)
                .arc();
        for (int node = 1; node < nodes; node++) {
            tail[returnArc + node] = node;
            int arc = firstArc[node] == NONE ? returnArc + node : firstArc[node];
            direction[arc] = 0;
            attach(node, head[arc], arc);
        }
    }

    void solve(long value, Monitor monitor) {
        cost[returnArc] = -value;
        for (int child = firstChild[SINK]; child != NONE; child = nextSibling[child]) {
            relabel(child);
        }
        for (int pivots = 0, entering = price(); entering != NONE; entering = price(), pivots++) {
            if ((pivots & 0x3F) == 0) {
                monitor.checkpoint();
            }
            pivot(entering);
        }
    }

    long amount() {
        return flow[returnArc];
    }

    long[] flows() {
        return Arrays.copyOf(flow, returnArc);
    }

    /** The optimal potentials: what it costs to bring one more unit from each node to the sink. */
    long[] distances() {
        return distance.clone();
    }

    private int price() {
        int block = Math.max(16, (int) Math.sqrt(returnArc));
        int best = NONE;
        long bestGain = 0;
        for (int seen = 1; seen <= returnArc + 1; seen++) {
            int arc = nextPriced;
            nextPriced = arc == returnArc ? 0 : arc + 1;
            long gain = direction[arc] * (distance[tail[arc]] - distance[head[arc]] - cost[arc]);
            if (gain > bestGain) {
                bestGain = gain;
                best = arc;
            }
            if (best != NONE && seen % block == 0) {
                break;
            }
        }
        return best;
    }

    private void pivot(int entering) {
        boolean forward = direction[entering] > 0;
        int from = forward ? tail[entering] : head[entering];
        int to = forward ? head[entering] : tail[entering];
        int apex = apex(from, to);
        long amount = capacity[entering];
        int leaving = NONE;
        boolean beforeEntering = false;
        for (int node = from; node != apex; node = parent[node]) {
            if (room(parentArc[node], parent[node]) < amount) {
                amount = room(parentArc[node], parent[node]);
                leaving = node;
                beforeEntering = true;
            }
        }
        for (int node = to; node != apex; node = parent[node]) {
            if (room(parentArc[node], node) <= amount) {
                amount = room(parentArc[node], node);
                leaving = node;
                beforeEntering = false;
            }
        }
        if (amount == UNLIMITED) {
            throw new IllegalStateException("A path without limit pays, so no flow is best.");
        }
        flow[entering] += forward ? amount : -amount;
        for (int node = from; node != apex; node = parent[node]) {
            flow[parentArc[node]] += tail[parentArc[node]] == node ? -amount : amount;
        }
        for (int node = to; node != apex; node = parent[node]) {
            flow[parentArc[node]] += tail[parentArc[node]] == node ? amount : -amount;
        }
        int left = leaving == NONE ? entering : parentArc[leaving];
        direction[entering] = 0;
        direction[left] = (byte) (flow[left] == 0 ? 1 : -1);
        if (leaving != NONE) {
            rehang(beforeEntering ? from : to, beforeEntering ? to : from, entering, leaving);
        }
    }

    private long room(int arc, int from) {
        if (tail[arc] != from) {
            return flow[arc];
        }
        return capacity[arc] == UNLIMITED ? UNLIMITED : capacity[arc] - flow[arc];
    }

    private int apex(int first, int second) {
        int one = first;
        int other = second;
        while (one != other) {
            if (depth[one] > depth[other]) {
                one = parent[one];
            } else {
                other = parent[other];
            }
        }
        return one;
    }

    private void rehang(int newTop, int newParent, int entering, int oldTop) {
        int node = newTop;
        int above = newParent;
        int arc = entering;
        while (above != oldTop) {
            int oldParent = parent[node];
            int oldArc = parentArc[node];
            detach(node);
            attach(node, above, arc);
            above = node;
            node = oldParent;
            arc = oldArc;
        }
        relabel(newTop);
    }

    private void detach(int node) {
        if (previousSibling[node] == NONE) {
            firstChild[parent[node]] = nextSibling[node];
        } else {
            nextSibling[previousSibling[node]] = nextSibling[node];
        }
        if (nextSibling[node] != NONE) {
            previousSibling[nextSibling[node]] = previousSibling[node];
        }
    }

    private void attach(int node, int above, int arc) {
        parent[node] = above;
        parentArc[node] = arc;
        previousSibling[node] = NONE;
        nextSibling[node] = firstChild[above];
        if (firstChild[above] != NONE) {
            previousSibling[firstChild[above]] = node;
        }
        firstChild[above] = node;
    }

    private void relabel(int top) {
        int node = top;
        while (true) {
            int arc = parentArc[node];
            distance[node] = distance[parent[node]] + (tail[arc] == node ? cost[arc] : -cost[arc]);
            depth[node] = depth[parent[node]] + 1;
            if (firstChild[node] != NONE) {
                node = firstChild[node];
                continue;
            }
            while (node != top && nextSibling[node] == NONE) {
                node = parent[node];
            }
            if (node == top) {
                return;
            }
            node = nextSibling[node];
        }
    }
}
