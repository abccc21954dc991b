package dev.cordon.format;

import static dev.cordon.format.internal.text.Phrases.grouped;
import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.core.trips.Trips;
import dev.cordon.format.internal.trips.HourlyRows;
import dev.cordon.format.internal.trips.Travellers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A trip table as it is kept. It names its places by node id, so it outlasts the version of the network that it was read
 * on. Arrays are shared, not copied.
 *
 * @param places the ids of the nodes at which trips start or end
 * @param pairs each pair once, with all its travellers; its ends are positions in {@code places}
 * @param rows each pair once for each of its hours; the same as {@code pairs} in a table without hours
 * @param hours the hour of each row, or {@link #NO_HOUR}; empty in a table without hours
 */
public record TripData(List<String> places, Trips pairs, Trips rows, int[] hours) {
    /** Hours count from 0 to below this, so that a day's service can pass midnight. */
    public static final int HOURS = 48;

    public static final int NO_HOUR = -1;

    /** The most pairs with travellers in one table. */
    public static final int MOST_PAIRS = 10_000_000;

    private static final int EXAMPLES = 10;

    /** A table without hours. */
    public TripData(List<String> places, Trips pairs) {
        this(places, pairs, pairs, new int[0]);
    }

    /** A table of these rows, in which those of one pair follow each other. */
    public TripData(List<String> places, Trips rows, int[] hours) {
        this(places, hours.length == 0 ? rows : HourlyRows.summed(rows, row -> true), rows, hours);
    }

    /**
     * The table of the travellers from one hour up to, and without, another.
     *
     * @throws FormatException if there are none
     */
    public TripData during(int from, int until) {
        if (hours.length == 0) {
            throw new FormatException(
                    "The trip table has no hours. Upload one with a column \"hour\", or leave the hours out.");
        }
        Trips summed = HourlyRows.summed(rows, row -> hours[row] >= from && hours[row] < until);
        if (summed.pairCount() == 0) {
            IntSummaryStatistics known =
                    Arrays.stream(hours).filter(hour -> hour != NO_HOUR).summaryStatistics();
            throw new FormatException(
                    "Nobody in the trip table travels from hour %d until hour %d. Choose hours between %d and %d."
                            .formatted(from, until, known.getMin(), known.getMax() + 1));
        }
        return new TripData(places, summed);
    }

    /** How many travel in the rows whose hour, or {@link #NO_HOUR}, is wanted. None in a table without hours. */
    public double travellers(IntPredicate wanted) {
        return IntStream.range(0, hours.length)
                .filter(row -> wanted.test(hours[row]))
                .mapToDouble(row -> rows.count()[row])
                .sum();
    }

    /** The pairs by the node numbers of one version of the network, and what had to be left out of them. */
    public record Placed(Trips trips, List<String> warnings) {}

    /** How many pairs have a fare of their own. */
    public int fareCount() {
        return (int) Arrays.stream(pairs.fare()).filter(Double::isFinite).count();
    }

    /**
     * Lays the table on a version of its network, keeping the order of the pairs.
     *
     * @throws FormatException if that version lacks a place of every pair
     */
    public Placed on(NetworkData network) {
        int[] nodes = places.stream().mapToInt(network::nodeIndex).toArray();
        List<String> missing = IntStream.range(0, nodes.length)
                .filter(place -> nodes[place] < 0)
                .mapToObj(place -> quote(places.get(place)))
                .toList();
        if (missing.isEmpty()) {
            return new Placed(renumbered(pairs, nodes), List.of());
        }
        Trips kept = select(
                pairs,
                IntStream.range(0, pairs.pairCount())
                        .filter(pair -> nodes[pairs.from()[pair]] >= 0 && nodes[pairs.to()[pair]] >= 0)
                        .toArray());
        String lack = "This version of the network lacks %s of the trip table's places: %s%s."
                .formatted(
                        grouped(missing.size()),
                        String.join(", ", missing.subList(0, Math.min(EXAMPLES, missing.size()))),
                        missing.size() > EXAMPLES ? " and others" : "");
        if (kept.pairCount() == 0) {
            throw new FormatException(lack + " No pair is left. Upload a trip table for this version.");
        }
        double total = pairs.total();
        return new Placed(
                renumbered(kept, nodes),
                List.of("%s Their trips, %s, are left out. To count them, upload the table again for this version."
                        .formatted(lack, Travellers.withShare(total - kept.total(), total))));
    }

    private static Trips renumbered(Trips trips, int[] numbers) {
        if (IntStream.range(0, numbers.length).allMatch(at -> numbers[at] == at)) {
            return trips;
        }
        return new Trips(select(numbers, trips.from()), select(numbers, trips.to()), trips.count(), trips.fare());
    }

    private static Trips select(Trips trips, int[] chosen) {
        return new Trips(
                select(trips.from(), chosen),
                select(trips.to(), chosen),
                Arrays.stream(chosen).mapToDouble(pair -> trips.count()[pair]).toArray(),
                Arrays.stream(chosen).mapToDouble(pair -> trips.fare()[pair]).toArray());
    }

    private static int[] select(int[] values, int[] chosen) {
        return Arrays.stream(chosen).map(at -> values[at]).toArray();
    }

    /** The table of these rows, whose ends are the network's node numbers. */
    public static TripData of(Trips trips, int[] hours, NetworkData network) {
        BitSet used = new BitSet();
        Arrays.stream(trips.from()).forEach(used::set);
        Arrays.stream(trips.to()).forEach(used::set);
        int[] placeOf = new int[network.nodeCount()];
        List<String> places = new ArrayList<>();
        used.stream().forEach(node -> {
            placeOf[node] = places.size();
            places.add(network.nodeId(node));
        });
        return new TripData(List.copyOf(places), renumbered(trips, placeOf), hours);
    }
}
