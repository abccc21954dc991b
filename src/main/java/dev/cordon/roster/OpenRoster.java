package dev.cordon.roster;

import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.Refusal;
import dev.cordon.result.OpenResult;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A roster in memory, with its shifts in its own time zone and the result that it was drawn from. */
public record OpenRoster(Roster row, List<Shift> shifts, OpenResult result, ElementNames names) {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm");

    /** A place in a shift, with the name of its crew, which is "" in a roster without crews. */
    public record Post(String crew, int element) {}

    /** {@code crews} is as in {@link RosterShift}. */
    public record Shift(
            int number, String name, OffsetDateTime start, OffsetDateTime end, int[] elements, int[] crews) {
        static Shift of(RosterShift stored, ZoneId zone) {
            return new Shift(
                    stored.number,
                    stored.name,
                    OffsetDateTime.ofInstant(stored.startsAt, zone),
                    OffsetDateTime.ofInstant(stored.endsAt, zone),
                    stored.elements,
                    stored.crews);
        }

        /** The element that the crew with this index inspects, or -1 if it is free. */
        public int placeOf(int crew) {
            for (int at = 0; at < crews.length; at++) {
                if (crews[at] == crew) {
                    return elements[at];
                }
            }
            return -1;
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

    public List<String> crews() {
        return List.of(row.crews);
    }

    /** The shift's places, in the order of their crews. */
    public List<Post> posts(Shift shift) {
        boolean staffed = row.crews.length > 0;
        return IntStream.range(0, shift.elements().length)
                .boxed()
                .sorted(Comparator.comparingInt(at -> staffed ? shift.crews()[at] : at))
                .map(at -> new Post(staffed ? row.crews[shift.crews()[at]] : "", shift.elements()[at]))
                .toList();
    }

    /** The crews that have no place in the shift. */
    List<String> free(Shift shift) {
        BitSet busy = new BitSet();
        Arrays.stream(shift.crews()).forEach(busy::set);
        return IntStream.range(0, row.crews.length)
                .filter(crew -> !busy.get(crew))
                .mapToObj(crew -> row.crews[crew])
                .toList();
    }

    /** The shift that a request names by its number, from 1. */
    Shift shift(int number) {
        if (number < 1 || number > shifts.size()) {
            throw Refusal.invalid(
                    "shift", "This roster has no shift %d. Ask for one from 1 to %d.".formatted(number, shifts.size()));
        }
        return shifts.get(number - 1);
    }

    /** The index of the crew that a request names by its number, from 1. */
    int crew(int number) {
        if (row.crews.length == 0) {
            throw Refusal.invalid("crew", "This roster does not give its places to crews. Ask for it without a crew.");
        } else if (number < 1 || number > row.crews.length) {
            throw Refusal.invalid(
                    "crew",
                    "This roster has no crew %d. Ask for one from 1 to %d.".formatted(number, row.crews.length));
        }
        return number - 1;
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
