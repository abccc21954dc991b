package dev.cordon.core.family;

import dev.cordon.core.graph.Digraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The membership oracles of the families that are abstract networks. */
final class Oracles {
    private static final int UNSEEN = -2;
    private static final int START = -1;

    private Oracles() {}

    /** Scans the list. */
    static MembershipOracle ofList(List<int[]> paths) {
        return allowed -> {
            for (int[] path : paths) {
                int at = 0;
                while (at < path.length && allowed.get(path[at])) {
                    at++;
                }
                if (at == path.length) {
                    return Optional.of(path.clone());
                }
            }
            return Optional.empty();
        };
    }

    /** Searches the graph, or a poset's Hasse diagram, breadth first. */
    static MembershipOracle ofGraph(PathFamily family) {
        int[] sources = family.sources();
        BitSet targets = new BitSet();
        Arrays.stream(family.targets()).forEach(targets::set);
        return allowed -> search(family, sources, targets, allowed);
    }

    private static Optional<int[]> search(PathFamily family, int[] sources, BitSet targets, BitSet allowed) {
        Digraph steps = family.steps();
        int[] previous = new int[steps.nodeCount()];
        int[] link = new int[previous.length];
        int[] queue = new int[previous.length];
        Arrays.fill(previous, UNSEEN);
        int count = 0;
        for (int source : sources) {
            if (allowed.get(source)) {
                previous[source] = START;
                queue[count++] = source;
            }
        }
        for (int at = 0; at < count; at++) {
            int node = queue[at];
            if (targets.get(node)) {
                return Optional.of(family.member(pathTo(node, previous, link)));
            }
            for (int step = steps.first(node); step < steps.first(node + 1); step++) {
                int next = steps.head(step);
                if (previous[next] == UNSEEN
                        && allowed.get(next)
                        && (allowed.get(steps.label(step)) || !family.holdsLinks())) {
                    previous[next] = node;
                    link[next] = steps.label(step);
                    queue[count++] = next;
                }
            }
        }
        return Optional.empty();
    }

    private static int[] pathTo(int target, int[] previous, int[] link) {
        int length = 1;
        for (int node = target; previous[node] != START; node = previous[node]) {
            length += 2;
        }
        int[] path = new int[length];
        path[length - 1] = target;
        for (int at = length - 1; at > 0; at -= 2) {
            path[at - 1] = link[path[at]];
            path[at - 2] = previous[path[at]];
        }
        return path;
    }
}
