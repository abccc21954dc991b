package dev.cordon.roster.print;

import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.Duty;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.Shift;
import dev.cordon.roster.Step;
import dev.cordon.roster.pattern.WallClock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A step as its crew reads it. Pages, sheets and calendars all take their words from here.
 *
 * @param action what to do, with the place
 * @param details what else there is to say, a line each
 * @param note the planner's note on the place; often ""
 */
public record Instruction(Step step, String action, List<String> details, String note) {
    public static List<Instruction> of(OpenRoster roster, Shift shift, Duty duty) {
        return of(roster, shift, duty, shift.names());
    }

    static List<Instruction> of(OpenRoster roster, Shift shift, Duty duty, ElementNames names) {
        List<Instruction> all = new ArrayList<>();
        Step before = null;
        for (Step step : duty.steps()) {
            boolean stays = before != null && before.type() == Step.Type.POST && before.element() == step.element();
            all.add(
                    switch (step.type()) {
                        case POST ->
                            new Instruction(
                                    step,
                                    (stays ? "Stay at " : "Inspect ") + names.title(step.element()),
                                    details(
                                            shift,
                                            step,
                                            Briefing.to(names, step.element()).details()),
                                    roster.placeNotes()
                                            .getOrDefault(names.network().elementId(step.element()), ""));
                        case MOVE ->
                            new Instruction(
                                    step,
                                    move(step, before == null, names),
                                    details(shift, step, lateness(shift, step)),
                                    "");
                        case BREAK -> new Instruction(step, "Break", details(shift, step, List.of()), "");
                    });
            before = step;
        }
        return all;
    }

    private static List<String> details(Shift shift, Step step, List<String> others) {
        Stream<String> times = Stream.of(step.start(), step.end())
                .flatMap(time -> shift.repeatedHour(time).map(which -> WallClock.of(time) + " is " + which).stream());
        return Stream.concat(times, others.stream()).toList();
    }

    private static String move(Step step, boolean first, ElementNames names) {
        String way = step.id().endsWith(Step.RETURN)
                ? "Return to your base, " + names.title(step.element())
                : (first ? "Leave your base, %s, for ".formatted(names.title(step.from())) : "Move to ")
                        + names.brief(names.post(step.element()));
        return "%s (about %s)".formatted(way, Wording.counted(step.estimate(), "minute"));
    }

    private static List<String> lateness(Shift shift, Step move) {
        if (move.estimate() > move.minutes()) {
            return List.of("There is not enough time for this move. Ask whoever plans the shifts.");
        }
        return shift.isLong(move.estimate(), move.block() - 1)
                ? List.of("This move takes more than half of its block.")
                : List.of();
    }

    /** All of it but its times, on one line. */
    String line() {
        return Stream.of(Stream.of(action), details.stream(), Stream.of(note).filter(text -> !text.isEmpty()))
                .flatMap(part -> part)
                .collect(Collectors.joining(". "));
    }
}
