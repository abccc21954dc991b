package dev.cordon.core.graph;

import dev.cordon.core.Monitor;
import java.util.Arrays;

/**
 * One run of Dijkstra's algorithm with weights on both nodes and arcs. Weights are given by element: a node is its own
 * element, and an arc's label is its element. An infinite weight closes an element.
 */
public final class ShortestPaths {
    private static final int NONE = -1;
    private static final int POLLS_PER_CHECKPOINT = 4096;

    private final Digraph arcs;
    private final double[] weights;
    private final double limit;
    private final double[] arrival;
    private final int[] previous;

    /**
     * Finds the distances from a set of nodes.
     *
     * @param limit the distance from which on nodes count as not reached; may be infinite
     */
    public ShortestPaths(Digraph arcs, int[] starts, double[] weights, double limit, Monitor monitor) {
        this.arcs = arcs;
        this.weights = weights;
        this.limit = limit;
        arrival = new double[arcs.nodeCount()];
        previous = new int[arcs.nodeCount()];
        Arrays.fill(arrival, limit);
        NodeHeap heap = new NodeHeap();
        for (int start : starts) {
            arrival[start] = 0;
            previous[start] = NONE;
            heap.add(start, 0);
        }
        while (!heap.isEmpty()) {
            monitor.checkpoint();
            scanNearest(heap);
        }
    }

    private void scanNearest(NodeHeap heap) {
        for (int polls = 0; polls < POLLS_PER_CHECKPOINT && !heap.isEmpty(); polls++) {
            long key = heap.leastKey();
            int node = heap.poll();
            if (key == key(arrival[node])) {
                scan(node, heap);
            }
        }
    }

    private void scan(int node, NodeHeap heap) {
        double departure = arrival[node] + weights[node];
        for (int arc = arcs.first(node), end = arcs.first(node + 1); arc < end; arc++) {
            int head = arcs.head(arc);
            double distance = departure + weights[arcs.label(arc)];
            if (distance < arrival[head]) {
                arrival[head] = distance;
                previous[head] = node;
                heap.add(head, key(distance));
            }
        }
    }

    /** Doubles of at least 0 are ordered as their bits are. */
    private static long key(double distance) {
        return Double.doubleToRawLongBits(distance);
    }

    /** For each node, its distance without its own weight, or the limit if that is less. Shared, not copied. */
    public double[] arrivals() {
        return arrival;
    }

    /** A node's distance with its own weight. */
    public double departure(int node) {
        return arrival[node] + weights[node];
    }

    /** For a node that was reached, the one before it on its shortest path; −1 for a start. */
    public int previous(int node) {
        return previous[node];
    }

    /** The elements of a shortest path to the nearest of some nodes; empty if none is nearer than the limit. */
    public int[] pathToNearest(int[] ends) {
        int nearest = NONE;
        for (int end : ends) {
            if (departure(end) < (nearest == NONE ? limit : departure(nearest))) {
                nearest = end;
            }
        }
        return nearest == NONE ? new int[0] : pathTo(nearest);
    }

    private int[] pathTo(int end) {
        int length = 1;
        for (int node = end; previous[node] != NONE; node = previous[node]) {
            length += 2;
        }
        int[] path = new int[length];
        path[length - 1] = end;
        for (int at = length - 1; at > 0; at -= 2) {
            path[at - 2] = previous[path[at]];
            path[at - 1] = lightestBetween(path[at - 2], path[at]);
        }
        return path;
    }

    private int lightestBetween(int tail, int head) {
        int lightest = NONE;
        for (int arc = arcs.first(tail); arc < arcs.first(tail + 1); arc++) {
            if (arcs.head(arc) == head && (lightest == NONE || weights[arcs.label(arc)] < weights[lightest])) {
                lightest = arcs.label(arc);
            }
        }
        return lightest;
    }
}
