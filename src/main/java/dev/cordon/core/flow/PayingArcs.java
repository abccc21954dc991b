package dev.cordon.core.flow;

import static dev.cordon.core.flow.FlowNetwork.SINK;
import static dev.cordon.core.flow.FlowNetwork.SOURCE;
import static dev.cordon.core.flow.Forest.NONE;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.ShortestPaths;
import dev.cordon.core.internal.Both;
import java.util.Arrays;

/**
 * The arcs of the flow network for a family of paths, without those that lie on no path that pays.
 *
 * <p>A step becomes an arc, so a two-way link becomes two. A node becomes an arc only if it has a cost or a bound. The
 * network's source feeds the family's sources, and the targets feed its sink.
 */
final class PayingArcs {
    /** The element of an arc from the network's source or into its sink. */
    static final int NO_ELEMENT = -1;

    /** Keeps an arc that floating-point sums might wrongly price out. */
    private static final double MARGIN = 1 + 1e-9;

    private int nodeCount = 2;
    private int count;
    private final int[] tail;
    private final int[] head;
    private final int[] element;
    /** For each node of the flow network, the family's node that it belongs to. */
    private final int[] original;
    /** For each of them, the first arc of the shortest path to the sink that the search found; NONE if that is left out. */
    private final int[] firstArc;

    /** Takes each element's cost, infinite where it is closed, and its bound, infinite where it has none. */
    PayingArcs(PathFamily family, double[] cost, double[] bound, double value, Monitor monitor) {
        Digraph steps = family.steps();
        int nodes = steps.nodeCount();
        int[] sources = family.sources();
        int[] targets = family.targets();
        double limit = value * MARGIN;
        Both<ShortestPaths, ShortestPaths> searches = Both.of(
                family.size(),
                () -> family.distances(cost, limit, monitor),
                () -> new ShortestPaths(family.stepsBack(), targets, cost, limit, monitor));
        ShortestPaths before = searches.first();
        ShortestPaths after = searches.second();
        tail = new int[steps.arcCount() + nodes + sources.length + targets.length];
        head = new int[tail.length];
        element = new int[tail.length];
        original = new int[2 * nodes + 2];
        firstArc = new int[original.length];
        Arrays.fill(firstArc, NONE);
        int[] entry = new int[nodes];
        int[] exit = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            if (before.departure(node) + after.arrivals()[node] < limit) {
                entry[node] = addNode(node);
                exit[node] = cost[node] > 0 || Double.isFinite(bound[node]) ? addNode(node) : entry[node];
            }
        }
        for (int node = 0; node < nodes; node++) {
            if (entry[node] != exit[node]) {
                firstArc[entry[node]] = add(entry[node], exit[node], node);
            }
            for (int step = steps.first(node); entry[node] > 0 && step < steps.first(node + 1); step++) {
                int next = steps.head(step);
                if (entry[next] > 0
                        && before.departure(node) + cost[steps.label(step)] + after.departure(next) < limit) {
                    int arc = add(exit[node], entry[next], steps.label(step));
                    int parallel = firstArc[exit[node]];
                    if (next == after.previous(node)
                            && (parallel == NONE || cost[element[arc]] < cost[element[parallel]])) {
                        firstArc[exit[node]] = arc;
                    }
                }
            }
        }
        Arrays.stream(sources).filter(node -> entry[node] > 0).forEach(node -> add(SOURCE, entry[node], NO_ELEMENT));
        Arrays.stream(targets)
                .filter(node -> entry[node] > 0)
                .forEach(node -> firstArc[exit[node]] = add(exit[node], SINK, NO_ELEMENT));
    }

    private int addNode(int node) {
        original[nodeCount] = node;
        return nodeCount++;
    }

    private int add(int from, int to, int standsFor) {
        tail[count] = from;
        head[count] = to;
        element[count] = standsFor;
        return count++;
    }

    int count() {
        return count;
    }

    int element(int arc) {
        return element[arc];
    }

    /** The family's node that a node of the flow network, other than its source and sink, belongs to. */
    int original(int node) {
        return original[node];
    }

    /** No flow, and the tree of shortest paths into the sink, without those of its arcs that have no room. */
    Basis emptyBasis(FlowNetwork network) {
        int[] parentArc = Arrays.copyOf(firstArc, nodeCount);
        for (int node = 0; node < nodeCount; node++) {
            if (parentArc[node] != NONE && network.capacity()[parentArc[node]] == 0) {
                parentArc[node] = NONE;
            }
        }
        return new Basis(parentArc, new long[count], 0);
    }

    /** Each arc's value, given each element's. */
    double[] gather(double[] values, double withoutElement) {
        double[] gathered = new double[count];
        for (int arc = 0; arc < count; arc++) {
            gathered[arc] = element[arc] == NO_ELEMENT ? withoutElement : values[element[arc]];
        }
        return gathered;
    }

    FlowNetwork network(long[] cost, long[] capacity) {
        return new FlowNetwork(nodeCount, Arrays.copyOf(tail, count), Arrays.copyOf(head, count), cost, capacity);
    }
}
