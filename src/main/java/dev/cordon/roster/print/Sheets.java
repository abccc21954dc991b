package dev.cordon.roster.print;

import dev.cordon.download.Lettering;
import dev.cordon.download.Typeface;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.Duty;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.Shift;
import dev.cordon.roster.Step;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.WallClock;
import dev.cordon.roster.print.SheetWriter.Row;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** What the sheets that crews take with them say. Each crew and each shift starts on a page of its own, so that nobody sees more than they need. */
final class Sheets {
    /** A shift with more places than this, and no crews to hand them to, is a plain checklist. */
    private static final int MOST_MAPS_WITHOUT_CREWS = 20;

    private final OpenRoster roster;
    private final SheetWriter writer;

    /** For a document of these shifts, and of one crew's part in them unless that is null. */
    Sheets(OpenRoster roster, PDDocument document, Lettering lettering, List<Shift> shifts, @Nullable Integer crew) {
        this.roster = roster;
        long places = shifts.stream()
                .filter(shift -> hasMaps(roster, shift))
                .flatMapToInt(shift -> IntStream.range(0, shift.elements().length)
                        .filter(post -> crew == null || shift.row().crews[post] == crew)
                        .map(post -> shift.elements()[post]))
                .distinct()
                .count();
        this.writer = new SheetWriter(roster, document, lettering, places);
    }

    private static boolean hasMaps(OpenRoster roster, Shift shift) {
        return roster.row().crews.length > 0 || shift.elements().length <= MOST_MAPS_WITHOUT_CREWS;
    }

    /** Every crew's part in one shift, for whoever leads it. */
    void ofShift(Shift shift) throws IOException {
        List<Row> rows = new ArrayList<>();
        List<String> free = new ArrayList<>();
        for (Duty duty : shift.duties()) {
            if (duty.steps().isEmpty()) {
                free.add(duty.crewName());
            } else if (roster.row().allOnCall()) {
                rows.addAll(steps(shift, duty, step -> duty.crewName()));
            } else {
                rows.add(Row.title(duty.crewName(), List.of()));
                rows.addAll(steps(shift, duty, Step::clock));
            }
        }
        long count = IntStream.of(shift.elements()).distinct().count();
        if (count > 0 && !free.isEmpty()) {
            rows.add(Row.remark("Free in this shift: " + Titles.fitted(Wording.joined(free), 1000) + "."));
        }
        String task = shift.pending()
                ? "The places follow"
                : count == 0 ? "Inspect nothing in this shift" : "Inspect " + Wording.counted(count, "place");
        writer.sheet(
                shift.name() + ", " + shift.day(),
                String.join(
                        " ",
                        Stream.concat(
                                        Stream.of("%s, %s. %s.".formatted(shift.clock(), roster.row().timeZone, task)),
                                        remarks(shift).stream())
                                .toList()),
                "Shift %d of %d".formatted(shift.number(), roster.shifts().size()),
                rows,
                hasMaps(roster, shift));
    }

    /** Whether the crew has, or had, a part in any of the shifts. */
    boolean concern(int crew, List<Shift> shifts) {
        return shifts.stream().anyMatch(shift -> roster.concerns(crew, shift));
    }

    /** One crew's duties in order, and nothing of the other crews. */
    void ofCrew(int crew, List<Shift> shifts) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Shift shift : shifts) {
            String when = "%s: %s, %s".formatted(shift.day(), shift.name(), shift.clock());
            if (shift.hasOnDuty(crew)) {
                rows.add(Row.title(when, remarks(shift)));
                List<Row> steps = shift.duty(crew)
                        .map(duty -> steps(shift, duty, Step::clock))
                        .orElse(List.of());
                rows.addAll(
                        steps.isEmpty()
                                ? List.of(Row.remark(
                                        shift.pending()
                                                ? "You are on duty. Your places follow on a new sheet."
                                                : "Free."))
                                : steps);
            } else if (roster.isAbsent(crew, shift)) {
                rows.add(Row.title(when, List.of()));
                rows.add(Row.remark("You are taken off this shift. Any earlier sheet for it no longer holds."));
            }
        }
        String name = roster.crews().get(crew);
        writer.sheet(
                name,
                "Your duties. Times are in %s.".formatted(roster.row().timeZone),
                name,
                rows.isEmpty() ? List.of(Row.remark("You are off duty.")) : rows,
                true);
    }

    private static List<String> remarks(Shift shift) {
        List<String> remarks = new ArrayList<>();
        if (shift.clocksChange()) {
            remarks.add("The clocks change: it lasts %s.".formatted(Wording.counted(shift.hours(), "hour")));
        }
        if (shift.row().revision > 0) {
            ZonedDateTime changed = shift.row().createdAt.atZone(shift.roster().zone());
            remarks.add("Changed on %s at %s. Any earlier sheet for this shift no longer holds."
                    .formatted(Days.DAY.format(changed), WallClock.of(changed)));
        }
        return remarks;
    }

    /** A place has its id beside its name only where the name is shared, or may not print. */
    private List<Row> steps(Shift shift, Duty duty, Function<Step, String> lead) {
        NetworkData network = shift.result().network();
        return Instruction.of(roster, shift, duty, new ElementNames(network, Typeface::isDoubtful)).stream()
                .map(instruction -> {
                    Step step = instruction.step();
                    return step.type() == Step.Type.POST
                            ? new Row(
                                    false,
                                    lead.apply(step),
                                    instruction.action(),
                                    instruction.details(),
                                    instruction.note(),
                                    network,
                                    step.element())
                            : new Row(
                                    false,
                                    "",
                                    step.clock() + "  " + instruction.action(),
                                    instruction.details(),
                                    "",
                                    null,
                                    -1);
                })
                .toList();
    }
}
