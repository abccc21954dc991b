package dev.cordon.roster.pattern;

import dev.cordon.platform.Refusal;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Times of day as people type and read them. */
public final class WallClock {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm");

    private WallClock() {}

    /**
     * The time as HH:mm, or a refusal of the field.
     *
     * @param what what the message calls it, such as "Shift 2: the end"
     */
    static String typed(@Nullable String typed, String field, String what) {
        String text = typed == null ? "" : typed.strip();
        if (text.equals("24:00")) {
            return "00:00";
        } else if (!text.matches("([01]?\\d|2[0-3]):[0-5]\\d")) {
            throw Refusal.invalid(
                    field, "%s \"%s\" is not a time of day. Write it like 06:00 or 22:30.".formatted(what, text));
        }
        return text.length() == 4 ? "0" + text : text;
    }

    public static String of(TemporalAccessor time) {
        return TIME.format(time);
    }

    public static String between(TemporalAccessor start, TemporalAccessor end) {
        return of(start) + "–" + of(end);
    }
}
