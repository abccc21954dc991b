package dev.cordon.core.family;

import dev.cordon.core.Cancellation;
import dev.cordon.core.Monitor;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.graph.ShortestPaths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A family whose members are the simple paths along some {@linkplain #steps() steps} from a source to a target. These
 * are the families that the {@code intervals} method solves.
 */
public abstract sealed class PathFamily implements Family permits Paths, Chains {
    private final Graph graph;
    private final Digraph steps;
    private final Digraph stepsBack;
    private final int[] sources;
    private final int[] targets;

    PathFamily(Graph graph, Digraph steps, int[] sources, int[] targets) {
        this.graph = graph;
        this.steps = steps;
        this.stepsBack = steps.reversed();
        this.sources = sources;
        this.targets = targets;
    }

    public Graph graph() {
        return graph;
    }

    /** The ways from one node to the next that a member may take, each labelled with its link's element. */
    public Digraph steps() {
        return steps;
    }

    /** The {@linkplain #steps() steps} turned round, each node's in the order of the nodes that they lead back to. */
    public Digraph stepsBack() {
        return stepsBack;
    }

    /** The nodes at which members start, each once. */
    public int[] sources() {
        return sources.clone();
    }

    /** The nodes at which members end, each once. */
    public int[] targets() {
        return targets.clone();
    }

    /** Whether members hold the links that they follow, or their nodes only. */
    public abstract boolean holdsLinks();

    @Override
    public abstract List<String> warnings();

    @Override
    public int size() {
        return graph.elementCount();
    }

    @Override
    public int[] cheapest(double[] weights) {
        ShortestPaths paths = distances(onMembers(weights), Double.POSITIVE_INFINITY, Cancellation.monitor());
        return member(paths.pathToNearest(targets));
    }

    /** The distances from the sources. Weights on links count, whether or not members hold links. */
    public ShortestPaths distances(double[] weights, double limit, Monitor monitor) {
        return new ShortestPaths(steps, sources, weights, limit, monitor);
    }

    /** The values with 0 on the links if members hold none; otherwise the very same array. */
    public double[] onMembers(double[] values) {
        if (holdsLinks()) {
            return values;
        }
        double[] onNodes = values.clone();
        Arrays.fill(onNodes, graph.nodeCount(), onNodes.length, 0);
        return onNodes;
    }

    /** The member that a path of alternating nodes and links stands for. */
    public int[] member(int[] path) {
        return holdsLinks()
                ? path
                : IntStream.of(path).filter(e -> e < graph.nodeCount()).toArray();
    }
}
