package dev.cordon.core.requirement;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The steps from node to node that the members of a family take, between an added source and an added sink, which have
 * the two numbers after the graph's own nodes. Steps on no way from the one to the other are left out.
 */
final class Steps {
    private static final int NO_LINK = -1;

    private final Digraph arcs;
    private final Digraph arcsBack;
    private final int source;
    private final int sink;

    Steps(PathFamily family) {
        source = family.graph().nodeCount();
        sink = source + 1;
        Digraph all = between(family, source, sink);
        boolean[] reached = all.reachableFrom(new int[] {source});
        boolean[] leadsOn = all.reversed().reachableFrom(new int[] {sink});
        arcs = Digraph.of(all.nodeCount(), kept -> {
            for (int node = 0; node < reached.length; node++) {
                for (int arc = all.first(node); arc < all.first(node + 1); arc++) {
                    if (reached[node] && leadsOn[all.head(arc)]) {
                        kept.add(node, all.head(arc), all.label(arc));
                    }
                }
            }
        });
        arcsBack = arcs.reversed();
    }

    private static Digraph between(PathFamily family, int source, int sink) {
        Digraph steps = family.steps();
        int[] sources = family.sources();
        int[] targets = family.targets();
        // No simple path returns to the only source or leaves the only target, so such links make no cycle.
        int onlySource = sources.length == 1 ? sources[0] : -1;
        int onlyTarget = targets.length == 1 ? targets[0] : -1;
        return Digraph.of(sink + 1, arcs -> {
            for (int node : sources) {
                arcs.add(source, node, NO_LINK);
            }
            for (int node : targets) {
                arcs.add(node, sink, NO_LINK);
            }
            for (int node = 0; node < steps.nodeCount(); node++) {
                for (int step = steps.first(node); step < steps.first(node + 1); step++) {
                    if (node != onlyTarget && steps.head(step) != onlySource) {
                        arcs.add(node, steps.head(step), family.holdsLinks() ? steps.label(step) : NO_LINK);
                    }
                }
            }
        });
    }

    /** The nodes that can follow one, ascending, each with the elements of the links that lead there. */
    Map<Integer, List<Integer>> from(int node) {
        Map<Integer, List<Integer>> next = new TreeMap<>();
        for (int arc = arcs.first(node); arc < arcs.first(node + 1); arc++) {
            List<Integer> links = next.computeIfAbsent(arcs.head(arc), unused -> new ArrayList<>());
            if (arcs.label(arc) != NO_LINK) {
                links.add(arcs.label(arc));
            }
        }
        return next;
    }

    /** The nodes that are in use, in an order in which every step leads forwards. Refuses a cycle. */
    List<Integer> order(Names names) {
        int[] waiting = new int[arcs.nodeCount()];
        for (int arc = 0; arc < arcs.arcCount(); arc++) {
            waiting[arcs.head(arc)]++;
        }
        List<Integer> order = new ArrayList<>(List.of(source));
        for (int at = 0; at < order.size(); at++) {
            int node = order.get(at);
            for (int arc = arcs.first(node); arc < arcs.first(node + 1); arc++) {
                if (--waiting[arcs.head(arc)] == 0) {
                    order.add(arcs.head(arc));
                }
            }
        }
        if (waiting[sink] > 0) {
            throw cycle(waiting, names);
        }
        return order;
    }

    /** Walks back from the sink through nodes that could not be ordered, until one repeats. */
    private InvalidProblemException cycle(int[] waiting, Names names) {
        BitSet seen = new BitSet();
        int node = sink;
        int after = sink;
        while (!seen.get(node)) {
            seen.set(node);
            after = node;
            int arc = arcsBack.first(node);
            while (waiting[arcsBack.head(arc)] == 0) {
                arc++;
            }
            node = arcsBack.head(arc);
        }
        return new InvalidProblemException(
                ("Requirements need a graph without cycles, but a link leads from %s to %s and there is a way back. Make"
                                + " the links one-way and break the cycle, or give discounts instead.")
                        .formatted(names.element(node), names.element(after)));
    }
}
