package dev.cordon.format.internal.trips;

import dev.cordon.core.trips.Trips;
import dev.cordon.format.FormatException;
import dev.cordon.format.TripData;
import dev.cordon.format.internal.ReadLimits;
import java.util.stream.IntStream;

/** Turns the pairs of a file into pairs of nodes, each once and in order, and reports what that changed. */
final class NodePairs {
    private final ListedPairs listed;
    private final int[][] nodes;
    private final TripReading reading;

    /** The result: each pair of nodes once for each hour, with the hours unless there are none. */
    record Rows(Trips trips, int[] hours) {}

    private int size;
    private int[] from = new int[0];
    private int[] to = new int[0];

    /** The listed pair that each pair of nodes comes from. */
    private int[] source = new int[0];

    private NodePairs(ListedPairs listed, int[][] nodes, TripReading reading) {
        this.listed = listed;
        this.nodes = nodes;
        this.reading = reading;
    }

    /** {@code nodes} holds the nodes of each of the file's places. */
    static Rows of(ListedPairs listed, int[][] nodes, TripReading reading) {
        NodePairs pairs = new NodePairs(listed, nodes, reading);
        pairs.spread();
        return pairs.merged();
    }

    private long ways(int pair) {
        return (long) nodes[listed.from[pair]].length * nodes[listed.to[pair]].length;
    }

    private void spread() {
        long most = IntStream.range(0, listed.size)
                .filter(pair -> listed.from[pair] != listed.to[pair])
                .mapToLong(this::ways)
                .sum();
        ReadLimits.check(most, TripData.MOST_PAIRS, "pairs once each place is spread over its nodes");
        from = new int[(int) most];
        to = new int[from.length];
        source = new int[from.length];
        double staying = 0;
        for (int pair = 0; pair < listed.size; pair++) {
            if (listed.from[pair] != listed.to[pair]) {
                staying += spread(pair);
            } else if (ways(pair) > 0) {
                staying += listed.count[pair];
            }
        }
        if (size == 0) {
            throw new FormatException(
                    "no traveller goes from one node to another. Add a pair of two different places.");
        } else if (staying > 0) {
            reading.warnings.add("%s: trips that end where they start use no route and were left out: %s."
                    .formatted(listed.file, Travellers.withShare(staying, listed.total())));
        }
    }

    /** Returns the travellers whose two ends turn out to be one node. */
    private double spread(int pair) {
        double staying = 0;
        for (int origin : nodes[listed.from[pair]]) {
            for (int destination : nodes[listed.to[pair]]) {
                if (origin == destination) {
                    staying += listed.count[pair] / (double) ways(pair);
                } else {
                    from[size] = origin;
                    to[size] = destination;
                    source[size++] = pair;
                }
            }
        }
        return staying;
    }

    private Rows merged() {
        int[] order = ListedPairs.order(from, to, listed.byHour(size, at -> source[at]), reading.network.nodeCount());
        int distinct =
                (int) IntStream.range(0, size).filter(at -> !repeats(order, at)).count();
        Trips trips = new Trips(new int[distinct], new int[distinct], new double[distinct], new double[distinct]);
        int[] hours = new int[listed.hasHours() ? distinct : 0];
        int start = 0;
        for (int pair = 0; pair < distinct; pair++) {
            int end = start + 1;
            while (end < size && repeats(order, end)) {
                reportSynonyms(source[order[start]], source[order[end++]]);
            }
            trips.from()[pair] = from[order[start]];
            trips.to()[pair] = to[order[start]];
            if (listed.hasHours()) {
                hours[pair] = listed.hour(source[order[start]]);
            }
            add(order, start, end, trips, pair);
            start = end;
        }
        return new Rows(trips, IntStream.of(hours).anyMatch(hour -> hour != TripData.NO_HOUR) ? hours : new int[0]);
    }

    private boolean repeats(int[] order, int at) {
        return at > 0
                && from[order[at]] == from[order[at - 1]]
                && to[order[at]] == to[order[at - 1]]
                && listed.hour(source[order[at]]) == listed.hour(source[order[at - 1]]);
    }

    /** Counts add up. The fare is the mean of those given, by travellers, and exact where they are all the same. */
    private void add(int[] order, int start, int end, Trips trips, int pair) {
        double fare = Double.NaN;
        double paying = 0;
        for (int at = start; at < end; at++) {
            int row = source[order[at]];
            double count = listed.count[row] / (double) ways(row);
            trips.count()[pair] += count;
            if (!Double.isNaN(listed.fare(row))) {
                paying += count;
                fare = HourlyRows.mean(fare, listed.fare(row), count / paying);
            }
        }
        trips.fare()[pair] = fare;
    }

    private void reportSynonyms(int first, int later) {
        if (listed.from[first] != listed.from[later] || listed.to[first] != listed.to[later]) {
            reading.warnings.add(
                    listed.file + ": these pairs join the same nodes under other names, and were added up",
                    "%s (%s) with %s (%s)"
                            .formatted(listed.title(later), listed.row(later), listed.title(first), listed.row(first)));
        }
    }
}
