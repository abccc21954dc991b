package dev.cordon.format.internal.trips;

import dev.cordon.core.trips.Trips;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Adds up the rows of a trip table that has hours. The rows of one pair follow each other. */
public final class HourlyRows {
    private HourlyRows() {}

    /** One entry for each pair with a wanted row. Its fare is the mean of those given, by travellers. */
    public static Trips summed(Trips rows, IntPredicate wanted) {
        int[] kept = IntStream.range(0, rows.pairCount()).filter(wanted).toArray();
        int count = (int) IntStream.range(0, kept.length)
                .filter(at -> at == 0 || !samePair(rows, kept[at - 1], kept[at]))
                .count();
        Trips pairs = new Trips(new int[count], new int[count], new double[count], new double[count]);
        int pair = -1;
        double paying = 0;
        for (int at = 0; at < kept.length; at++) {
            int row = kept[at];
            if (at == 0 || !samePair(rows, kept[at - 1], row)) {
                pair++;
                paying = 0;
                pairs.from()[pair] = rows.from()[row];
                pairs.to()[pair] = rows.to()[row];
                pairs.fare()[pair] = Double.NaN;
            }
            pairs.count()[pair] += rows.count()[row];
            if (!Double.isNaN(rows.fare()[row])) {
                paying += rows.count()[row];
                pairs.fare()[pair] = mean(pairs.fare()[pair], rows.fare()[row], rows.count()[row] / paying);
            }
        }
        return pairs;
    }

    /** The mean so far, which may be NaN, after a further fare that has this share of the travellers. Exact where all are the same. */
    static double mean(double soFar, double fare, double share) {
        return Double.isNaN(soFar) ? fare : soFar + (fare - soFar) * share;
    }

    /** Gives each row without a fare that of its pair. */
    static void copyFares(Trips pairs, Trips rows) {
        for (int row = 0, pair = -1; row < rows.pairCount(); row++) {
            pair += row > 0 && samePair(rows, row - 1, row) ? 0 : 1;
            if (Double.isNaN(rows.fare()[row])) {
                rows.fare()[row] = pairs.fare()[pair];
            }
        }
    }

    private static boolean samePair(Trips rows, int one, int other) {
        return rows.from()[one] == rows.from()[other] && rows.to()[one] == rows.to()[other];
    }
}
