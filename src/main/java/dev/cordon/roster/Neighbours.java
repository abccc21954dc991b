package dev.cordon.roster;

import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.draw.StaffedShift;
import dev.cordon.roster.pattern.Days;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/**
 * A team's real rosters around some days, which a roster for those days must reckon with.
 *
 * @param during those that cover some of the days
 * @param before the last shifts of those that end just before, after which their crews need rest
 */
public record Neighbours(List<Roster> during, List<StaffedShift> before) {
    static final Neighbours NONE = new Neighbours(List.of(), List.of());

    /** Longer than the longest rest after the longest shift. */
    private static final int DAYS_BACK = 10;

    /** For a team that the caller may read. */
    public static Neighbours of(UUID team, Days days, ZoneId zone, RestRule rest) {
        List<Roster> near = Roster.list(
                "teamId = ?1 and seed is null and firstDay <= ?2 and lastDay > ?3 order by createdAt",
                team,
                days.last(),
                days.first().minusDays(DAYS_BACK));
        Instant since = days.first().atStartOfDay(zone).toInstant().minusSeconds(Math.round(rest.hours() * 3600));
        return new Neighbours(
                near.stream().filter(roster -> roster.days().overlaps(days)).toList(),
                near.stream()
                        .filter(roster -> roster.lastDay.isBefore(days.first()))
                        .flatMap(roster -> RosterShift.<RosterShift>list(
                                        "from RosterShift s where s.rosterId = ?1 and s.endsAt > ?2 and "
                                                + RosterShift.HOLDS,
                                        roster.id,
                                        since)
                                .stream()
                                .map(shift -> shift.staffed(roster)))
                        .sorted(Comparator.comparing(shift -> shift.span().end()))
                        .toList());
    }
}
