package dev.cordon.core.family;

import dev.cordon.core.Cancellation;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.graph.ShortestPaths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The T-joins of a graph, directions ignored: sets of links that touch each terminal an odd number of times and every
 * other node an even number. They have the weak max-flow/min-cut property, and their blockers are the T-cuts.
 *
 * <p>The cheapest one pairs the terminals by shortest paths (Edmonds and Johnson): a Dijkstra run for each terminal, and
 * one {@link PerfectMatching}.
 */
public final class Joins implements BlockedFamily {

    /** The table of distances between this many terminals takes 200 MB. */
    private static final int MOST_TERMINALS = 5_000;

    private final LinkEnds ends;
    private final Digraph bothWays;
    private final int[] terminals;
    private final BitSet isTerminal = new BitSet();

    private Joins(Graph graph, int[] terminals) {
        this.ends = new LinkEnds(graph);
        this.bothWays = Digraph.of(graph.nodeCount(), arcs -> {
            for (int dart = 0; dart < 2 * graph.linkCount(); dart++) {
                arcs.add(ends.tail(dart), ends.head(dart), ends.element(dart));
            }
        });
        this.terminals = terminals;
        Arrays.stream(terminals).forEach(isTerminal::set);
    }

    /** Refuses terminals that cannot be paired. A terminal that is named twice counts once. */
    public static Joins of(Graph graph, int[] terminals, Names names) {
        int[] distinct = Arrays.stream(terminals).distinct().toArray();
        if (distinct.length == 0) {
            throw new InvalidProblemException(
                    "There are no terminals, so the empty set would be a join. Choose an even number of terminals.");
        }
        if (Arrays.stream(distinct).anyMatch(node -> node < 0 || node >= graph.nodeCount())) {
            throw new InvalidProblemException("A terminal is not a node of the network. Choose among its nodes.");
        }
        if (distinct.length > MOST_TERMINALS) {
            throw new InvalidProblemException("There are %d terminals, too many to pair. Choose at most %d."
                    .formatted(distinct.length, MOST_TERMINALS));
        }
        Joins joins = new Joins(graph, distinct);
        joins.requireEvenParts(names);
        return joins;
    }

    private void requireEvenParts(Names names) {
        boolean[] seen = new boolean[ends.graph.nodeCount()];
        for (int terminal : terminals) {
            if (seen[terminal]) {
                continue;
            }
            long count = Arrays.stream(ends.explore(terminal, LinkEnds.EITHER_WAY, seen))
                    .filter(isTerminal::get)
                    .count();
            if (count % 2 == 1) {
                throw new InvalidProblemException(
                        ("The connected part of the network around %s has an odd number of terminals (%d), so they"
                                        + " cannot be joined in pairs. Add or remove one terminal there.")
                                .formatted(names.element(terminal), count));
            }
        }
    }

    @Override
    public int size() {
        return ends.graph.elementCount();
    }

    private double[] onLinks(double[] weights) {
        double[] onLinks = weights.clone();
        Arrays.fill(onLinks, 0, ends.graph.nodeCount(), 0);
        return onLinks;
    }

    private double[] distancesFrom(int terminal, double[] onLinks) {
        return pathsFrom(terminal, onLinks, Double.POSITIVE_INFINITY).arrivals();
    }

    private double[][] betweenTerminals(double[] onLinks) {
        double[][] between = new double[terminals.length][terminals.length];
        for (int one = 0; one < terminals.length - 1; one++) {
            double[] distance = distancesFrom(one, onLinks);
            for (int other = one + 1; other < terminals.length; other++) {
                between[one][other] = distance[terminals[other]];
                between[other][one] = distance[terminals[other]];
            }
        }
        return between;
    }

    @Override
    public int[] cheapest(double[] weights) {
        double[] onLinks = onLinks(weights);
        double[][] between = betweenTerminals(onLinks);
        int[] partner = new PerfectMatching(between).partners();
        BitSet join = new BitSet();
        for (int one = 0; one < terminals.length; one++) {
            if (one < partner[one]) {
                ShortestPaths paths = pathsFrom(one, onLinks, Math.nextUp(between[one][partner[one]]));
                Arrays.stream(paths.pathToNearest(new int[] {terminals[partner[one]]}))
                        .forEach(join::flip);
            }
        }
        join.clear(0, ends.graph.nodeCount());
        return join.stream().toArray();
    }

    private ShortestPaths pathsFrom(int terminal, double[] weights, double limit) {
        Cancellation.checkpoint();
        return new ShortestPaths(bothWays, new int[] {terminals[terminal]}, weights, limit, Cancellation.monitor());
    }

    @Override
    public boolean hasMember(int[] elements) {
        boolean[] chosen = ends.links(elements);
        BitSet odd = new BitSet();
        for (int link = 0; link < chosen.length; link++) {
            if (chosen[link]) {
                odd.flip(ends.graph.from(link));
                odd.flip(ends.graph.to(link));
            }
        }
        return odd.equals(isTerminal);
    }

    @Override
    public Family blockers() {
        return new OddCuts(ends, terminals);
    }

    @Override
    public List<Blocker> packBlockers(double[] weights) {
        double[] onLinks = onLinks(weights);
        List<PerfectMatching.OddSet> duals = new PerfectMatching(betweenTerminals(onLinks)).duals();
        return Moats.around(duals, ends.graph, terminal -> distancesFrom(terminal, onLinks));
    }
}
