package dev.cordon.core.internal.method.marginals;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.AbstractNetwork;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Finds where Theorem 4's intervals start in an abstract network, through its membership oracle alone (Matuschke,
 * Algorithm 1 and Theorem 6).
 *
 * <p>Only the elements of a growing set U have their weight. While some path weighs less than the level, the first
 * element outside U on the lightest path joins U, at the distance that this path has come. That is at most |E| + 1 runs
 * of Algorithm 2. Weights only grow, so a path stays the lightest until one of its own elements gains weight, and
 * elements of weight 0 join without a run.
 */
final class AbstractIntervals {
    /** A path this close to the level has reached it but for rounding. */
    private static final double ROUNDING = 1e-13;

    private AbstractIntervals() {}

    /**
     * The distances ᾱ, not yet moved back to end their intervals by 1, and 0 outside U.
     *
     * @param weights marginal plus discount for each element; infinite where it is closed
     * @param level what these add up to on every path
     */
    static double[] distances(AbstractNetwork network, double[] weights, double level, Monitor monitor) {
        double[] distances = new double[weights.length];
        double[] counted = new double[weights.length];
        Arrays.setAll(counted, element -> Double.isInfinite(weights[element]) ? weights[element] : 0);
        BitSet placed = new BitSet(); // U
        while (true) {
            Optional<AbstractNetwork.ShortestPath> lightest = network.shortestPath(counted);
            if (lightest.isEmpty() || lightest.get().length() >= level * (1 - ROUNDING)) {
                return distances;
            }
            monitor.report("Building the plan", 0.6 + 0.3 * placed.cardinality() / weights.length);
            int gained = placeNext(lightest.get().elements(), weights, placed, distances);
            if (gained < 0) {
                return distances;
            }
            counted[gained] = weights[gained];
        }
    }

    /** Places a path's elements up to the first new one with a weight, and returns that; -1 if there is none. */
    private static int placeNext(int[] path, double[] weights, BitSet placed, double[] distances) {
        double distance = 0;
        for (int element : path) {
            if (!placed.get(element)) {
                placed.set(element);
                distances[element] = distance;
                if (weights[element] > 0) {
                    return element;
                }
            }
            distance += weights[element];
        }
        return -1;
    }
}
