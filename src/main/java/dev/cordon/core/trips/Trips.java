package dev.cordon.core.trips;

import dev.cordon.core.InvalidProblemException;
import java.util.Arrays;

/**
 * A trip table, with one entry in each array for each pair of places. Arrays are shared, not copied.
 *
 * @param from the node at which the pair's travellers start
 * @param to the node at which they arrive, never the same
 * @param count how many they are, above 0
 * @param fare what each of them owes, or NaN where the question's fare applies
 */
public record Trips(int[] from, int[] to, double[] count, double[] fare) {

    public Trips {
        if (to.length != from.length || count.length != from.length || fare.length != from.length) {
            throw new InvalidProblemException("from, to, count and fare differ in length. Give each one entry a pair.");
        }
    }

    public int pairCount() {
        return from.length;
    }

    /** The number of travellers. */
    public double total() {
        return Arrays.stream(count).sum();
    }
}
