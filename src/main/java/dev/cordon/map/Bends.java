package dev.cordon.map;

import dev.cordon.format.NetworkData;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The bends of the links in a {@link Drawing}, as small whole numbers that compress well.
 *
 * @param counts for each link, how many points it has between its ends; empty where no link has any
 * @param steps x and y in turn, from a link's start to its first bend and from each bend to the next
 * @param unit the length of a step of 1
 */
record Bends(int[] counts, int[] steps, double unit) {
    private static final double UNIT = NodeLayout.SIZE / 1e6;

    /** Beyond this, every link keeps only every second bend, or every third, and so on. */
    private static final int MOST_BENDS = 800_000;

    static Bends of(NetworkData network, NodeLayout positions, int[] links) {
        if (!network.hasShapes() || !positions.located()) {
            return none();
        }
        long bends = Arrays.stream(links)
                .mapToLong(link -> Math.max(0, network.linkShape(link).length / 2 - 2))
                .sum();
        int stride = 2 * (int) (1 + bends / MOST_BENDS);
        int[] counts = new int[links.length];
        IntStream.Builder steps = IntStream.builder();
        for (int at = 0; at < links.length; at++) {
            double[] course = positions.course(network, links[at]);
            int x = 0;
            int y = 0;
            for (int point = stride; point < course.length - 2; point += stride) {
                int nextX = (int) Math.round((course[point] - course[0]) / UNIT);
                int nextY = (int) Math.round((course[point + 1] - course[1]) / UNIT);
                steps.add(nextX - x).add(nextY - y);
                x = nextX;
                y = nextY;
                counts[at]++;
            }
        }
        return new Bends(counts, steps.build().toArray(), UNIT);
    }

    static Bends none() {
        return new Bends(new int[0], new int[0], UNIT);
    }
}
