package dev.cordon.roster.pattern;

import dev.cordon.platform.Refusal;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the week: a shift on some weekdays, with the crews on duty.
 *
 * @param start as HH:mm
 * @param blocks into how many parts the shift is cut, each with a set of its own
 */
public record WeeklyShift(String name, List<DayOfWeek> days, String start, String end, List<String> crews, int blocks) {
    public static final int MOST = 100;
    public static final int MOST_BLOCKS = 24;
    private static final int LEAST_BLOCK_MINUTES = 15;
    private static final int DAY_MINUTES = 24 * 60;

    /**
     * Refuses a row by its position and the field at fault.
     *
     * @param row from 0
     * @param days such as "mon"; null for all
     */
    public static WeeklyShift checked(
            int row,
            @Nullable String name,
            @Nullable List<String> days,
            @Nullable String start,
            @Nullable String end,
            @Nullable List<String> crews,
            long blocks) {
        String called = name == null || name.isBlank() ? "Shift " + (row + 1) : name.strip();
        if (called.length() > DailyShifts.LONGEST_NAME || called.chars().anyMatch(Character::isISOControl)) {
            throw refusal(
                    row,
                    "name",
                    "the name is too long, or has several lines. Give up to %d characters."
                            .formatted(DailyShifts.LONGEST_NAME));
        }
        List<DayOfWeek> weekdays = weekdays(row, days);
        String from = WallClock.typed(start, field(row, "start"), "Row %d: the start".formatted(row + 1));
        String until = WallClock.typed(end, field(row, "end"), "Row %d: the end".formatted(row + 1));
        long minutes = Math.floorMod(
                        ChronoUnit.MINUTES.between(LocalTime.parse(from), LocalTime.parse(until)) - 1, DAY_MINUTES)
                + 1L;
        long most = mostBlocks(minutes);
        if (blocks < 1 || blocks > most) {
            throw refusal(
                    row,
                    "blocks",
                    "this shift cannot be cut into %d blocks. Give from 1 to %d.".formatted(blocks, most));
        } else if (crews == null || crews.isEmpty()) {
            throw refusal(row, "crews", "no crew is on duty. Name at least one.");
        }
        try {
            return new WeeklyShift(called, weekdays, from, until, Crews.checked(crews), (int) blocks);
        } catch (Refusal ofCrews) {
            throw refusal(row, "crews", ofCrews.detail());
        }
    }

    /** Into how many blocks a shift of this length may be cut. */
    public static long mostBlocks(long minutes) {
        return Math.max(1, Math.min(MOST_BLOCKS, minutes / LEAST_BLOCK_MINUTES));
    }

    private static List<DayOfWeek> weekdays(int row, @Nullable List<String> days) {
        if (days == null) {
            return List.of(DayOfWeek.values());
        } else if (days.isEmpty()) {
            throw refusal(row, "days", "the shift runs on no day. Choose at least one.");
        }
        return days.stream()
                .map(day -> Stream.of(DayOfWeek.values())
                        .filter(weekday -> key(weekday).equalsIgnoreCase(day))
                        .findAny()
                        .orElseThrow(() -> refusal(
                                row,
                                "days",
                                "\"%s\" is no weekday. Use mon, tue, wed, thu, fri, sat or sun.".formatted(day))))
                .distinct()
                .sorted()
                .toList();
    }

    /** A weekday in the API and in the form. */
    public static String key(DayOfWeek day) {
        return Days.weekday(day).toLowerCase(Locale.ROOT);
    }

    /** A row's field, by its path in the API and its name in the form. */
    public static String field(int row, String name) {
        return "rows[%d].%s".formatted(row, name);
    }

    public static Refusal refusal(int row, String field, String message) {
        return Refusal.invalid(field(row, field), "Row %d: %s".formatted(row + 1, message));
    }

    /** Its shifts that start on these days. */
    public Stream<Span> spans(Days range, ZoneId zone) {
        return range.stream()
                .filter(day -> days.contains(day.getDayOfWeek()))
                .flatMap(day -> Span.on(day, name, start, end, zone).stream());
    }
}
