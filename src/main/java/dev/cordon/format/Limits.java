package dev.cordon.format;

import java.util.Locale;

/** How large a file and a network may be. Each limit is checked while reading, before the memory is taken. */
public final class Limits {
    /** The bytes of all files in one upload. */
    public static final long UPLOAD_BYTES = 256L << 20;

    static final long UNPACKED_BYTES = 1L << 30;
    static final int FILES = 1_000;
    static final int LINKS = 2_000_000;
    static final int NODES = 4_000_000;
    static final int SETS = 2_000_000;
    static final int SET_MEMBERS = 20_000_000;
    static final int COLUMNS = 1_000;
    static final int CELLS = 50_000_000;
    static final int CHARACTERS = 200_000_000;
    static final int CELL_CHARACTERS = 4_000_000;
    static final int DEPTH = 100;

    private Limits() {}

    /** The refusal of an upload above {@link #UPLOAD_BYTES}. */
    public static LimitExceededException uploadTooLarge() {
        return new LimitExceededException(
                "The upload is larger than 256 MB. Send it as a zip, which may unpack to 1 GB, or leave out columns.");
    }

    /** Refuses a count above its limit. */
    static void check(long count, long limit, String things) {
        if (count > limit) {
            throw new LimitExceededException("there are more than %s %s, the most that Cordon takes. %s"
                    .formatted(grouped(limit), things, "Leave out what the question does not need."));
        }
    }

    static LimitExceededException tooDeep() {
        return new LimitExceededException(
                "it is nested more than " + DEPTH + " levels deep. Export the network again without the nested data.");
    }

    /** A count as a sentence writes it. */
    static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
