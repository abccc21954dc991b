package dev.cordon.platform.paging;

import dev.cordon.platform.Refusal;
import org.jspecify.annotations.Nullable;

/** Which part of a list is wanted. */
public record Slice(long offset, int limit) {
    private static final int DEFAULT_LIMIT = 100;
    private static final int LARGEST_LIMIT = 1000;

    /** Reads the API's {@code offset} and {@code limit} parameters. */
    public static Slice of(@Nullable String offset, @Nullable String limit) {
        return new Slice(whole("offset", offset, 0, 0, Integer.MAX_VALUE), (int)
                whole("limit", limit, DEFAULT_LIMIT, 1, LARGEST_LIMIT));
    }

    private static long whole(String name, @Nullable String text, long fallback, long least, long most) {
        if (text == null || text.isEmpty()) {
            return fallback;
        }
        long value = text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
        if (value < least || value > most) {
            throw new Refusal(
                    400, name, "%s is \"%s\". Give a whole number from %d to %d.".formatted(name, text, least, most));
        }
        return value;
    }

    /** Where this slice starts in a list of the given length. */
    public int from(int length) {
        return (int) Math.min(offset, length);
    }

    /** Where this slice ends in a list of the given length. */
    public int to(int length) {
        return (int) Math.min(offset + limit, length);
    }
}
