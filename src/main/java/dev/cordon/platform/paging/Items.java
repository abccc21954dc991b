package dev.cordon.platform.paging;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** One slice of a list, with the length of the whole. */
public record Items<T>(long total, List<T> items) {
    public static final int PAGE_BYTES = 4 << 20;

    public static <T> Items<T> of(List<T> all, Slice slice) {
        return new Items<>(all.size(), all.subList(slice.from(all.size()), slice.to(all.size())));
    }

    /** The first items, as many as fit in {@link #PAGE_BYTES} and at least one. Later ones are not measured. */
    public Items<T> within(ToLongFunction<? super T> bytes) {
        long sum = 0;
        for (int at = 0; at < items.size(); at++) {
            sum += bytes.applyAsLong(items.get(at));
            if (sum > PAGE_BYTES) {
                return new Items<>(total, items.subList(0, Math.max(1, at)));
            }
        }
        return this;
    }

    public <U> Items<U> map(Function<T, U> mapper) {
        return new Items<>(total, items.stream().map(mapper).toList());
    }
}
