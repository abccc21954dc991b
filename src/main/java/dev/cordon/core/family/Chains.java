package dev.cordon.core.family;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.graph.StrongComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The maximal chains of the order that the links generate, as nodes from least to greatest.
 *
 * <p>They are the paths of the Hasse diagram from a minimal to a maximal node (Matuschke, §6.4). Every arc of that
 * diagram is one of the links, and {@link #steps()} labels it with the first such link. A node without links is a
 * source, a target and a chain by itself. A link from a node to itself says nothing about the order and is ignored.
 */
public final class Chains extends PathFamily {
    private static final int NAMED = 12;

    private final List<String> warnings;

    private Chains(Graph graph, Digraph hasse, List<String> warnings) {
        super(graph, hasse, withoutArcs(hasse.reversed()), withoutArcs(hasse));
        this.warnings = warnings;
    }

    /**
     * The maximal chains of a graph's nodes, where a link says that its start precedes its end.
     *
     * @throws InvalidProblemException if there is no node, or the links form a cycle
     */
    public static Chains of(Graph graph, Names names) {
        if (graph.nodeCount() == 0) {
            throw new InvalidProblemException("The network has no node, so it has no chain. Add at least one node.");
        }
        Digraph order = Digraph.of(graph.nodeCount(), sink -> {
            for (int link = 0; link < graph.linkCount(); link++) {
                if (graph.from(link) == graph.to(link)) {
                    continue;
                }
                if (graph.twoWay(link)) {
                    throw new InvalidProblemException(
                            "An order has no cycle, but %s is two-way, so each end precedes the other. Make it one-way."
                                    .formatted(names.element(graph.element(link))));
                }
                sink.add(graph.from(link), graph.to(link), graph.element(link));
            }
        });
        refuseCycle(order, names);
        List<String> warnings = IntStream.range(0, graph.linkCount())
                .filter(link -> graph.from(link) == graph.to(link))
                .limit(1)
                .mapToObj(
                        link -> "Links from a node to itself, such as %s, say nothing about the order and are ignored."
                                .formatted(names.element(graph.element(link))))
                .toList();
        return new Chains(graph, HasseDiagram.of(order), warnings);
    }

    private static int[] withoutArcs(Digraph arcs) {
        return IntStream.range(0, arcs.nodeCount())
                .filter(node -> arcs.first(node) == arcs.first(node + 1))
                .toArray();
    }

    private static void refuseCycle(Digraph order, Names names) {
        int[] component = StrongComponents.of(order);
        int[] next = new int[order.nodeCount()];
        Arrays.fill(next, -1);
        for (int node = 0; node < next.length; node++) {
            for (int arc = order.first(node); arc < order.first(node + 1); arc++) {
                if (component[order.head(arc)] == component[node]) {
                    next[node] = order.head(arc);
                }
            }
        }
        for (int node = 0; node < next.length; node++) {
            if (next[node] >= 0) {
                throw new InvalidProblemException("An order has no cycle, but %s. Remove or reverse one of these links."
                        .formatted(describeCycle(node, next, names)));
            }
        }
    }

    private static String describeCycle(int start, int[] next, Names names) {
        boolean[] seen = new boolean[next.length];
        int first = start;
        for (; !seen[first]; first = next[first]) {
            seen[first] = true;
        }
        List<Integer> cycle = new ArrayList<>(List.of(first));
        for (int node = next[first]; node != first; node = next[node]) {
            cycle.add(node);
        }
        String named = cycle.stream().limit(NAMED).map(names::element).collect(Collectors.joining(" → "));
        String rest = cycle.size() > NAMED ? " → %d more".formatted(cycle.size() - NAMED) : "";
        return "the links lead %s%s → %s".formatted(named, rest, names.element(first));
    }

    @Override
    public boolean holdsLinks() {
        return false;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
