package dev.cordon.roster;

import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.TableState;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.WallClock;
import jakarta.ws.rs.core.UriInfo;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A roster at a glance: a row for each day and a column for each crew, for up to a month and a page of crews. */
public record RosterGrid(
        TableState dayState, Items<Day> days, TableState crewState, Items<Crew> crews, List<String> shiftNames) {
    private static final int DAYS = 31;
    private static final int CREWS = 28;
    private static final int TINTS = 4;

    /** About so many names can be read across a desktop's screen. */
    private static final int NAMES_ACROSS = 14;

    /** {@code number} is from 1. */
    public record Crew(int number, String name) {}

    /** For each of the page's crews, its duties that start on the day. */
    public record Day(LocalDate date, String label, boolean weekend, List<List<Cell>> cells) {}

    /**
     * A duty in a few words.
     *
     * @param tint the same for shifts of one name
     * @param parts a short name for each place in turn, or a word that stands in for them
     * @param whole the shift and the places' whole names
     * @param quiet whether it has no place
     */
    public record Cell(int tint, String start, List<String> parts, String whole, boolean quiet, boolean changed) {}

    static RosterGrid of(OpenRoster roster, UriInfo uri) {
        TableState dayState = new TableState(uri, "days-", "", DAYS);
        TableState crewState = new TableState(uri, "crews-", "", CREWS);
        Items<Crew> crews = Items.of(
                IntStream.range(0, roster.crews().size())
                        .mapToObj(crew -> new Crew(crew + 1, roster.crews().get(crew)))
                        .toList(),
                crewState.slice());
        List<String> names =
                roster.shifts().stream().map(RosterGrid::label).distinct().toList();
        Map<LocalDate, List<Shift>> byDay = roster.shifts().stream().collect(Collectors.groupingBy(Shift::date));
        Items<Day> days = Items.of(roster.row().days().stream().toList(), dayState.slice())
                .map(date ->
                        new Day(
                                date,
                                Days.SHORT_DAY.format(date),
                                date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0,
                                crews.items().stream()
                                        .map(crew -> byDay.getOrDefault(date, List.of()).stream()
                                                .flatMap(shift -> cell(
                                                        roster,
                                                        shift,
                                                        crew.number - 1,
                                                        names.indexOf(label(shift)) % TINTS)
                                                        .stream())
                                                .toList())
                                        .toList()));
        return new RosterGrid(dayState, days, crewState, crews, names);
    }

    private static String label(Shift shift) {
        return shift.name() + " " + shift.clock();
    }

    /** The page's crews in groups of about equal size, each narrow enough for a table of its own. */
    public List<List<Crew>> groups() {
        int count = crews.items().size();
        int groups = (count + NAMES_ACROSS - 1) / NAMES_ACROSS;
        return IntStream.range(0, groups)
                .mapToObj(group -> crews.items().subList(group * count / groups, (group + 1) * count / groups))
                .toList();
    }

    public List<Cell> cells(Day day, Crew crew) {
        return day.cells.get(crew.number - crews.items().get(0).number);
    }

    /** As many of a duty's names as its column has room for. */
    public List<String> shown(Cell cell) {
        return cell.parts.stream()
                .limit(Math.max(1, NAMES_ACROSS / crews.items().size()))
                .toList();
    }

    public int hidden(Cell cell) {
        return cell.parts.size() - shown(cell).size();
    }

    /** Whether two kinds of shift have one tint, so that each duty must say when it starts. */
    public boolean sharesTints() {
        return shiftNames.size() > TINTS;
    }

    public int tint(int position) {
        return position % TINTS;
    }

    private static Optional<Cell> cell(OpenRoster roster, Shift shift, int crew, int tint) {
        boolean changed = shift.row().revision > 0;
        if (!shift.hasOnDuty(crew)) {
            return Optional.of(shift)
                    .filter(off -> roster.isAbsent(crew, off))
                    .map(off -> roster.whyOff(crew, off))
                    .map(word -> new Cell(
                            tint, WallClock.of(shift.start()), List.of(word), label(shift) + ": " + word, true, true));
        }
        List<Step> steps = shift.duty(crew).map(Duty::steps).orElse(List.of()).stream()
                .filter(step -> step.type() != Step.Type.MOVE)
                .toList();
        if (steps.isEmpty()) {
            String word = shift.pending() ? "To follow" : "Free";
            return Optional.of(new Cell(
                    tint, WallClock.of(shift.start()), List.of(word), label(shift) + ": " + word, true, changed));
        }
        List<Integer> places = IntStream.range(0, steps.size())
                .filter(at ->
                        at == 0 || steps.get(at).element() != steps.get(at - 1).element())
                .mapToObj(at -> steps.get(at).element())
                .toList();
        List<Integer> posts =
                places.stream().filter(place -> place >= 0).distinct().toList();
        ElementNames names = shift.names();
        return Optional.of(new Cell(
                tint,
                WallClock.of(shift.start()),
                posts.isEmpty()
                        ? List.of("Break")
                        : posts.stream().map(names::shortest).toList(),
                label(shift) + ": "
                        + places.stream()
                                .map(place -> place < 0 ? "a break" : names.title(place))
                                .collect(Collectors.joining("; then ")),
                posts.isEmpty(),
                changed));
    }
}
