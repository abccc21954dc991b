package dev.cordon.roster.print;

import static dev.cordon.download.ColumnGuide.column;

import dev.cordon.download.ColumnGuide;
import dev.cordon.download.CsvFile;
import dev.cordon.download.Download;
import dev.cordon.download.DownloadTable;
import dev.cordon.download.XlsxFile;
import dev.cordon.planning.place.Spot;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.Duty;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.Roster;
import dev.cordon.roster.Shift;
import dev.cordon.roster.Step;
import dev.cordon.roster.draw.Posts;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A roster as tables. Every row of a seeded one carries the warning, so that no excerpt loses it. */
public record RosterTables(OpenRoster roster) {
    private static final ColumnGuide GUIDE = new ColumnGuide(
            column("number", "Shift number", "From 1, in order of time."),
            column("shift", "Shift", "The shift's name."),
            column("start", "Starts", "In the roster's time zone, which the sheet About names."),
            column("end", "Ends", "In the same time zone."),
            column("step", "Step", "The step's id, which it keeps for good."),
            column("block", "Block", "The part of the shift, from 1. Each has a set of its own."),
            column("type", "Kind", "A post, a move or a break."),
            column("note", "Note", "The planner's note on the place."),
            column("minutes", "Minutes", "How long the step lasts, also when the clocks change."),
            column("Steps.element", "Id", "Where a post is held or a move leads, by its id in the network."),
            column(
                    "hours",
                    "Hours",
                    "How long the shift lasts, or its block if it has several, also when the clocks change."),
            column("crew", "Crew", "Who inspects the place."),
            column("element", "Id", "The node or link to inspect, by its id in the network. Empty for none."),
            column("place", "Place", "The same node or link, by name."),
            column("x", "Longitude", "Where the crew goes; the network's own x if that is not in degrees."),
            column("y", "Latitude", "Where the crew goes; the network's own y if that is not in degrees."),
            column("planned", "Planned share", "How often the plan inspects the place, from 0 to 1."),
            column("share", "Drawn share", "How often it came up in this roster, from 0 to 1."),
            column(
                    "expected",
                    "Shifts expected",
                    "In how many shifts it comes up on average. Each block counts as one."),
            column("count", "Shifts", "In how many it came up here."),
            column("field", "What", "What the row is about."),
            column("value", "Value", "What it is for this roster."),
            column("warning", "Warning", "Why this roster is unfit for real use."));

    /** The tables whose headings are for programs. They come first, where released programs look for them. */
    private static final int PROGRAM_TABLES = 4;

    public Download csv(@Nullable String table) {
        return CsvFile.of(with(sheets(), steps()), table);
    }

    public Download xlsx() {
        List<DownloadTable> sheets = sheets();
        List<DownloadTable> explained = sheets.subList(0, PROGRAM_TABLES);
        if (!roster.row().allOnCall()) {
            sheets = with(sheets, steps());
            explained = with(explained, steps());
        }
        return XlsxFile.of(
                with(sheets, GUIDE.explaining(explained)), roster.crews().isEmpty() ? 0 : PROGRAM_TABLES);
    }

    private DownloadTable steps() {
        return sheet(
                "Steps",
                List.of(
                        "step", "number", "shift", "block", "crew", "type", "start", "end", "element", "place", "note",
                        "minutes"),
                () -> roster.shifts().stream()
                        .flatMap(shift -> shift.duties().stream()
                                .flatMap(duty -> duty.steps().stream().map(step -> step(shift, duty, step)))));
    }

    private List<Object> step(Shift shift, Duty duty, Step step) {
        String id = step.element() < 0 ? "" : id(shift, step.element());
        return List.of(
                step.id(),
                shift.number(),
                shift.name(),
                step.block(),
                duty.crewName(),
                Wording.word(step.type()),
                step.start(),
                step.end(),
                id,
                id.isEmpty() ? "" : shift.names().place(step.element()),
                step.type() == Step.Type.POST ? roster.placeNotes().getOrDefault(id, "") : "",
                step.minutes());
    }

