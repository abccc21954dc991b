package dev.cordon.roster.print;

import dev.cordon.planning.place.ElementNames;
import dev.cordon.roster.Duty;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.Shift;
import dev.cordon.roster.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What the grids of the workbook and the PDF say of each crew in a shift. */
final class GridCells {
    private GridCells() {}

    /** For each of the roster's crews, some lines: none if it is off duty, and a line for each block where there are several. */
    static List<List<String>> of(OpenRoster roster, Shift shift, ElementNames names) {
        List<List<String>> cells =
                new ArrayList<>(Collections.nCopies(roster.crews().size(), List.of()));
        roster.earlier(shift).stream()
                .flatMapToInt(draw -> IntStream.of(draw.onDuty()))
                .forEach(crew -> cells.set(crew, List.of(roster.whyOff(crew, shift))));
        IntStream.of(shift.onDuty())
                .forEach(crew -> cells.set(crew, List.of(shift.pending() ? "Places to follow" : "Free")));
        boolean timed = shift.row().posts().blockCount() > 1;
        for (Duty duty : shift.duties()) {
            if (!duty.steps().isEmpty()) {
                cells.set(
                        duty.crew(),
                        duty.steps().stream()
                                .filter(step -> step.type() != Step.Type.MOVE)
                                .map(step -> (timed ? shift.clock(step.start()) + " " : "")
                                        + (step.type() == Step.Type.BREAK ? "Break" : names.title(step.element())))
                                .toList());
            }
        }
        return cells;
    }
}
