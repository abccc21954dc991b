package dev.cordon.core.internal.proof.common;

import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Graph;
import java.util.function.Predicate;

/** Tells whether a list of elements is a member of a family of paths or chains, in its order. For one thread. */
public final class PathMembership implements Predicate<int[]> {
    private final PathFamily family;
    private final Graph graph;
    private final boolean[] isSource;
    private final boolean[] isTarget;
    /** For each node, the number of the last test that passed it. */
    private final int[] seenIn;

    private int tests;

    public PathMembership(PathFamily family) {
        this.family = family;
        graph = family.graph();
        isSource = marked(family.sources());
        isTarget = marked(family.targets());
        seenIn = new int[graph.nodeCount()];
    }

    private boolean[] marked(int[] nodes) {
        boolean[] marked = new boolean[graph.nodeCount()];
        for (int node : nodes) {
            marked[node] = true;
        }
        return marked;
    }

    @Override
    public boolean test(int[] elements) {
        int stride = family.holdsLinks() ? 2 : 1;
        if (elements.length == 0 || (elements.length - 1) % stride != 0) {
            return false;
        }
        tests++;
        for (int at = 0; at < elements.length; at += stride) {
            int node = elements[at];
            if (node < 0 || node >= seenIn.length || seenIn[node] == tests) {
                return false;
            }
            seenIn[node] = tests;
            if (at > 0
                    && !(stride == 2
                            ? followsLink(elements, at)
                            : family.stepsBack().find(node, elements[at - 1]) >= 0)) {
                return false;
            }
        }
        return isSource[elements[0]] && isTarget[elements[elements.length - 1]];
    }

    private boolean followsLink(int[] path, int at) {
        int from = path[at - 2];
        int to = path[at];
        int link = path[at - 1] - graph.nodeCount();
        if (link < 0 || link >= graph.linkCount() || (at > 2 && !graph.through(from))) {
            return false;
        }
        return (graph.from(link) == from && graph.to(link) == to)
                || (graph.twoWay(link) && graph.from(link) == to && graph.to(link) == from);
    }
}
