package dev.cordon.core.family;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * The T-joins of a graph, directions ignored: sets of links that touch each terminal an odd number of times and every
 * other node an even number. They have the weak max-flow/min-cut property, and their blockers are the T-cuts.
 *
 * <p>The cheapest one pairs the terminals by shortest paths (Edmonds and Johnson): a Dijkstra run for each terminal, and
 * one {@link PerfectMatching}.
 */
public final class Joins implements Family {

    /** The table of distances between this many terminals takes 200 MB. */
    private static final int MOST_TERMINALS = 5_000;

    private final LinkEnds ends;
    private final int[] terminals;
    private final BitSet isTerminal = new BitSet();

    private Joins(Graph graph, int[] terminals) {
        this.ends = new LinkEnds(graph);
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

    @Override
    public int[] cheapest(double[] weights) {
        int[] arrival = new int[ends.graph.nodeCount()];
        double[][] between = new double[terminals.length][terminals.length];
        for (int one = 0; one < terminals.length - 1; one++) {
            double[] distance = distances(terminals[one], -1, weights, arrival);
            for (int other = one + 1; other < terminals.length; other++) {
                between[one][other] = distance[terminals[other]];
                between[other][one] = distance[terminals[other]];
            }
        }
        int[] partner = new PerfectMatching(between).find();
        BitSet join = new BitSet();
        for (int one = 0; one < terminals.length; one++) {
            if (one < partner[one]) {
                int node = terminals[partner[one]];
                distances(terminals[one], node, weights, arrival);
                for (; node != terminals[one]; node = ends.tail(arrival[node])) {
                    join.flip(ends.element(arrival[node]));
                }
            }
        }
        return join.stream().toArray();
    }

    private record Label(int node, double distance) implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return Double.compare(distance, other.distance);
        }
    }

    /** Dijkstra's algorithm up to the goal, if there is one. Leaves the dart into each node in {@code arrival}. */
    private double[] distances(int start, int goal, double[] weights, int[] arrival) {
        double[] distance = new double[arrival.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[start] = 0;
        PriorityQueue<Label> queue = new PriorityQueue<>();
        for (Label label = new Label(start, 0); label != null && label.node() != goal; label = queue.poll()) {
            if (label.distance() > distance[label.node()]) {
                continue;
            }
            for (int dart : ends.leaving(label.node())) {
                int next = ends.head(dart);
                double through = label.distance() + weights[ends.element(dart)];
                if (through < distance[next]) {
                    distance[next] = through;
                    arrival[next] = dart;
                    queue.add(new Label(next, through));
                }
            }
        }
        return distance;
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
    public Optional<Family> blockers() {
        return Optional.of(new OddCuts(ends, terminals));
    }
}
