package dev.cordon.core.family;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Graph;
import java.util.List;

/**
 * The spanning arborescences of a graph: sets of links that reach every node from the root in exactly one way. They
 * have the weak max-flow/min-cut property, and their blockers are the rooted cuts (Edmonds; Fulkerson).
 */
public final class Arborescences implements BlockedFamily {
    private final LinkEnds ends;
    private final int root;

    private Arborescences(LinkEnds ends, int root) {
        this.ends = ends;
        this.root = root;
    }

    /** Refuses a two-way link, and a node that the root cannot reach. */
    public static Arborescences of(Graph graph, int root, Names names) {
        if (root < 0 || root >= graph.nodeCount()) {
            throw new InvalidProblemException("The root is not a node of the network. Choose one of its nodes.");
        }
        if (graph.nodeCount() == 1) {
            throw new InvalidProblemException(
                    "The root %s is the only node, so the one arborescence is empty. Add nodes and links."
                            .formatted(names.element(root)));
        }
        for (int link = 0; link < graph.linkCount(); link++) {
            if (graph.twoWay(link)) {
                throw new InvalidProblemException(
                        ("Arborescences need one-way links, but %s is two-way. With shared links they become spanning"
                                        + " trees, which lack the max-flow/min-cut property. To go on, split each two-way"
                                        + " link into two one-way links.")
                                .formatted(names.element(graph.element(link))));
            }
        }
        LinkEnds ends = new LinkEnds(graph);
        int unreached = ends.firstUnreached(root, LinkEnds.ALONG);
        if (unreached >= 0) {
            throw new InvalidProblemException(
                    ("The root %s cannot reach %s, so no arborescence spans the network. Add a link that leads there,"
                                    + " remove that node, or choose another root.")
                            .formatted(names.element(root), names.element(unreached)));
        }
        return new Arborescences(ends, root);
    }

    @Override
    public int size() {
        return ends.graph.elementCount();
    }

    @Override
    public int[] cheapest(double[] weights) {
        return new CheapestArborescence(ends.graph, root, weights).links();
    }

    @Override
    public boolean hasMember(int[] elements) {
        boolean[] chosen = ends.links(elements);
        return chosen.length > 0
                && elements.length == ends.graph.nodeCount() - 1
                && ends.firstUnreached(root, LinkEnds.ALONG.and(dart -> chosen[dart / 2])) < 0;
    }

    @Override
    public Family blockers() {
        return new RootedCuts();
    }

    @Override
    public List<Blocker> packBlockers(double[] weights) {
        return new CheapestArborescence(ends.graph, root, weights).rootedCuts();
    }

    /** The links that enter a set of nodes without the root. */
    private final class RootedCuts implements CutFamily {

        @Override
        public int size() {
            return Arborescences.this.size();
        }

        @Override
        public List<int[]> cheaperThan(double[] weights, double limit) {
            return new MinimumCuts(ends, dart -> LinkEnds.ALONG.test(dart) ? weights[ends.element(dart)] : 0)
                    .sweep(root, limit, LinkEnds.ALONG);
        }
    }
}
