package dev.cordon.core.family;

import dev.cordon.core.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Minimum cuts under fractional weights, by shortest augmenting paths (Edmonds and Karp).
 *
 * <p>Paths are sought backwards from the sinks, and the flow is kept when a sink becomes a source (as Hao and Orlin
 * do), so a sweep over all nodes costs little more than one maximum flow. No weight is compared with a tolerance.
 */
final class MinimumCuts {
    private static final int NONE = -1;

    private final LinkEnds ends;
    private final IntToDoubleFunction capacity;
    private final double[] residual;
    private final boolean[] source;
    private final int[] towardsSink;
    private final int[] seenInSearch;
    private final int[] queue;
    private int search;
    private int seenCount;

    /** Takes each dart's capacity, which may be infinite. */
    MinimumCuts(LinkEnds ends, IntToDoubleFunction capacity) {
        this.ends = ends;
        this.capacity = capacity;
        int nodes = ends.graph.nodeCount();
        residual = new double[2 * ends.graph.linkCount()];
        source = new boolean[nodes];
        towardsSink = new int[nodes];
        seenInSearch = new int[nodes];
        queue = new int[nodes];
    }

    /** Forgets the flow and names the sources. */
    void start(int... sources) {
        Arrays.setAll(residual, capacity);
        Arrays.fill(source, false);
        for (int node : sources) {
            source[node] = true;
        }
    }

    /** Sends flow to the sinks. If it stays below the limit, it is the weight of a minimum cut, which is now current. */
    double separate(double limit, int... sinks) {
        double flow = 0;
        while (flow < limit) {
            Cancellation.checkpoint();
            int start = nearestSource(sinks);
            if (start == NONE) {
                break;
            }
            double step = Double.POSITIVE_INFINITY;
            for (int dart = towardsSink[start]; dart != NONE; dart = towardsSink[ends.head(dart)]) {
                step = Math.min(step, residual[dart]);
            }
            if (step >= limit - flow) {
                return limit;
            }
            for (int dart = towardsSink[start]; dart != NONE; dart = towardsSink[ends.head(dart)]) {
                residual[dart] -= step;
                residual[dart ^ 1] += step;
            }
            flow += step;
        }
        return flow;
    }

    private int nearestSource(int[] sinks) {
        search++;
        seenCount = 0;
        for (int sink : sinks) {
            see(sink, NONE);
        }
        for (int at = 0; at < seenCount; at++) {
            for (int dart : ends.leaving(queue[at])) {
                int node = ends.head(dart);
                if (residual[dart ^ 1] > 0 && !onSinkSide(node)) {
                    see(node, dart ^ 1);
                    if (source[node]) {
                        return node;
                    }
                }
            }
        }
        return NONE;
    }

    private void see(int node, int dart) {
        seenInSearch[node] = search;
        towardsSink[node] = dart;
        queue[seenCount++] = node;
    }

    boolean onSinkSide(int node) {
        return seenInSearch[node] == search;
    }

    /** The links, as ascending elements, whose counted darts enter the current cut's sink side. */
    int[] cut(IntPredicate counted) {
        IntStream.Builder elements = IntStream.builder();
        for (int at = 0; at < seenCount; at++) {
            for (int dart : ends.leaving(queue[at])) {
                if (!onSinkSide(ends.head(dart)) && counted.test(dart ^ 1)) {
                    elements.add(ends.element(dart));
                }
            }
        }
        return elements.build().sorted().toArray();
    }

    /** Cuts lighter than the limit that have the root on their source side, at most one a node; the lightest is there. */
    List<int[]> sweep(int root, double limit, IntPredicate counted) {
        List<int[]> cuts = new ArrayList<>();
        start(root);
        for (int sink = 0; sink < source.length; sink++) {
            if (sink != root && separate(limit, sink) < limit) {
                cuts.add(cut(counted));
            }
            source[sink] = true;
        }
        return cuts;
    }
}
