package dev.cordon.roster.pattern;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;

/** One shift of one day. */
public record Span(String name, Instant start, Instant end) {
    /**
     * The shift that starts on a day, by the wall clock; it ends on the next day unless its end is after its start. When the clocks
     * change, it keeps its times and so grows or shrinks. A time that is skipped means the moment of the change, and one that occurs
     * twice means the first. Shifts that follow each other thus never overlap or leave a gap.
     *
     * @return empty if a change of the clocks skips it altogether
     */
    public static Optional<Span> on(LocalDate day, String name, String start, String end, ZoneId zone) {
        LocalTime from = LocalTime.parse(start);
        LocalTime until = LocalTime.parse(end);
        LocalDate endDay = until.isAfter(from) ? day : day.plusDays(1);
        return Optional.of(new Span(name, moment(day.atTime(from), zone), moment(endDay.atTime(until), zone)))
                .filter(span -> span.start.isBefore(span.end));
    }

    private static Instant moment(LocalDateTime wallClock, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(wallClock);
        return change != null && change.isGap()
                ? change.getInstant()
                : wallClock.atZone(zone).toInstant();
    }

    public int minutes() {
        return (int) Duration.between(start, end).toMinutes();
    }

    /** The day on which it starts. */
    public LocalDate day(ZoneId zone) {
        return LocalDate.ofInstant(start, zone);
    }

    /** Like "22:00–06:00". */
    public String clock(ZoneId zone) {
        return WallClock.between(start.atZone(zone), end.atZone(zone));
    }

    /** Like "Night on Mon 4 Jan 2027, 22:00–06:00". */
    public String text(ZoneId zone) {
        return "%s on %s, %s".formatted(name, Days.DAY.format(day(zone)), clock(zone));
    }
}
