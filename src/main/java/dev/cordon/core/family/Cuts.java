package dev.cordon.core.family;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The directed cuts of a connected graph: all links that leave a set of nodes which no link enters. They have the weak
 * max-flow/min-cut property (Lucchesi and Younger).
 *
 * <p>A two-way link both leaves and enters, like a cycle of two one-way links, so no directed cut separates its ends
 * and it is in no member.
 *
 * <p>The cheapest cut is a minimum cut once every link has an unlimited reverse: two sweeps of {@link MinimumCuts}.
 */
public final class Cuts implements CutFamily {
    private final Graph graph;
    private final LinkEnds ends;

    private Cuts(Graph graph) {
        this.graph = graph;
        this.ends = new LinkEnds(graph);
    }

    /** Refuses a graph that is in pieces, or that has no directed cut. */
    public static Cuts of(Graph graph, Names names) {
        if (graph.linkCount() == 0) {
            throw new InvalidProblemException("The network has no links, so it has no directed cut. Add links.");
        }
        Cuts cuts = new Cuts(graph);
        int apart = cuts.ends.firstUnreached(0, LinkEnds.EITHER_WAY);
        if (apart >= 0) {
            throw new InvalidProblemException(
                    ("The network is disconnected: no links join %s to %s, so a cut without any link would be a member."
                                    + " Connect the parts, or use one of them alone.")
                            .formatted(names.element(0), names.element(apart)));
        }
        if (cuts.ends.firstUnreached(0, cuts::passable) < 0
                && cuts.ends.firstUnreached(0, dart -> cuts.passable(dart ^ 1)) < 0) {
            throw new InvalidProblemException("The network has no directed cut, because every node can reach every"
                    + " other. Make some links one-way or remove them, so that one part has links out but none in.");
        }
        return cuts;
    }

    private boolean passable(int dart) {
        return LinkEnds.ALONG.test(dart) || graph.twoWay(dart / 2);
    }

    @Override
    public int size() {
        return graph.elementCount();
    }

    @Override
    public List<int[]> cheaperThan(double[] weights, double limit) {
        List<int[]> cuts = new ArrayList<>();
        for (IntPredicate forwards : List.of(LinkEnds.ALONG, LinkEnds.ALONG.negate())) {
            MinimumCuts flow = new MinimumCuts(
                    ends,
                    dart -> forwards.test(dart) && !graph.twoWay(dart / 2)
                            ? weights[ends.element(dart)]
                            : Double.POSITIVE_INFINITY);
            cuts.addAll(flow.sweep(0, limit, forwards));
        }
        return cuts;
    }

    /** Without the cut's links, no tail of one is joined to a head of one. */
    @Override
    public boolean hasMember(int[] elements) {
        boolean[] inCut = ends.links(elements);
        if (inCut.length == 0 || elements.length == 0) {
            return false;
        }
        int[] links = IntStream.range(0, inCut.length).filter(l -> inCut[l]).toArray();
        boolean[] behind = new boolean[graph.nodeCount()];
        for (int link : links) {
            if (!behind[graph.from(link)]) {
                ends.explore(graph.from(link), dart -> !inCut[dart / 2], behind);
            }
        }
        return Arrays.stream(links).noneMatch(link -> graph.twoWay(link) || behind[graph.to(link)]);
    }

    @Override
    public List<String> warnings() {
        return IntStream.range(0, graph.linkCount()).anyMatch(graph::twoWay)
                ? List.of("A two-way link is in no directed cut, because it always leads back in. Make a link one-way"
                        + " if it should be able to be cut.")
                : List.of();
    }
}
