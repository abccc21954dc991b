package dev.cordon.core.family;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.internal.Both;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The simple paths from any source to any target, as nodes and links in turn. A path may pass other sources and
 * targets, but no node that is closed to through traffic.
 */
public final class Paths extends PathFamily {
    private static final int NAMED = 5;

    private final List<String> warnings = new ArrayList<>();

    private Paths(Graph graph, Digraph steps, int[] sources, int[] targets, Names names) {
        super(graph, steps, sources, targets);
        Both<boolean[], boolean[]> reached = Both.of(
                graph.elementCount(),
                () -> steps.reachableFrom(sources),
                () -> stepsBack().reachableFrom(targets));
        int[] unreached = outside(reached.first(), targets);
        if (unreached.length == targets.length) {
            throw new InvalidProblemException(("No path leads from %s to %s. Choose other sources or targets, or check"
                            + " the links' directions and the nodes that may not be passed.")
                    .formatted(list(sources, names), list(targets, names)));
        }
        int[] stranded = outside(reached.second(), sources);
        if (stranded.length > 0) {
            warnings.add("No target can be reached from %s. Check the links' directions, or choose other sources."
                    .formatted(list(stranded, names)));
        }
        if (unreached.length > 0) {
            warnings.add("No source reaches %s. Check the links' directions, or choose other targets."
                    .formatted(list(unreached, names)));
        }
    }

    /**
     * The paths between two sets of nodes.
     *
     * @throws InvalidProblemException if a node is in both sets, or there is no such path
     */
    public static Paths of(Graph graph, int[] sources, int[] targets, Names names) {
        boolean[] isSource = mark(graph, sources, "source");
        boolean[] isTarget = mark(graph, targets, "target");
        for (int source : sources) {
            if (isTarget[source]) {
                throw new InvalidProblemException(
                        "The sources and the targets both hold %s. Remove it from one of them."
                                .formatted(names.element(source)));
            }
        }
        Digraph steps = Digraph.of(graph.nodeCount(), sink -> {
            for (int link = 0; link < graph.linkCount(); link++) {
                for (int way = 0; way < (graph.twoWay(link) ? 2 : 1); way++) {
                    int tail = way == 0 ? graph.from(link) : graph.to(link);
                    int head = way == 0 ? graph.to(link) : graph.from(link);
                    boolean mayLeave = graph.through(tail) || isSource[tail];
                    boolean mayEnter = graph.through(head) || isTarget[head];
                    if (tail != head && mayLeave && mayEnter) {
                        sink.add(tail, head, graph.element(link));
                    }
                }
            }
        });
        return new Paths(graph, steps, distinct(sources), distinct(targets), names);
    }

    private static boolean[] mark(Graph graph, int[] nodes, String role) {
        if (nodes.length == 0) {
            throw new InvalidProblemException("There is no %s. Choose at least one node.".formatted(role));
        }
        boolean[] marked = new boolean[graph.nodeCount()];
        for (int node : nodes) {
            if (node < 0 || node >= marked.length) {
                throw new InvalidProblemException(
                        "The %s %d is not a node. Use a number from 0 to %d.".formatted(role, node, marked.length - 1));
            }
            marked[node] = true;
        }
        return marked;
    }

    private static int[] distinct(int[] nodes) {
        return IntStream.of(nodes).distinct().toArray();
    }

    private static int[] outside(boolean[] reached, int[] nodes) {
        return IntStream.of(nodes).filter(node -> !reached[node]).toArray();
    }

    private static String list(int[] nodes, Names names) {
        String named = IntStream.of(nodes).limit(NAMED).mapToObj(names::element).collect(Collectors.joining(" or "));
        return nodes.length > NAMED ? "%s or %d more".formatted(named, nodes.length - NAMED) : named;
    }

    @Override
    public boolean holdsLinks() {
        return true;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
