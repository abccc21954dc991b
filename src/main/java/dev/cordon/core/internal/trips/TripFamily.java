package dev.cordon.core.internal.trips;

import dev.cordon.core.Cancellation;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.Family;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.trips.Trips;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The routes of many travellers: for each pair of a trip table, the simple paths from its origin to its destination, as
 * nodes and links in turn. Pairs are numbered by their origin's node, and within an origin as in the table.
 */
public final class TripFamily implements Family {

    /** The most pairs that {@link #among} makes. */
    public static final int MOST_ASSUMED_PAIRS = 5_000_000;

    private static final int MOST_BATCHES = 8;

    /** A batch with fewer arcs to scan than this is not worth handing to another thread. */
    private static final long LEAST_BATCH_WORK = 30_000;

    private final Graph graph;
    private final Digraph steps;
    private final Trips trips;
    private final int[] firstPair;
    private final int[] origins;
    private final boolean assumed;

    private TripFamily(Graph graph, Trips table, boolean assumed, Names names) {
        this.graph = graph;
        this.assumed = assumed;
        checkPairs(graph, table, names);
        steps = Digraph.of(graph.nodeCount(), sink -> {
            for (int link = 0; link < graph.linkCount(); link++) {
                sink.add(graph.from(link), graph.to(link), graph.element(link));
                if (graph.twoWay(link)) {
                    sink.add(graph.to(link), graph.from(link), graph.element(link));
                }
            }
        });
        int[] first = new int[graph.nodeCount() + 1];
        IntStream.of(table.from()).forEach(origin -> first[origin + 1]++);
        Arrays.parallelPrefix(first, Integer::sum);
        firstPair = first;
        origins = IntStream.range(0, graph.nodeCount())
                .filter(node -> first[node] < first[node + 1])
                .toArray();
        trips = byOrigin(table, first.clone());
        if (!hasRoute(new double[graph.elementCount()])) {
            throw new InvalidProblemException(
                    ("No route leads from %s to %s, or joins any other pair of the trips. Check"
                                    + " the links' directions and the nodes that may not be passed.")
                            .formatted(names.element(trips.from()[0]), names.element(trips.to()[0])));
        }
    }

    /**
     * The routes of a table's pairs.
     *
     * @throws InvalidProblemException if a pair is malformed, or none has a route
     */
    public static TripFamily of(Graph graph, Trips table, Names names) {
        return new TripFamily(graph, table, false, names);
    }

    /** The routes of one trip between each ordered pair of some nodes. */
    public static TripFamily among(Graph graph, int[] nodes, Names names) {
        int[] places = IntStream.of(nodes).distinct().sorted().toArray();
        long pairs = places.length * (places.length - 1L);
        if (pairs == 0) {
            throw new InvalidProblemException("A trip needs two places. Choose at least two nodes, or a trip table.");
        }
        if (pairs > MOST_ASSUMED_PAIRS) {
            throw new InvalidProblemException(String.format(
                    Locale.ROOT,
                    "%,d nodes make %,d pairs, and the limit is %,d. Choose the nodes at which trips start and end, or"
                            + " a trip table.",
                    places.length,
                    pairs,
                    MOST_ASSUMED_PAIRS));
        }
        int size = (int) pairs;
        Trips table = new Trips(new int[size], new int[size], new double[size], new double[size]);
        Arrays.fill(table.count(), 1);
        Arrays.fill(table.fare(), Double.NaN);
        int pair = 0;
        for (int from : places) {
            for (int to : places) {
                if (from != to) {
                    table.from()[pair] = from;
                    table.to()[pair++] = to;
                }
            }
        }
        return new TripFamily(graph, table, true, names);
    }

