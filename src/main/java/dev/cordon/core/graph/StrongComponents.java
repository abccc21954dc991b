package dev.cordon.core.graph;

import java.util.Arrays;

/** The strong components of a digraph, by Tarjan's algorithm without recursion. Linear time. */
public final class StrongComponents {
    private static final int OPEN = -1;

    private final Digraph arcs;
    private final int[] component;
    private final int[] visit;
    private final int[] lowest;
    private final int[] nextArc;
    private final int[] path;
    private final int[] open;
    private int visits;
    private int depth;
    private int openCount;
    private int components;

    private StrongComponents(Digraph arcs) {
        this.arcs = arcs;
        int nodes = arcs.nodeCount();
        component = new int[nodes];
        visit = new int[nodes];
        lowest = new int[nodes];
        nextArc = new int[nodes];
        path = new int[nodes];
        open = new int[nodes];
        Arrays.fill(component, OPEN);
    }

    /** Each node's component, numbered from 0 so that no arc leads to a higher number. */
    public static int[] of(Digraph arcs) {
        StrongComponents search = new StrongComponents(arcs);
        for (int node = 0; node < arcs.nodeCount(); node++) {
            if (search.visit[node] == 0) {
                search.explore(node);
            }
        }
        return search.component;
    }

    private void explore(int root) {
        enter(root);
        while (depth > 0) {
            int node = path[depth - 1];
            if (nextArc[node] == arcs.first(node + 1)) {
                leave(node);
                continue;
            }
            int head = arcs.head(nextArc[node]++);
            if (visit[head] == 0) {
                enter(head);
            } else if (component[head] == OPEN) {
                lowest[node] = Math.min(lowest[node], visit[head]);
            }
        }
    }

    private void enter(int node) {
        visit[node] = ++visits;
        lowest[node] = visits;
        nextArc[node] = arcs.first(node);
        path[depth++] = node;
        open[openCount++] = node;
    }

    private void leave(int node) {
        depth--;
        if (lowest[node] == visit[node]) {
            while (component[node] == OPEN) {
                component[open[--openCount]] = components;
            }
            components++;
        } else {
            lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[node]);
        }
    }
}
