package dev.cordon.roster;

import dev.cordon.network.ElementNames;
import dev.cordon.result.OpenResult;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** A roster in memory, with its shifts in its own time zone and the result that it was drawn from. */
public record OpenRoster(Roster row, List<Shift> shifts, OpenResult result) {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm");

    public record Shift(int number, String name, OffsetDateTime start, OffsetDateTime end, int[] elements) {
        static Shift of(RosterShift stored, ZoneId zone) {
            return new Shift(
                    stored.number,
                    stored.name,
                    OffsetDateTime.ofInstant(stored.startsAt, zone),
                    OffsetDateTime.ofInstant(stored.endsAt, zone),
                    stored.elements);
        }

        public String day() {
            return Roster.DAY.format(start);
        }

        public String clock() {
            return CLOCK.format(start) + "–" + CLOCK.format(end);
        }

        public double hours() {
            return Duration.between(start, end).toMinutes() / 60.0;
        }

        public boolean clocksChange() {
            return !start.getOffset().equals(end.getOffset());
        }
    }

    /**
     * How often an element came up.
     *
     * @param planned its probability in the plan
     * @param expected the count that this probability gives on average
     * @param share the part of the shifts in which it came up
     */
    public record Frequency(int element, double planned, double expected, int count, double share) {}

    public ElementNames names() {
        return result.names();
    }

    /** One for each element that the plan inspects, the likeliest first. */
    public List<Frequency> frequencies() {
        int[] counts = new int[result.network().graph().elementCount()];
        for (Shift shift : shifts) {
            for (int element : shift.elements()) {
                counts[element]++;
            }
        }
        return result.inspected()
                .map(planned -> new Frequency(
                        planned.element(),
                        planned.marginal(),
                        planned.marginal() * shifts.size(),
                        counts[planned.element()],
                        counts[planned.element()] / (double) shifts.size()))
                .toList();
    }
}
