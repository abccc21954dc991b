package dev.cordon.core.internal.proof.paper;

import dev.cordon.core.Monitor;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rank of a matrix of zeros and ones, modulo a large prime. No rounding can inflate it, and it is never above the
 * true rank, so a full rank found here is proved.
 */
final class ModularRank {
    private static final long PRIME = Integer.MAX_VALUE;

    /** For each column, the entries that are not 0 of the kept row that ends there with a 1; empty if there is none. */
    private final int[][] columns;

    private final long[][] entries;
    private final long[] work;

    private ModularRank(int columnCount) {
        columns = new int[columnCount][0];
        entries = new long[columnCount][0];
        work = new long[columnCount];
    }

    /** The rank of rows that are each given by the columns in which they are 1. */
    static int of(List<int[]> rows, int columnCount, Monitor monitor) {
        ModularRank matrix = new ModularRank(columnCount);
        int rank = 0;
        for (int at = 0; at < rows.size() && rank < columnCount; at++) {
            monitor.checkpoint();
            rank += matrix.add(rows.get(at)) ? 1 : 0;
        }
        return rank;
    }

    private boolean add(int[] ones) {
        Arrays.fill(work, 0);
        IntStream.of(ones).forEach(column -> work[column] = 1);
        for (int last = work.length - 1; last >= 0; last--) {
            if (work[last] == 0) {
                continue;
            }
            if (columns[last].length == 0) {
                keep(last);
                return true;
            }
            long times = PRIME - work[last];
            for (int at = 0; at < columns[last].length; at++) {
                work[columns[last][at]] = (work[columns[last][at]] + times * entries[last][at]) % PRIME;
            }
        }
        return false;
    }

    private void keep(int last) {
        long inverse = BigInteger.valueOf(work[last])
                .modInverse(BigInteger.valueOf(PRIME))
                .longValue();
        columns[last] =
                IntStream.rangeClosed(0, last).filter(at -> work[at] != 0).toArray();
        entries[last] = IntStream.of(columns[last])
                .mapToLong(at -> work[at] * inverse % PRIME)
                .toArray();
    }
}
