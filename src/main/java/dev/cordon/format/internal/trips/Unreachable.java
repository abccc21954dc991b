package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.grouped;

import dev.cordon.core.Cancellation;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.graph.StrongComponents;
import dev.cordon.core.trips.Trips;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the pairs between which a network has no route, with one search for each group of origins that reach each other. */
final class Unreachable {
    private static final int EXAMPLES = 5;

    /** The arcs that an import may spend on searches. A run names the pairs that were not reached by then. */
    private static final long MOST_STEPS = 2_000_000_000L;

    private Unreachable() {}

    /** The trips must be in the order of their origins. */
    static void report(Trips trips, TripReading reading) {
        Graph graph = reading.network.graph();
        Digraph arcs = arcs(graph);
        int[] component = StrongComponents.of(arcs);
        int[] starts = IntStream.range(0, trips.pairCount())
                .map(pair -> component[start(graph, trips.from()[pair], arcs)])
                .toArray();
        BitSet stranded = new BitSet();
        boolean[] reached = {};
        int searched = -1;
        long steps = 0;
        for (int pair : ListedPairs.order(
                starts, trips.from(), IntStream.range(0, trips.pairCount()).toArray(), arcs.nodeCount())) {
            if (starts[pair] != searched) {
                Cancellation.checkpoint();
                steps += arcs.arcCount() + arcs.nodeCount();
                if (steps > MOST_STEPS) {
                    reading.warnings.add("The table is too large to look for a route for every pair here."
                            + " A run names the pairs that have none.");
                    break;
                }
                searched = starts[pair];
                reached = arcs.reachableFrom(new int[] {start(graph, trips.from()[pair], arcs)});
            }
            stranded.set(pair, !reached[trips.to()[pair]]);
        }
        if (!stranded.isEmpty()) {
            reading.warnings.add(describe(stranded, trips, reading.nodes));
        }
    }

    /** A node that routes may not pass is two: itself, where they end, and a copy after all nodes, where they start. */
    private static Digraph arcs(Graph graph) {
        return Digraph.of(2 * graph.nodeCount(), sink -> {
            for (int link = 0; link < graph.linkCount(); link++) {
                sink.add(tail(graph, graph.from(link)), graph.to(link), link);
                if (graph.twoWay(link)) {
                    sink.add(tail(graph, graph.to(link)), graph.from(link), link);
                }
            }
        });
    }

    private static int tail(Graph graph, int node) {
        return graph.through(node) ? node : graph.nodeCount() + node;
    }

    /** A centroid with one way out reaches what the node there does, so all such on one network share a search. */
    private static int start(Graph graph, int origin, Digraph arcs) {
        int tail = tail(graph, origin);
        return tail != origin && arcs.first(tail + 1) == arcs.first(tail) + 1 ? arcs.head(arcs.first(tail)) : tail;
    }

    private static String describe(BitSet stranded, Trips trips, NodeFinder nodes) {
        int count = stranded.cardinality();
        BitSet left = (BitSet) stranded.clone();
        List<String> largest = new ArrayList<>();
        while (largest.size() < Math.min(EXAMPLES, count)) {
            int pair = left.stream()
                    .reduce((one, other) -> trips.count()[other] > trips.count()[one] ? other : one)
                    .orElseThrow();
            left.clear(pair);
            largest.add(nodes.title(trips.from()[pair]) + " to " + nodes.title(trips.to()[pair]));
        }
        return ("The network has no route for %s, with %s: %s%s. A plan leaves such pairs out. Check that no link is"
                        + " missing, or one-way by mistake.")
                .formatted(
                        count == 1 ? "1 pair" : grouped(count) + " pairs",
                        Travellers.withShare(
                                stranded.stream()
                                        .mapToDouble(pair -> trips.count()[pair])
                                        .sum(),
                                trips.total()),
                        String.join("; ", largest),
                        count > EXAMPLES ? "; and " + grouped(count - EXAMPLES) + " more" : "");
    }
}
