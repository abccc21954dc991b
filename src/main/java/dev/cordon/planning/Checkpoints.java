package dev.cordon.planning;

import dev.cordon.core.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How many places a plan inspects at once.
 *
 * @param distribution at index k, the probability of exactly k
 */
public record Checkpoints(double mean, int largest, double[] distribution) {
    private static final int MOST_BANDS = 12;

    /** A range of counts, such as "3" or "10–19", with its probability. */
    public record Band(String counts, double probability) {}

    static Checkpoints of(Plan plan, double mean) {
        double[] distribution = plan.sizeDistribution();
        return new Checkpoints(mean, distribution.length - 1, distribution);
    }

    /** The distribution in few enough ranges to read. None at all is always a range of its own. */
    public List<Band> bands() {
        List<Band> bands = new ArrayList<>(List.of(new Band("0", distribution[0])));
        int width = (largest + MOST_BANDS - 1) / MOST_BANDS;
        for (int from = 1; from <= largest; from += width) {
            int to = Math.min(largest, from + width - 1);
            bands.add(new Band(
                    from == to ? String.valueOf(from) : from + "–" + to,
                    Arrays.stream(distribution, from, to + 1).sum()));
        }
        return bands;
    }
}
