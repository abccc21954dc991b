package dev.cordon.platform.paging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Pages through millions of pairs by size, without sorting them as objects. */
public final class Ranking {
    private Ranking() {}

    /** A slice of the wanted numbers below {@code count}: the largest size first, and the lower number among equals. */
    public static Items<Integer> largest(int count, IntPredicate wanted, IntToDoubleFunction size, Slice slice) {
        int[] all = IntStream.range(0, count).filter(wanted).toArray();
        int first = slice.from(all.length);
        int end = slice.to(all.length);
        if (first == end) {
            return new Items<>(all.length, List.of());
        }
        double[] sizes = IntStream.of(all).mapToDouble(size).toArray();
        Arrays.sort(sizes);
        List<Integer> page = new ArrayList<>();
        for (int rank = first; rank < end; rank = first + page.size()) {
            double value = sizes[sizes.length - 1 - rank];
            int equalBefore = 0;
            while (equalBefore < rank && sizes[sizes.length - rank + equalBefore] == value) {
                equalBefore++;
            }
            IntStream.of(all)
                    .filter(number -> Double.compare(size.applyAsDouble(number) + 0.0, value + 0.0) == 0)
                    .skip(equalBefore)
                    .limit((long) end - rank)
                    .forEach(page::add);
        }
        return new Items<>(all.length, page);
    }
}
