package dev.cordon.roster;

import static dev.cordon.download.ColumnGuide.column;

import dev.cordon.download.ColumnGuide;
import dev.cordon.download.CsvFile;
import dev.cordon.download.Download;
import dev.cordon.download.DownloadTable;
import dev.cordon.download.XlsxFile;
import dev.cordon.planning.place.Spot;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.OpenRoster.Shift;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A roster as tables. Every row of a seeded one carries the warning, so that no excerpt loses it. */
record RosterTables(OpenRoster roster) {
    private static final ColumnGuide GUIDE = new ColumnGuide(
            column("number", "Shift number", "From 1, in order of time."),
            column("shift", "Shift", "The shift's name."),
            column("start", "Starts", "In the roster's time zone, which the sheet About names."),
            column("end", "Ends", "In the same time zone."),
            column("hours", "Hours", "How long the shift lasts, also when the clocks change."),
            column("crew", "Crew", "Who inspects the place."),
            column("element", "Id", "The node or link to inspect, by its id in the network. Empty for none."),
            column("place", "Place", "The same node or link, by name."),
            column("x", "Longitude", "Where the crew goes; the network's own x if that is not in degrees."),
            column("y", "Latitude", "Where the crew goes; the network's own y if that is not in degrees."),
            column("planned", "Planned share", "How often the plan inspects the place, from 0 to 1."),
            column("share", "Drawn share", "How often it came up in this roster, from 0 to 1."),
            column("expected", "Shifts expected", "In how many shifts it comes up on average."),
            column("count", "Shifts", "In how many it came up here."),
            column("field", "What", "What the row is about."),
            column("value", "Value", "What it is for this roster."),
            column("warning", "Warning", "Why this roster is unfit for real use."));

    /** The tables whose headings are for programs. They come first, where released programs look for them. */
    private static final int PROGRAM_TABLES = 4;

    Download csv(@Nullable String table) {
        return CsvFile.of(sheets(), table);
    }

    Download xlsx() {
        List<DownloadTable> sheets = sheets();
        return XlsxFile.of(
                with(sheets, GUIDE.explaining(sheets.subList(0, PROGRAM_TABLES))),
                roster.crews().isEmpty() ? 0 : PROGRAM_TABLES);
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
        Stream<String> places = IntStream.range(0, roster.crews().size())
                .map(shift::placeOf)
                .mapToObj(element -> element < 0 ? "Free" : roster.names().title(element));
        return Stream.<Object>concat(Stream.of(shift.day(), shift.name(), shift.clock()), places)
                .toList();
    }

    private Stream<List<Object>> posts(Shift shift) {
        return roster.posts(shift).stream().map(post -> {
            Spot spot = Spot.of(roster.result().network(), roster.names().post(post.element()));
            return List.of(
                    shift.number(),
                    shift.name(),
                    shift.start(),
                    shift.end(),
                    post.crew(),
                    id(post.element()),
                    roster.names().place(post.element()),
                    spot == null ? "" : spot.x(),
                    spot == null ? "" : spot.y());
        });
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

    /** A row for each checkpoint, or one without an element for a shift that inspects nothing. */
    private Stream<List<Object>> checkpoints(Shift shift) {
        if (shift.elements().length == 0) {
            return Stream.of(checkpoint(shift, "", ""));
        }
        return Arrays.stream(shift.elements())
                .mapToObj(
                        element -> checkpoint(shift, id(element), roster.names().place(element)));
    }

    private static List<Object> checkpoint(Shift shift, String element, String place) {
        return List.of(shift.number(), shift.name(), shift.start(), shift.end(), shift.hours(), element, place);
    }

    private Stream<List<Object>> frequencies() {
        return roster.frequencies().stream()
                .map(row -> List.of(
                        id(row.element()),
                        roster.names().place(row.element()),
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
                List.of("Days", row.days()),
                List.of("Time zone", row.timeZone),
                List.of("Drawn by", row.author),
                List.of("Drawn at", Wording.readable(row.createdAt)),
                List.of("Randomness", row.seeded() ? Roster.SEEDED : "Unpredictable"));
        return credit.isEmpty() ? facts : Stream.concat(facts, Stream.of(List.of("Map data", credit)));
    }

    private String id(int element) {
        return roster.result().network().elementId(element);
    }
}