    private List<DownloadTable> sheets() {
        List<DownloadTable> sheets = List.of(
                sheet(
                        "Shifts",
                        List.of("number", "shift", "start", "end", "hours", "element", "place"),
                        () -> roster.shifts().stream().flatMap(this::checkpoints)),
                sheet(
                        "Frequencies",
                        List.of("element", "place", "planned", "share", "expected", "count"),
                        this::frequencies),
                new DownloadTable("About", List.of("field", "value"), this::about),
                sheet(
                        "Places",
                        List.of("number", "shift", "start", "end", "crew", "element", "place", "x", "y"),
                        () -> roster.shifts().stream().flatMap(this::posts)));
        List<String> grid = Stream.concat(Stream.of("Day", "Shift", "Hours"), roster.crews().stream())
                .toList();
        return roster.crews().isEmpty()
                ? sheets
                : with(
                        sheets,
                        sheet("Grid", grid, () -> roster.shifts().stream().map(this::gridRow)));
    }

    private List<Object> gridRow(Shift shift) {
        return Stream.<Object>concat(
                        Stream.of(shift.day(), shift.name(), shift.clock()),
                        GridCells.of(roster, shift, shift.names()).stream().map(lines -> String.join("; ", lines)))
                .toList();
    }

    private Stream<List<Object>> posts(Shift shift) {
        return shift.duties().stream()
                .flatMap(duty -> duty.posts().stream().map(post -> {
                    Spot spot = Spot.of(shift.result().network(), shift.names().post(post.element()));
                    return List.of(
                            shift.number(),
                            shift.name(),
                            post.start(),
                            post.end(),
                            duty.crewName(),
                            id(shift, post.element()),
                            shift.names().place(post.element()),
                            spot == null ? "" : spot.x(),
                            spot == null ? "" : spot.y());
                }));
    }

    private static String id(Shift shift, int element) {
        return shift.result().network().elementId(element);
    }

    private DownloadTable sheet(String name, List<String> columns, Supplier<Stream<List<Object>>> rows) {
        if (!roster.row().seeded()) {
            return new DownloadTable(name, columns, rows);
        }
        return new DownloadTable(
                name, with(columns, "warning"), () -> rows.get().map(row -> with(row, Roster.SEEDED)));
    }

    private static <T> List<T> with(List<T> cells, T last) {
        return Stream.concat(cells.stream(), Stream.of(last)).toList();
    }

    /** A row for each place of each block, with the block's times, or one without an element for a block that inspects nothing. */
    private Stream<List<Object>> checkpoints(Shift shift) {
        Posts posts = shift.row().posts();
        return IntStream.range(0, posts.blockCount()).boxed().flatMap(block -> {
            int[] set = IntStream.range(0, posts.elements().length)
                    .filter(post -> posts.block(post) == block)
                    .map(post -> posts.elements()[post])
                    .toArray();
            return set.length == 0
                    ? Stream.of(checkpoint(shift, block, "", shift.pending() ? "Places to follow" : ""))
                    : IntStream.of(set)
                            .mapToObj(element -> checkpoint(
                                    shift,
                                    block,
                                    id(shift, element),
                                    shift.names().place(element)));
        });
    }

    private static List<Object> checkpoint(Shift shift, int block, String element, String place) {
        int start = shift.blockStart(block);
        int end = shift.blockStart(block + 1);
        return List.of(
                shift.number(), shift.name(), shift.at(start), shift.at(end), (end - start) / 60.0, element, place);
    }

    private Stream<List<Object>> frequencies() {
        return roster.frequencies().stream()
                .map(row -> List.of(
                        row.id(),
                        row.names().place(row.element()),
                        row.planned(),
                        row.share(),
                        row.expected(),
                        row.count()));
    }

    private Stream<List<Object>> about() {
        Roster row = roster.row();
        String credit = roster.result().network().credit();
        Stream<List<Object>> facts = Stream.of(
                List.of("Result", row.name),
                List.of("Roster number", row.number),
                List.of("Days", row.days().text()),
                List.of("Time zone", row.timeZone),
                List.of("Drawn by", row.author),
                List.of("Drawn at", Wording.readable(row.createdAt)),
                List.of("Randomness", row.seeded() ? Roster.SEEDED : "Unpredictable"));
        Stream<List<String>> optional = Stream.of(
                List.of("Map data", credit),
                List.of("Note", roster.notes().note),
                List.of("Whom to call", roster.notes().contact));
        Stream<List<String>> absences =
                roster.absences().stream().map(absence -> List.of("Absence", roster.describe(absence)));
        return Stream.concat(
                facts,
                Stream.concat(optional, absences)
                        .filter(fact -> !fact.get(1).isEmpty())
                        .map(List::copyOf));
    }
}
