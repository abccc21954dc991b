package dev.cordon.roster;

import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Titles;
import dev.cordon.result.OpenResult;
import dev.cordon.roster.pattern.Crews;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A roster in memory.
 *
 * @param shifts the draw of each shift that holds, in order of time
 * @param replaced the draws that absences have replaced
 * @param result that of its first row, on whose map its places are shown
 * @param placeNotes by element id
 */
public record OpenRoster(
        Roster row,
        List<Shift> shifts,
        List<Shift> replaced,
        List<Absence> absences,
        RosterNotes notes,
        Map<String, String> placeNotes,
        OpenResult result) {
    /**
     * How often a place came up, over all blocks of all shifts.
     *
     * @param element its number in the network that {@code names} knows
     * @param planned its probability in the plans, on average
     * @param expected the count that this probability gives on average
     * @param share the part of the blocks in which it came up
     */
    public record Frequency(ElementNames names, int element, double planned, double expected, int count, double share) {
        public String id() {
            return names.network().elementId(element);
        }

        public String title() {
            return names.title(element);
        }
    }

    public List<String> crews() {
        return List.of(row.crews);
    }

    /** The shift that a request names by its number, from 1. */
    public Shift shift(int number) {
        if (number < 1 || number > shifts.size()) {
            throw Refusal.invalid(
                    "shift", "This roster has no shift %d. Ask for one from 1 to %d.".formatted(number, shifts.size()));
        }
        return shifts.get(number - 1);
    }

    /** The shifts that start on a day that a request names. */
    public List<Shift> on(LocalDate day) {
        if (!row.days().contains(day)) {
            throw Refusal.invalid(
                    "day",
                    "This roster does not cover %s. Ask for a day from %s."
                            .formatted(day, row.days().text()));
        }
        return shifts.stream().filter(shift -> shift.date().equals(day)).toList();
    }

    /** The index of the crew that a request names by its number, from 1. */
    public int crew(int number) {
        if (row.crews.length == 0) {
            throw Refusal.invalid("crew", "This roster does not give its places to crews. Ask for it without a crew.");
        } else if (number < 1 || number > row.crews.length) {
            throw Refusal.invalid(
                    "crew",
                    "This roster has no crew %d. Ask for one from 1 to %d.".formatted(number, row.crews.length));
        }
        return number - 1;
    }

    /** The index of the crew that a request names. */
    int crew(@Nullable String name) {
        int crew = name == null ? -1 : crews().indexOf(name.strip());
        if (crew < 0) {
            throw Refusal.invalid(
                    "crew",
                    row.crews.length == 0
                            ? "This roster does not give its places to crews. Draw one with crews."
                            : "This roster has no crew \"%s\". Name one of %s."
                                    .formatted(Titles.fitted(Objects.toString(name, ""), 80), Crews.brief(crews())));
        }
        return crew;
    }

    /** A shift's earlier draws, the first first. */
    public List<Shift> earlier(Shift shift) {
        return shift.row().revision == 0
                ? List.of()
                : replaced.stream()
                        .filter(other -> other.number() == shift.number())
                        .toList();
    }

    /** Whether the crew has, or had, a part in this shift. */
    public boolean concerns(int crew, Shift shift) {
        return shift.hasOnDuty(crew) || isAbsent(crew, shift);
    }

    /** Whether the crew was on duty in this shift until its absence. */
    public boolean isAbsent(int crew, Shift shift) {
        return !shift.hasOnDuty(crew) && earlier(shift).stream().anyMatch(draw -> draw.hasOnDuty(crew));
    }

    /** What a grid says of such a crew. One that was not absent lost its shift because the plan came too late. */
    public String whyOff(int crew, Shift shift) {
        return absences.stream()
                        .anyMatch(absence ->
                                absence.crew == crew && absence.days().contains(shift.date()))
                ? "Absent"
                : "Cancelled";
    }

    /** The absence after which this draw was replaced. */
    public Absence replacedBy(Shift draw) {
        UUID id = Stream.concat(replaced.stream(), Stream.of(shift(draw.number())))
                .filter(next -> next.number() == draw.number() && next.row().revision == draw.row().revision + 1)
                .findAny()
                .map(next -> next.row().absenceId)
                .orElseThrow();
        return absences.stream()
                .filter(absence -> absence.id.equals(id))
                .findAny()
                .orElseThrow();
    }

    /** Like "Bravo, Tue 5 Jan 2027: vehicle broken down". */
    public String describe(Absence absence) {
        return "%s, %s%s"
                .formatted(
                        row.crews[absence.crew],
                        absence.days().text(),
                        absence.reason.isEmpty() ? "" : ": " + absence.reason);
    }

    /** When its latest change was made. */
    public Instant changedAt() {
        return shifts.stream()
                .map(shift -> shift.row().createdAt)
                .reduce(row.createdAt, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    /** A shift's place as the map of the roster numbers it, or −1. */
    public int onMap(ElementNames names, int element) {
        return element < 0 ? -1 : result.network().elementIndex(names.network().elementId(element));
    }

    /** One for each place that a plan inspects, the likeliest first. */
    public List<Frequency> frequencies() {
        Map<UUID, List<Shift>> byResult = shifts.stream()
                .filter(shift -> !shift.pending() && !shift.deserted())
                .collect(Collectors.groupingBy(shift -> shift.row().resultId, LinkedHashMap::new, Collectors.toList()));
        int total = byResult.values().stream().mapToInt(OpenRoster::blocks).sum();
        Map<String, Frequency> all = new LinkedHashMap<>();
        for (List<Shift> same : byResult.values()) {
            OpenResult drawnFrom = same.get(0).result();
            ElementNames names = drawnFrom.names();
            int blocks = blocks(same);
            int[] counts = new int[drawnFrom.network().graph().elementCount()];
            same.stream().flatMapToInt(shift -> IntStream.of(shift.elements())).forEach(element -> counts[element]++);
            drawnFrom.inspected().forEach(planned -> {
                int count = counts[planned.element()];
                Frequency part = new Frequency(
                        names,
                        planned.element(),
                        planned.marginal() * (blocks / (double) total),
                        planned.marginal() * blocks,
                        count,
                        count / (double) total);
                all.merge(
                        part.id(),
                        part,
                        (sum, more) -> new Frequency(
                                sum.names,
                                sum.element,
                                sum.planned + more.planned,
                                sum.expected + more.expected,
                                sum.count + more.count,
                                (sum.count + more.count) / (double) total));
            });
        }
        return all.values().stream()
                .sorted(Comparator.comparingDouble(frequency -> -frequency.planned))
                .toList();
    }

    private static int blocks(List<Shift> shifts) {
        return shifts.stream()
                .mapToInt(shift -> shift.row().posts().blockCount())
                .sum();
    }
}
