package dev.cordon.roster.draw;

import dev.cordon.core.plan.Plan;
import dev.cordon.roster.pattern.Crews;
import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Draws the shifts of one roster in turn. Each block's set is drawn first and on its own, so nothing about the crews bends the plan's
 * rates.
 */
public final class ShiftDraw {
    /** The base of a crew without one, and the place of a crew that has not been anywhere. */
    public static final int NOWHERE = -1;

    private final RandomGenerator random;

    /** By crew: how many posts it has had in the roster. */
    private final int[] postsSoFar;

    /** Takes over the array, and keeps it up to date. */
    public ShiftDraw(RandomGenerator random, int[] postsSoFar) {
        this.random = random;
        this.postsSoFar = postsSoFar;
    }

    /**
     * Draws a shift.
     *
     * @param onDuty at least as many crews as the plan needs
     * @param bases for each of them a node, or {@link #NOWHERE}
     */
    public Posts draw(Plan plan, TravelTimes travel, int minutes, int blockCount, int[] onDuty, int[] bases) {
        int[] changes = changes(minutes, blockCount);
        int[] places = bases.clone();
        int[] breaks = new int[onDuty.length];
        IntStream.Builder elements = IntStream.builder();
        IntStream.Builder crews = IntStream.builder();
        IntStream.Builder blocks = IntStream.builder();
        IntStream.Builder moves = IntStream.builder();
        for (int block = 0; block <= changes.length; block++) {
            int[] set = plan.draw(random);
            int[] sent = nearest(working(set.length, onDuty, breaks), places, set, travel);
            for (int at = 0; at < set.length; at++) {
                int crew = sent[at];
                elements.add(set[at]);
                crews.add(onDuty[crew]);
                blocks.add(block);
                moves.add(places[crew] == NOWHERE ? 0 : travel.minutes(places[crew], set[at]));
                places[crew] = set[at];
                postsSoFar[onDuty[crew]]++;
            }
        }
        int[] returns = IntStream.range(0, onDuty.length)
                .map(crew -> bases[crew] == NOWHERE ? 0 : travel.minutes(places[crew], bases[crew]))
                .toArray();
        return new Posts(
                elements.build().toArray(),
                crews.build().toArray(),
                blocks.build().toArray(),
                moves.build().toArray(),
                changes,
                returns);
    }

    /**
     * Each change lies within a quarter of a block of the even cut, so that nobody can wait for it. It falls on five minutes where the blocks
     * are long enough. A shift that the clocks cut very short has fewer blocks.
     */
    private int[] changes(int minutes, int wanted) {
        int blocks = Math.max(1, Math.min(wanted, minutes / 8));
        double length = (double) minutes / blocks;
        int step = length >= 60 ? 5 : 1;
        return IntStream.range(1, blocks)
                .map(block -> step * (int) Math.round((block + random.nextDouble(-0.25, 0.25)) * length / step))
                .toArray();
    }

    /**
     * Who works this block, as positions among the crews on duty and in random order. The others have a break: those with the fewest in
     * this shift first, and among them those with the most posts so far.
     */
    private int[] working(int count, int[] onDuty, int[] breaks) {
        int[] order = IntStream.of(Crews.assign(onDuty.length, onDuty.length, random))
                .boxed()
                .sorted(Comparator.comparingInt((Integer crew) -> -breaks[crew])
                        .thenComparingInt(crew -> postsSoFar[onDuty[crew]]))
                .mapToInt(Integer::intValue)
                .toArray();
        Arrays.stream(order, count, order.length).forEach(crew -> breaks[crew]++);
        return IntStream.of(Crews.assign(count, count, random))
                .map(at -> order[at])
                .toArray();
    }

    /** The crew for each place of the set, by the least total travel. */
    private static int[] nearest(int[] working, int[] places, int[] set, TravelTimes travel) {
        if (IntStream.of(working).allMatch(crew -> places[crew] == NOWHERE)) {
            return working;
        }
        double[][] effort = new double[set.length][set.length];
        for (int row = 0; row < set.length; row++) {
            int from = places[working[row]];
            if (from != NOWHERE) {
                Arrays.setAll(effort[row], column -> travel.effort(from, set[column]));
            }
        }
        return IntStream.of(LeastCostMatching.of(effort))
                .map(row -> working[row])
                .toArray();
    }
}