    private static void checkPairs(Graph graph, Trips table, Names names) {
        if (table.pairCount() == 0) {
            throw new InvalidProblemException("The trip table has no travellers. Give at least one pair a count.");
        }
        for (int pair = 0; pair < table.pairCount(); pair++) {
            int from = table.from()[pair];
            int to = table.to()[pair];
            if (Math.min(from, to) < 0 || Math.max(from, to) >= graph.nodeCount() || from == to) {
                throw new InvalidProblemException("Pair %d joins %d and %d. Give two different nodes from 0 to %d."
                        .formatted(pair + 1, from, to, graph.nodeCount() - 1));
            }
            if (!(table.count()[pair] > 0 && table.count()[pair] <= 1e60) || table.fare()[pair] < 0) {
                throw new InvalidProblemException(
                        ("The trips from %s to %s have a count or a fare that is out of range."
                                        + " Give a count above 0 and up to 1e60, and a fare of at least 0.")
                                .formatted(names.element(from), names.element(to)));
            }
        }
    }

    private static Trips byOrigin(Trips table, int[] next) {
        int size = table.pairCount();
        if (IntStream.range(1, size).allMatch(pair -> table.from()[pair - 1] <= table.from()[pair])) {
            return table;
        }
        Trips sorted = new Trips(new int[size], new int[size], new double[size], new double[size]);
        for (int pair = 0; pair < size; pair++) {
            int at = next[table.from()[pair]]++;
            sorted.from()[at] = table.from()[pair];
            sorted.to()[at] = table.to()[pair];
            sorted.count()[at] = table.count()[pair];
            sorted.fare()[at] = table.fare()[pair];
        }
        return sorted;
    }

    public Graph graph() {
        return graph;
    }

    /** The ways from one node to the next, each labelled with its link's element. */
    public Digraph steps() {
        return steps;
    }

    /** The pairs, in this family's order. */
    public Trips trips() {
        return trips;
    }

    /** Whether the trips were assumed for want of a table. */
    public boolean assumed() {
        return assumed;
    }

    /** The number of the first pair that starts at a node. Its pairs end where those of the next node begin. */
    public int firstPair(int node) {
        return firstPair[node];
    }

    /** How many arcs one tree from every origin scans. */
    public long workOfPass() {
        return (long) origins.length * steps.arcCount();
    }

    /**
     * Works on batches of origins, on all cores. The batches and the order of their results depend on the trips alone,
     * so sums over them are the same on every machine.
     */
    public <T> List<T> inBatches(Function<int[], T> work) {
        int batches =
                (int) Math.max(1, Math.min(Math.min(MOST_BATCHES, origins.length), workOfPass() / LEAST_BATCH_WORK));
        List<int[]> split = new ArrayList<>();
        for (int batch = 0; batch < batches; batch++) {
            split.add(Arrays.copyOfRange(
                    origins, batch * origins.length / batches, (batch + 1) * origins.length / batches));
        }
        return split.parallelStream().map(work).toList();
    }

    /** Adds the batches' arrays to the first, in their order. */
    public static double[] sum(List<double[]> parts) {
        double[] sum = parts.get(0);
        for (double[] part : parts.subList(1, parts.size())) {
            for (int at = 0; at < sum.length; at++) {
                sum[at] += part[at];
            }
        }
        return sum;
    }

    /** Whether some pair has a route that avoids the elements of infinite weight. */
    public boolean hasRoute(double[] weights) {
        Lengths lengths = Lengths.of(this, weights);
        RouteTree tree = new RouteTree(this, Cancellation.monitor());
        return IntStream.of(origins).anyMatch(origin -> {
            tree.grow(origin, lengths);
            return IntStream.range(firstPair[origin], firstPair[origin + 1])
                    .anyMatch(pair -> tree.reaches(trips.to()[pair]));
        });
    }

    @Override
    public int size() {
        return graph.elementCount();
    }

    @Override
    public int[] cheapest(double[] weights) {
        Lengths lengths = Lengths.of(this, weights);
        RouteTree tree = new RouteTree(this, Cancellation.monitor());
        int[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (int origin : origins) {
            tree.grow(origin, lengths);
            for (int pair = firstPair[origin]; pair < firstPair[origin + 1]; pair++) {
                if (tree.distance(trips.to()[pair]) < least) {
                    least = tree.distance(trips.to()[pair]);
                    best = tree.route(trips.to()[pair]);
                }
            }
        }
        return best;
    }
}
