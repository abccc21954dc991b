package dev.cordon.roster;

import dev.cordon.roster.draw.StaffedShift;
import dev.cordon.roster.pattern.Days;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A team's real rosters around some days, which a scenario's roster for those days must reckon with.
 *
 * @param rivals those that cover some of the days, and are drawn from that scenario
 * @param others the others that cover some of the days
 * @param before the last shifts of those that end just before, after which their crews need rest
 * @param after the first shifts of those that start just after, before which they need it
 */
public record Neighbours(
        List<Roster> rivals, List<Roster> others, List<StaffedShift> before, List<StaffedShift> after) {
    static final Neighbours NONE = new Neighbours(List.of(), List.of(), List.of(), List.of());

    /** Longer than the longest shift and the longest rest together. */
    private static final int NEAR_DAYS = 10;

    /** For a team that the caller may read. */
    public static Neighbours of(UUID team, UUID scenario, Days days, ZoneId zone) {
        Days around = new Days(days.first().minusDays(NEAR_DAYS), days.last().plusDays(NEAR_DAYS));
        List<Roster> near = Roster.list(
                "teamId = ?1 and seed is null and firstDay <= ?2 and lastDay >= ?3 order by createdAt",
                team,
                around.last(),
                around.first());
        Map<Boolean, List<Roster>> during = near.stream()
                .filter(roster -> roster.days().overlaps(days))
                .collect(Collectors.partitioningBy(roster ->
                        Roster.count("from Roster r where r.id = ?2 and " + Rosters.DRAWN_FROM, scenario, roster.id)
                                > 0));
        return new Neighbours(
                during.getOrDefault(true, List.of()),
                during.getOrDefault(false, List.of()),
                shifts(near.stream().filter(roster -> roster.lastDay.isBefore(days.first())), around, zone),
                shifts(near.stream().filter(roster -> roster.firstDay.isAfter(days.last())), around, zone));
    }

    /** Those that start on these days, in order of time. */
    private static List<StaffedShift> shifts(Stream<Roster> rosters, Days days, ZoneId zone) {
        return rosters.flatMap(roster -> RosterShift.<RosterShift>list(
                                "from RosterShift s where s.rosterId = ?1 and s.startsAt >= ?2 and s.startsAt < ?3 and "
                                        + RosterShift.HOLDS,
                                roster.id,
                                days.first().atStartOfDay(zone).toInstant(),
                                days.last().plusDays(1).atStartOfDay(zone).toInstant())
                        .stream()
                        .map(shift -> shift.staffed(roster)))
                .sorted(Comparator.comparing(shift -> shift.span().start()))
                .toList();
    }
}
