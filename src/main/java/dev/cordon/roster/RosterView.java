package dev.cordon.roster;

import dev.cordon.job.Job;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.TableState;
import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.draw.TravelTimes;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a roster's page shows.
 *
 * @param rivals the other rosters that use one of its scenarios on any of its days
 * @param shifts a page of them, for a roster without crews
 * @param solving whether a job is finding a plan that shifts wait for
 * @param failures why the jobs of other such plans ended without one
 */
public record RosterView(
        OpenRoster roster,
        List<Roster> rivals,
        List<String> warnings,
        ShiftGuarantees guarantees,
        RosterGrid grid,
        TableState shiftState,
        Items<Shift> shifts,
        TableState frequencyState,
        Items<OpenRoster.Frequency> frequencies,
        boolean solving,
        List<String> failures) {

    /** {@code awaited} are the jobs that its shifts wait for, with null for one that is gone. */
    static RosterView of(OpenRoster roster, List<Roster> rivals, Collection<@Nullable Job> awaited, UriInfo uri) {
        TableState shifts = new TableState(uri, "shifts-", "", 21);
        TableState frequencies = new TableState(uri, "frequencies-", "", 10);
        List<String> failures = new ArrayList<>();
        for (Job job : awaited) {
            // A job that has its result ended after the shifts were read, so the page must ask again.
            if (job == null || (job.status.finished() && job.resultId == null)) {
                failures.add(job == null || job.error == null ? "Its job was cancelled." : job.error);
            }
        }
        return new RosterView(
                roster,
                rivals,
                warnings(roster),
                ShiftGuarantees.of(roster),
                RosterGrid.of(roster, uri),
                shifts,
                Items.of(roster.shifts(), shifts.slice()),
                frequencies,
                Items.of(roster.frequencies(), frequencies.slice()),
                failures.size() < awaited.size(),
                failures.stream().distinct().toList());
    }

    /** Where all are on call, an absence changes who works, and a roster of an earlier release has none stored. */
    private static List<String> warnings(OpenRoster roster) {
        Roster row = roster.row();
        return row.allOnCall()
                        && (row.warnings.length == 0 || !roster.absences().isEmpty())
                ? RosterWarnings.of(row, roster.shifts(), RestRule.USUAL, Neighbours.NONE)
                : List.of(row.warnings);
    }

    public long pending() {
        return roster.shifts().stream().filter(Shift::pending).count();
    }

    /** Today if the roster covers it, and otherwise its first day. */
    public LocalDate nearestDay() {
        LocalDate today = LocalDate.now(roster.row().zone());
        return roster.row().days().contains(today) ? today : roster.row().firstDay;
    }

    /** How many shifts this absence had drawn again. */
    public long changedBy(Absence absence) {
        return Stream.concat(roster.replaced().stream(), roster.shifts().stream())
                .filter(shift -> absence.id.equals(shift.row().absenceId))
                .map(Shift::number)
                .distinct()
                .count();
    }

    public LocalDate firstDayOf(Absence absence) {
        return absence.firstDay.isBefore(roster.row().firstDay) ? roster.row().firstDay : absence.firstDay;
    }

    public String travel() {
        return TravelTimes.assumption(roster.result().network());
    }
}
