package dev.cordon.roster;

import dev.cordon.platform.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A day's shifts by the wall clock of a time zone, earliest first.
 *
 * <p>When the clocks change, a shift keeps its times and so grows or shrinks. A time that is skipped means the moment of
 * the change, and one that occurs twice means the first. Shifts that follow each other thus never overlap or leave a gap.
 */
public record DailyShifts(ZoneId zone, List<Slot> slots) {
    static final int MOST_SLOTS = 24;
    static final DailyShifts DEFAULT = new DailyShifts(
            ZoneId.of("UTC"),
            List.of(
                    new Slot("Early", "06:00", "14:00"),
                    new Slot("Late", "14:00", "22:00"),
                    new Slot("Night", "22:00", "06:00")));

    private static final int LONGEST_NAME = 60;

    /** One shift of every day. */
    public record Slot(
            String name,
            @Schema(examples = "22:00") String start,

            @Schema(examples = "06:00", description = "If it is not after the start, it is on the next day.")
            String end) {}

    /** One shift of one day. */
    record Span(String name, Instant start, Instant end) {}

    /** Refuses an unknown zone, and shifts without a name of their own or a time of day. */
    static DailyShifts checked(@Nullable String zone, @Nullable List<Slot> slots) {
        if (slots == null || slots.isEmpty() || slots.size() > MOST_SLOTS) {
            throw Refusal.invalid(
                    "shifts",
                    "There are %d shifts. Give from 1 to %d.".formatted(slots == null ? 0 : slots.size(), MOST_SLOTS));
        }
        List<Slot> checked = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Slot slot : slots) {
            int row = checked.size() + 1;
            String name = slot == null || slot.name() == null ? "" : slot.name().strip();
            if (slot == null || name.isEmpty() || name.length() > LONGEST_NAME || name.indexOf('\0') >= 0) {
                throw Refusal.invalid(
                        "shifts",
                        "Shift %d needs a name. Type one of up to %d characters.".formatted(row, LONGEST_NAME));
            } else if (!names.add(name)) {
                throw Refusal.invalid("shifts", "Two shifts are called \"%s\". Rename one.".formatted(name));
            }
            checked.add(new Slot(name, time(slot.start(), row, "start"), time(slot.end(), row, "end")));
        }
        checked.sort(Comparator.comparing(Slot::start));
        return new DailyShifts(zone(zone), List.copyOf(checked));
    }

    static ZoneId zone(@Nullable String id) {
        try {
            return ZoneId.of(id == null ? "" : id.strip());
        } catch (DateTimeException unknown) {
            throw Refusal.invalid(
                    "timeZone",
                    "There is no time zone \"%s\". Use a name such as Europe/Brussels."
                            .formatted(id == null ? "" : id));
        }
    }

    private static String time(@Nullable String typed, int row, String part) {
        String text = typed == null ? "" : typed.strip();
        if (text.equals("24:00")) {
            return "00:00";
        } else if (!text.matches("([01]?\\d|2[0-3]):[0-5]\\d")) {
            throw Refusal.invalid(
                    "shifts",
                    "Shift %d: the %s \"%s\" is not a time of day. Write it like 06:00 or 22:30."
                            .formatted(row, part, text));
        }
        return text.length() == 4 ? "0" + text : text;
    }

    /** The shifts that start on these days, in order. One that a change of the clocks skips altogether is left out. */
    List<Span> spans(LocalDate first, LocalDate last) {
        return first.datesUntil(last.plusDays(1))
                .flatMap(day -> slots.stream().map(slot -> span(slot, day)))
                .filter(span -> span.start().isBefore(span.end()))
                .toList();
    }

    private Span span(Slot slot, LocalDate day) {
        LocalTime start = LocalTime.parse(slot.start());
        LocalTime end = LocalTime.parse(slot.end());
        LocalDate endDay = end.isAfter(start) ? day : day.plusDays(1);
        return new Span(slot.name(), moment(day.atTime(start)), moment(endDay.atTime(end)));
    }

    private Instant moment(LocalDateTime wallClock) {
        ZoneOffsetTransition change = zone.getRules().getTransition(wallClock);
        return change != null && change.isGap()
                ? change.getInstant()
                : wallClock.atZone(zone).toInstant();
    }
}
