package dev.cordon.core.graph;

import java.util.Arrays;

/**
 * Immutable directed arcs, grouped by the node that they leave. Each arc carries a label, such as the element that it
 * stands for. The arcs of node v are numbered from {@code first(v)} up to {@code first(v + 1)}, in the order added.
 */
public final class Digraph {
    private final int[] first;
    private final int[] head;
    private final int[] label;

    private Digraph(int[] first, int[] head, int[] label) {
        this.first = first;
        this.head = head;
        this.label = label;
    }

    /** Receives arcs. */
    public interface ArcSink {
        void add(int tail, int head, int label);
    }

    /** Lists arcs, the same ones each time it is asked. */
    public interface ArcSource {
        void list(ArcSink sink);
    }

    /** Collects arcs in two passes, one to count and one to place them, so that nothing is held twice. */
    public static Digraph of(int nodeCount, ArcSource arcs) {
        int[] first = new int[nodeCount + 1];
        arcs.list((from, to, name) -> first[from + 1]++);
        for (int node = 0; node < nodeCount; node++) {
            first[node + 1] += first[node];
        }
        int[] next = Arrays.copyOf(first, nodeCount);
        int[] head = new int[first[nodeCount]];
        int[] label = new int[head.length];
        arcs.list((from, to, name) -> {
            int arc = next[from]++;
            head[arc] = to;
            label[arc] = name;
        });
        return new Digraph(first, head, label);
    }

    /** The same arcs, turned round. Each node's arcs are then in the order of their heads. */
    public Digraph reversed() {
        return of(nodeCount(), sink -> {
            for (int node = 0; node < nodeCount(); node++) {
                for (int arc = first[node]; arc < first[node + 1]; arc++) {
                    sink.add(head[arc], node, label[arc]);
                }
            }
        });
    }

    public int nodeCount() {
        return first.length - 1;
    }

    public int arcCount() {
        return head.length;
    }

    /** The first arc that leaves a node; for {@code nodeCount()}, the number of arcs. */
    public int first(int node) {
        return first[node];
    }

    public int head(int arc) {
        return head[arc];
    }

    public int label(int arc) {
        return label[arc];
    }

    /** An arc from one node to another, or a negative number. Only where arcs are in the order of their heads. */
    public int find(int from, int to) {
        return Arrays.binarySearch(head, first[from], first[from + 1], to);
    }

    /** Which nodes can be reached from the given ones, those included. */
    public boolean[] reachableFrom(int[] starts) {
        boolean[] reached = new boolean[nodeCount()];
        int[] queue = Arrays.copyOf(starts, starts.length + nodeCount());
        int count = starts.length;
        for (int start : starts) {
            reached[start] = true;
        }
        for (int at = 0; at < count; at++) {
            for (int arc = first[queue[at]]; arc < first[queue[at] + 1]; arc++) {
                if (!reached[head[arc]]) {
                    reached[head[arc]] = true;
                    queue[count++] = head[arc];
                }
            }
        }
        return reached;
    }
}
