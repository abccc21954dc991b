package dev.cordon.core.requirement;

import dev.cordon.core.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gaussian elimination on equations that arrive one at a time, each saying that some unknowns add up to a value.
 *
 * <p>Rows are kept sparse and pivot on their largest entry. The multipliers are kept too, so that an equation which
 * contradicts earlier ones can be traced to them. Lemma 15's basis is triangular, and its rows stay at one entry.
 */
final class Elimination {
    /** An entry below this is rounding: the equations' own entries are 0 and 1. */
    private static final double ZERO = 1e-9;

    /**
     * An equation less its part in the span of those before it.
     *
     * @param equation the caller's number for the equation
     * @param pivot the position in {@code unknowns} of the largest entry, or -1 if nothing is left of the equation
     * @param used the earlier rows that were subtracted, each {@code multipliers} times
     */
    record Row(
            int equation, int[] unknowns, double[] entries, int pivot, double value, int[] used, double[] multipliers) {

        /** Whether earlier equations already fix this sum. It then exceeds what they imply by {@link #value}. */
        boolean dependent() {
            return pivot < 0;
        }
    }

    private final List<Row> rows = new ArrayList<>();
    /** For each kept row, the unknown on which it pivots. */
    private final int[] pivots;

    private final double[] work;
    private final double[] multipliers;

    Elimination(int unknownCount) {
        pivots = new int[unknownCount];
        work = new double[unknownCount];
        multipliers = new double[unknownCount];
    }

    /** How many independent equations there are. */
    int rank() {
        return rows.size();
    }

    /** Whether the equations fix every unknown. */
    boolean complete() {
        return rows.size() == work.length;
    }

    /** Reduces an equation, and keeps it unless it is dependent. */
    Row add(int equation, int[] unknowns, double value) {
        Cancellation.checkpoint();
        Arrays.fill(work, 0);
        for (int unknown : unknowns) {
            work[unknown] = 1;
        }
        double rest = value;
        IntStream.Builder used = IntStream.builder();
        // A row is 0 at the pivots of all before it, so one pass clears every pivot.
        for (int index = 0; index < rows.size(); index++) {
            if (Math.abs(work[pivots[index]]) >= ZERO) {
                Row row = rows.get(index);
                multipliers[index] = work[pivots[index]] / row.entries()[row.pivot()];
                subtract(row.unknowns(), row.entries(), multipliers[index]);
                rest -= multipliers[index] * row.value();
                used.add(index);
            }
        }
        Row row = gather(equation, rest, used.build().toArray());
        if (!row.dependent()) {
            pivots[rows.size()] = row.unknowns()[row.pivot()];
            rows.add(row);
        }
        return row;
    }

    private void subtract(int[] unknowns, double[] entries, double times) {
        for (int at = 0; at < unknowns.length; at++) {
            work[unknowns[at]] -= times * entries[at];
        }
    }

    /** Makes a row of what is left in the work space. */
    private Row gather(int equation, double value, int[] used) {
        IntStream.Builder left = IntStream.builder();
        for (int unknown = 0; unknown < work.length; unknown++) {
            if (Math.abs(work[unknown]) >= ZERO) {
                left.add(unknown);
            }
        }
        int[] unknowns = left.build().toArray();
        double[] entries = Arrays.stream(unknowns).mapToDouble(at -> work[at]).toArray();
        int pivot = -1;
        for (int at = 0; at < entries.length; at++) {
            if (pivot < 0 || Math.abs(entries[at]) >= Math.abs(entries[pivot])) {
                pivot = at;
            }
        }
        double[] times = Arrays.stream(used).mapToDouble(at -> multipliers[at]).toArray();
        return new Row(equation, unknowns, entries, pivot, value, used, times);
    }

    /** The equations of which a dependent one is a combination, in the order in which they came. */
    int[] equationsBehind(Row dependent) {
        double[] share = new double[rows.size()];
        spread(dependent, 1, share);
        for (int index = rows.size() - 1; index >= 0; index--) {
            spread(rows.get(index), -share[index], share);
        }
        return IntStream.range(0, share.length)
                .filter(index -> Math.abs(share[index]) >= ZERO)
                .map(index -> rows.get(index).equation())
                .toArray();
    }

    private static void spread(Row row, double times, double[] share) {
        for (int at = 0; at < row.used().length; at++) {
            share[row.used()[at]] += times * row.multipliers()[at];
        }
    }

    /** The unknowns' values, once the equations are {@link #complete}. */
    double[] solution() {
        double[] solution = new double[work.length];
        for (int index = rows.size() - 1; index >= 0; index--) {
            Row row = rows.get(index);
            double rest = row.value();
            for (int at = 0; at < row.unknowns().length; at++) {
                rest -= row.entries()[at] * solution[row.unknowns()[at]];
            }
            solution[row.unknowns()[row.pivot()]] = rest / row.entries()[row.pivot()];
        }
        return solution;
    }
}
