package dev.cordon.core.family;

import java.util.Arrays;
import java.util.Comparator;

/** A family of cuts, whose {@link #cheaperThan} returns the cheapest member along with any others. */
interface CutFamily extends Family {

    /** Searches again while the limit dwarfs the answer, because flows of the limit's size blur smaller weights. */
    @Override
    default int[] cheapest(double[] weights) {
        Comparator<int[]> byWeight = Comparator.comparingDouble(cut -> Members.weight(cut, weights));
        double limit = 2 * Arrays.stream(weights).sum() + Double.MIN_NORMAL;
        int[] best = cheaperThan(weights, limit).stream().min(byWeight).orElseThrow();
        while (Members.weight(best, weights) > 0 && Members.weight(best, weights) < limit * 1e-4) {
            limit = Members.weight(best, weights);
            best = cheaperThan(weights, limit).stream().min(byWeight).orElse(best);
        }
        return best;
    }
}
