package dev.cordon.core.flow;

import dev.cordon.core.Monitor;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.NodeHeap;
import java.util.Arrays;

/**
 * Arcs with whole costs and capacities of at least 0, between nodes of which one is the {@link #SINK} and one the
 * {@link #SOURCE}. The costs, and the limited capacities, each add up to less than 2⁶². Arrays are shared, not copied.
 */
record FlowNetwork(int nodeCount, int[] tail, int[] head, long[] cost, long[] capacity) {
    static final int SINK = 0;
    static final int SOURCE = 1;

    /** The capacity of an arc that has no limit. It is a mark, and never part of a sum. */
    static final long UNLIMITED = Long.MAX_VALUE;

    private static final int POLLS_PER_CHECKPOINT = 4096;

    int arcCount() {
        return tail.length;
    }

    /** The cost of the cheapest path from source to sink whose arcs have some least capacity, or the limit if that is less. */
    long cheapest(long leastCapacity, long limit, Monitor monitor) {
        Digraph entering = Digraph.of(nodeCount, sink -> {
            for (int arc = 0; arc < tail.length; arc++) {
                if (capacity[arc] >= leastCapacity) {
                    sink.add(head[arc], tail[arc], arc);
                }
            }
        });
        long[] distance = new long[nodeCount];
        Arrays.fill(distance, limit);
        distance[SINK] = 0;
        NodeHeap heap = new NodeHeap();
        heap.add(SINK, 0);
        while (!heap.isEmpty()) {
            monitor.checkpoint();
            scanNearest(heap, entering, distance);
        }
        return distance[SOURCE];
    }

    private void scanNearest(NodeHeap heap, Digraph entering, long[] distance) {
        for (int polls = 0; polls < POLLS_PER_CHECKPOINT && !heap.isEmpty(); polls++) {
            long reached = heap.leastKey();
            int node = heap.poll();
            for (int at = entering.first(node); reached == distance[node] && at < entering.first(node + 1); at++) {
                int from = entering.head(at);
                long through = reached + cost[entering.label(at)];
                if (through < distance[from]) {
                    distance[from] = through;
                    heap.add(from, through);
                }
            }
        }
    }
}
