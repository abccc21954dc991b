package dev.cordon.core.family;

import dev.cordon.core.graph.Graph;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A graph's links as seen from their nodes. Link l is two <em>darts</em>: 2l runs along it and 2l + 1 against it, so
 * {@code dart ^ 1} is a dart's reverse.
 */
final class LinkEnds {
    static final IntPredicate ALONG = dart -> dart % 2 == 0;
    static final IntPredicate EITHER_WAY = dart -> true;

    final Graph graph;
    private final int[][] leaving;

    LinkEnds(Graph graph) {
        this.graph = graph;
        int[] degree = new int[graph.nodeCount()];
        for (int dart = 0; dart < 2 * graph.linkCount(); dart++) {
            degree[tail(dart)]++;
        }
        leaving = new int[degree.length][];
        Arrays.setAll(leaving, node -> new int[degree[node]]);
        for (int dart = 2 * graph.linkCount() - 1; dart >= 0; dart--) {
            leaving[tail(dart)][--degree[tail(dart)]] = dart;
        }
    }

    int[] leaving(int node) {
        return leaving[node];
    }

    int head(int dart) {
        return dart % 2 == 0 ? graph.to(dart / 2) : graph.from(dart / 2);
    }

    int tail(int dart) {
        return head(dart ^ 1);
    }

    int element(int dart) {
        return graph.element(dart / 2);
    }

    /** Marks and returns the nodes not yet seen that usable darts reach from an unseen start, the start first. */
    int[] explore(int start, IntPredicate usable, boolean[] seen) {
        int[] queue = {start};
        int count = 1;
        seen[start] = true;
        for (int at = 0; at < count; at++) {
            for (int dart : leaving[queue[at]]) {
                if (!seen[head(dart)] && usable.test(dart)) {
                    queue = count < queue.length ? queue : Arrays.copyOf(queue, 2 * count);
                    seen[head(dart)] = true;
                    queue[count++] = head(dart);
                }
            }
        }
        return Arrays.copyOf(queue, count);
    }

    /** The first node that usable darts do not reach from the start, or −1. */
    int firstUnreached(int start, IntPredicate usable) {
        boolean[] seen = new boolean[graph.nodeCount()];
        explore(start, usable, seen);
        for (int node = 0; node < seen.length; node++) {
            if (!seen[node]) {
                return node;
            }
        }
        return -1;
    }

    /** For each link whether it is among the elements; empty if one of them is a node. */
    boolean[] links(int[] elements) {
        boolean[] chosen = new boolean[graph.linkCount()];
        for (int element : elements) {
            if (element < graph.nodeCount()) {
                return new boolean[0];
            }
            chosen[element - graph.nodeCount()] = true;
        }
        return chosen;
    }
}
