package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.core.Cancellation;
import dev.cordon.format.FormatException;
import dev.cordon.format.TripData;
import dev.cordon.format.internal.ReadLimits;
import dev.cordon.format.internal.store.Ids;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The pairs with travellers as a file lists them, under its own names for the places and with the row of each. */
final class ListedPairs {
    private static final int MOST_PLACES = 1_000_000;
    private static final int LONGEST_NAME = 1_000;

    /** Above this a sum of counts times fares could overflow, and no real figure comes near it. */
    private static final double LARGEST_AMOUNT = 1e15;

    final String file;
    final Ids names = new Ids();

    /** Whether the file says that its places are zones. */
    boolean zones;

    /** Whether rows of one pair add up as a matter of course, because each is a single traveller. */
    boolean singleTravellers;

    int size;
    int[] from = new int[16];
    int[] to = new int[16];
    double[] count = new double[16];

    /** Empty until a pair has a fare. */
    private double[] fare = new double[0];

    /** Each one more than the hour, so that 0 is none. Empty until a pair has an hour. */
    private byte[] hour = new byte[0];

    private String hoursDropped = "";

    private int[] row = new int[16];
    private final String unit;

    /** {@code unit} is what messages call a row of this file. */
    ListedPairs(String file, String unit) {
        this.file = file;
        this.unit = unit;
    }

    /** Refuses a count or a fare that cannot be one. {@code what} names it, with its value, in the message. */
    static double checked(double amount, Supplier<String> what) {
        if (amount < 0) {
            throw new FormatException(what.get() + " is negative. Correct it, or write 0.");
        } else if (amount > LARGEST_AMOUNT) {
            throw new FormatException(what.get() + " is too large. Write a number up to 1e15.");
        }
        return amount;
    }

    /** The number of the place with this name. */
    int place(String name) {
        ReadLimits.check(name.length(), LONGEST_NAME, "characters in the name of a place");
        int place = names.add(name);
        ReadLimits.check(names.size(), MOST_PLACES, "places");
        return place;
    }

    /** Adds a pair of places, and returns its number. */
    int add(int origin, int destination, double travellers, long rowNumber) {
        ReadLimits.check(size + 1L, TripData.MOST_PAIRS, "pairs with travellers");
        if (size == from.length) {
            Cancellation.checkpoint();
            int room = Math.min(TripData.MOST_PAIRS, size + size / 2);
            from = Arrays.copyOf(from, room);
            to = Arrays.copyOf(to, room);
            count = Arrays.copyOf(count, room);
            row = Arrays.copyOf(row, room);
        }
        from[size] = origin;
        to[size] = destination;
        count[size] = travellers;
        row[size] = (int) rowNumber;
        return size++;
    }

    /** The pair's fare, or NaN. */
    double fare(int pair) {
        return pair < fare.length ? fare[pair] : Double.NaN;
    }

    void fare(int pair, double amount) {
        if (pair >= fare.length) {
            int known = fare.length;
            fare = Arrays.copyOf(fare, from.length);
            Arrays.fill(fare, known, fare.length, Double.NaN);
        }
        fare[pair] = amount;
    }

    /** The pair's hour, or {@link TripData#NO_HOUR}. */
    int hour(int pair) {
        return pair < hour.length ? hour[pair] - 1 : TripData.NO_HOUR;
    }

    void hour(int pair, int value) {
        if (pair >= hour.length) {
            hour = Arrays.copyOf(hour, from.length);
        }
        hour[pair] = (byte) (value + 1);
    }

    boolean hasHours() {
        return hour.length > 0;
    }

    /** {@code why} is a sentence for the refusal of the pairs that only their hours told apart. */
    void dropHours(String why) {
        hoursDropped = why;
        hour = new byte[0];
    }

    double total() {
        return Arrays.stream(count, 0, size).sum();
    }

    /** Such as "row 14". */
    String row(int pair) {
        return unit + " " + row[pair];
    }

    /** Such as {@code "A" to "B"}. */
    String title(int pair) {
        return quote(names.get(from[pair])) + " to " + quote(names.get(to[pair]));
    }

    /** The numbers of the pairs in the order of their origins, then their destinations, then their hours, and then the file. */
    int[] order() {
        return order(from, to, byHour(size, pair -> pair), names.size());
    }

    /** The numbers below {@code count}, in the order of the hours of the pairs that they stand for. */
    int[] byHour(int count, IntUnaryOperator pair) {
        int[] numbers = IntStream.range(0, count).toArray();
        return hasHours()
                ? sorted(
                        numbers,
                        IntStream.of(numbers)
                                .map(at -> hour(pair.applyAsInt(at)) + 1)
                                .toArray(),
                        TripData.HOURS + 1)
                : numbers;
    }

    /** Some pairs of any ends below {@code range} by origin, then destination, and then as given. Two counting sorts. */
    static int[] order(int[] from, int[] to, int[] pairs, int range) {
        return sorted(sorted(pairs, to, range), from, range);
    }

    private static int[] sorted(int[] pairs, int[] keys, int range) {
        int[] next = new int[range + 1];
        for (int pair : pairs) {
            next[keys[pair] + 1]++;
        }
        for (int key = 0; key < range; key++) {
            next[key + 1] += next[key];
        }
        int[] sorted = new int[pairs.length];
        for (int pair : pairs) {
            sorted[next[keys[pair]]++] = pair;
        }
        return sorted;
    }

    /** Refuses the first row that repeats an earlier one's pair. {@code fix} ends the message. */
    void refuseRepeats(String fix) {
        int[] order = order();
        int repeat = size;
        int original = 0;
        for (int at = 1; at < size; at++) {
            int pair = order[at];
            int before = order[at - 1];
            if (pair < repeat
                    && from[pair] == from[before]
                    && to[pair] == to[before]
                    && from[pair] != to[pair]
                    && hour(pair) == hour(before)) {
                repeat = pair;
                original = before;
            }
        }
        if (repeat < size) {
            throw new FormatException("the pair %s is listed twice%s, first in %s. %s"
                            .formatted(
                                    title(repeat),
                                    hour(repeat) < 0 ? "" : " for hour " + hour(repeat),
                                    row(original),
                                    hoursDropped.isEmpty() ? fix : hoursDropped + " Otherwise: " + fix))
                    .at(file + ", " + row(repeat));
        }
    }
}
