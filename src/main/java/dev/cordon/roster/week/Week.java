package dev.cordon.roster.week;

import dev.cordon.planning.definition.Hours;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.JsonText;
import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.draw.StaffedShift;
import dev.cordon.roster.pattern.DailyShifts;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.WeeklyShift;
import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shifts that a scenario is worked in, week after week. Each of its rosters is drawn from this. */
@Entity
public class Week extends Owned {
    public UUID scenarioId;
    public String timeZone;
    public double restHours;

    /** JSON: a list of {@link Row}. */
    public String shifts;

    /** For each row, the scenario that its plan comes from. They stand apart from the JSON, so that an archive gives them their new ids. */
    public UUID[] scenarios;

    /** Raised by each edit, so that an editor can be told of one that came between. */
    public int revision;

    public String editor;

    /**
     * A shift with what its plan is to be for.
     *
     * @param resting how many of its crews have a break at any time; the plan is for the others
     * @param hours those of the trip table that count; null for the scenario's own
     * @param base what names the node at which its crews start and end; often ""
     */
    public record Row(
            WeeklyShift shift, int resting, @Nullable Hours hours, String base) {
        int posted() {
            return shift.crews().size() - resting;
        }
    }

    public List<Row> rows() {
        return List.of(JsonText.read(shifts, Row[].class));
    }

    ZoneId zone() {
        return DailyShifts.zone(timeZone);
    }

    RestRule rest() {
        return RestRule.typed(restHours);
    }

    List<StaffedShift> staffed(Days days, ZoneId zone) {
        return StaffedShift.ofRows(rows().stream().map(Row::shift).toList(), days, zone);
    }

    /** Any week from Monday to Sunday. It is read in UTC, so that no change of the clocks falls in it. */
    static Days anyWeek() {
        LocalDate monday = LocalDate.now(ZoneOffset.UTC).with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        return new Days(monday, monday.plusDays(6));
    }

    /** Refuses a row that is malformed, and a crew in two shifts at once or short of rest, also from one week to the next. */
    public void check() {
        List<Row> rows = rows();
        if (rows.isEmpty()
                || rows.size() > WeeklyShift.MOST
                || scenarios.length != rows.size()
                || Stream.of(scenarios).anyMatch(Objects::isNull)) {
            throw Refusal.invalid(
                    "rows", "There are %d rows. Fill in from 1 to %d.".formatted(rows.size(), WeeklyShift.MOST));
        }
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            WeeklyShift shift = row.shift();
            WeeklyShift checked = WeeklyShift.checked(
                    at,
                    shift.name(),
                    shift.days().stream().map(WeeklyShift::key).toList(),
                    shift.start(),
                    shift.end(),
                    shift.crews(),
                    shift.blocks());
            if (!checked.equals(shift) || row.base().length() > 200) {
                throw WeeklyShift.refusal(at, "base", "its base is too long, or the row is misspelt. Type it again.");
            } else if (row.resting() < 0 || row.posted() < 1) {
                throw WeeklyShift.refusal(
                        at,
                        "resting",
                        "%d of its %d crews cannot be on a break at once. Leave at least one on post."
                                .formatted(row.resting(), shift.crews().size()));
            }
        }
        zone();
        Days week = anyWeek();
        rest().require(staffed(new Days(week.first(), week.last().plusDays(8)), ZoneOffset.UTC), ZoneOffset.UTC);
    }
}
