package dev.cordon.roster.week;

import dev.cordon.format.Numbers;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Hours;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.web.Form;
import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.pattern.Crews;
import dev.cordon.roster.pattern.DailyShifts;
import dev.cordon.roster.pattern.ShiftPattern;
import dev.cordon.roster.pattern.WeeklyShift;
import dev.cordon.scenario.Scenario;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a week into the fields of its page, and back. The fields of a row are named as in {@link WeeklyShift#field}. */
final class WeekForm {
    private static final List<String> FIELDS =
            List.of("name", "days", "start", "end", "crews", "resting", "blocks", "scenario", "hours", "base");

    private WeekForm() {}

    static Form of(Week week) {
        Form form = new Form()
                .with("timeZone", week.timeZone)
                .with("restHours", Numbers.format(week.restHours))
                .with("revision", week.revision);
        List<Week.Row> rows = week.rows();
        for (int at = 0; at < rows.size(); at++) {
            Week.Row row = rows.get(at);
            WeeklyShift shift = row.shift();
            form.with(WeeklyShift.field(at, "name"), shift.name())
                    .withAll(
                            WeeklyShift.field(at, "days"),
                            shift.days().stream().map(WeeklyShift::key).toList())
                    .with(WeeklyShift.field(at, "start"), shift.start())
                    .with(WeeklyShift.field(at, "end"), shift.end())
                    .with(
                            WeeklyShift.field(at, "crews"),
                            shift.crews().stream().map(WeekForm::written).collect(Collectors.joining(", ")))
                    .with(WeeklyShift.field(at, "resting"), row.resting())
                    .with(WeeklyShift.field(at, "blocks"), shift.blocks())
                    .with(WeeklyShift.field(at, "scenario"), week.scenarios[at])
                    .with(
                            WeeklyShift.field(at, "hours"),
                            row.hours() == null ? "" : row.hours().text())
                    .with(WeeklyShift.field(at, "base"), row.base());
        }
        return form;
    }

    /** A name that would be read as several, or as a count, stands in quotes. */
    private static String written(String crew) {
        return crew.matches("(?s).*[,;\"].*|\\d+") ? '"' + crew.replace("\"", "\"\"") + '"' : crew;
    }

    /** A first week: the team's shifts on every day, each with crews of its own. */
    static Week proposed(Scenario scenario, ShiftPattern pattern) {
        double asked = Definition.stored(scenario.definition).parameters().getOrDefault(Parameter.CREWS, 1.0);
        List<String> taken = new ArrayList<>();
        List<Week.Row> rows = new ArrayList<>();
        for (DailyShifts.Slot slot : pattern.daily().slots()) {
            List<String> crews = Crews.next((int) Math.min(asked, Crews.MOST), List.of(pattern.crews), taken);
            taken.addAll(crews);
            rows.add(new Week.Row(
                    new WeeklyShift(slot.name(), List.of(DayOfWeek.values()), slot.start(), slot.end(), crews, 1),
                    0,
                    null,
                    ""));
        }
        return week(pattern.timeZone, RestRule.USUAL, rows, Collections.nCopies(rows.size(), scenario.id));
    }

    private static Week week(String zone, RestRule rest, List<Week.Row> rows, List<UUID> scenarios) {
        Week week = new Week();
        week.timeZone = zone;
        week.restHours = rest.hours();
        week.shifts = JsonText.write(rows);
        week.scenarios = scenarios.toArray(UUID[]::new);
        return week;
    }

    static int rowCount(Form form) {
        return (int) IntStream.rangeClosed(0, WeeklyShift.MOST)
                .takeWhile(row -> form.fields().contains(WeeklyShift.field(row, "start")))
                .count();
    }

    /** The form without its empty rows and the one to remove, so that a message's row is the one on the page. */
    static Form compacted(Form posted) {
        Form form = new Form();
        Stream.of("timeZone", "restHours", "revision").forEach(field -> form.with(field, posted.value(field)));
        int kept = 0;
        for (int row = 0; row < rowCount(posted); row++) {
            int from = row;
            if (!posted.is("remove", row)
                    && !Stream.of("name", "start", "end", "crews")
                            .allMatch(field ->
                                    posted.value(WeeklyShift.field(from, field)).isBlank())) {
                int to = kept++;
                FIELDS.forEach(field ->
                        form.withAll(WeeklyShift.field(to, field), posted.values(WeeklyShift.field(from, field))));
            }
        }
        return form;
    }

    /** Adds an empty row that runs every day. */
    static Form withNewRow(Form form) {
        int row = rowCount(form);
        return form.with(WeeklyShift.field(row, "start"), "")
                .withAll(
                        WeeklyShift.field(row, "days"),
                        Stream.of(DayOfWeek.values()).map(WeeklyShift::key).toList());
    }

    /** Reads a {@link #compacted} form. {@code known} are the team's crews. */
    static Week read(Form form, Scenario scenario, List<String> known) {
        Set<String> taken = new HashSet<>();
        IntStream.range(0, rowCount(form))
                .forEach(row -> taken.addAll(names(form.value(WeeklyShift.field(row, "crews")))));
        List<Week.Row> rows = new ArrayList<>();
        List<UUID> scenarios = new ArrayList<>();
        for (int at = 0; at < rowCount(form); at++) {
            int row = at;
            UnaryOperator<String> field = name -> WeeklyShift.field(row, name);
            String typed = form.value(field.apply("crews")).strip();
            List<String> crews =
                    typed.matches("\\d{1,4}") ? Crews.next(Integer.parseInt(typed), known, taken) : names(typed);
            taken.addAll(crews);
            long blocks = Objects.requireNonNullElse(form.whole(field.apply("blocks"), "Blocks"), 1L);
            long resting = Objects.requireNonNullElse(form.whole(field.apply("resting"), "On a break"), 0L);
            rows.add(new Week.Row(
                    WeeklyShift.checked(
                            row,
                            form.value(field.apply("name")),
                            form.values(field.apply("days")),
                            form.value(field.apply("start")),
                            form.value(field.apply("end")),
                            crews,
                            blocks),
                    (int) Math.max(-1, Math.min(resting, Crews.MOST)),
                    Hours.typed(form.value(field.apply("hours")), field.apply("hours")),
                    form.value(field.apply("base")).strip()));
            scenarios.add(
                    form.value(field.apply("scenario")).isEmpty() ? scenario.id : form.id(field.apply("scenario")));
        }
        return week(
                DailyShifts.zone(form.value("timeZone")).getId(),
                RestRule.typed(form.number("restHours", "Rest")),
                rows,
                scenarios);
    }

    /** Names between commas, of which any may stand in quotes. */
    private static List<String> names(String typed) {
        return Pattern.compile("\\s*(?:\"((?:[^\"]|\"\")++)\"|([^,;\\n]++))")
                .matcher(typed)
                .results()
                .map(name -> name.group(1) != null
                        ? name.group(1).replace("\"\"", "\"")
                        : name.group(2).strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
