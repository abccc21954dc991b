package dev.cordon.roster;

import dev.cordon.platform.text.Wording;
import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.draw.StaffedShift;
import dev.cordon.roster.pattern.Crews;
import dev.cordon.roster.pattern.Span;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a planner should know of a roster before handing it out. */
public final class RosterWarnings {
    private RosterWarnings() {}

    /** For a roster that is drawn. Its page names its rivals. */
    static List<String> of(Roster roster, List<Shift> shifts, RestRule rest, Neighbours neighbours) {
        List<StaffedShift> staffed =
                shifts.stream().map(shift -> shift.row().staffed(roster)).toList();
        return Stream.of(
                        past(shifts.stream().map(shift -> shift.row().span()).toList(), roster.createdAt),
                        breaches(staffed, rest, roster.zone(), neighbours),
                        bookedElsewhere(staffed, neighbours),
                        roster.allOnCall() ? Optional.<String>empty() : noDayOff(staffed, roster.zone()),
                        longMoves(shifts))
                .flatMap(Optional::stream)
                .toList();
    }

    /** What can be known before any place is drawn. */
    public static List<String> beforeDrawing(
            List<StaffedShift> shifts, RestRule rest, ZoneId zone, Neighbours neighbours) {
        Optional<String> rival = neighbours.rivals().stream()
                .findFirst()
                .map(other ->
                        "“%s” already covers some of these days, and a second draw spoils the odds. If a crew drops out, record its absence there."
                                .formatted(other.title()));
        return Stream.of(
                        past(shifts.stream().map(StaffedShift::span).toList(), Instant.now()),
                        rival,
                        breaches(shifts, rest, zone, neighbours),
                        bookedElsewhere(shifts, neighbours),
                        noDayOff(shifts, zone))
                .flatMap(Optional::stream)
                .toList();
    }

    /** For the shifts of a {@link RosterDraws#trial}: a sentence for each name of a shift with long moves. */
    public static List<String> ofTrial(List<Shift> shifts) {
        return shifts.stream()
                .collect(Collectors.groupingBy(
                        Shift::name,
                        LinkedHashMap::new,
                        Collectors.partitioningBy(shift -> shift.longMoves() > 0, Collectors.counting())))
                .entrySet()
                .stream()
                .flatMap(name -> {
                    long hurried = name.getValue().getOrDefault(true, 0L);
                    long all = hurried + name.getValue().getOrDefault(false, 0L);
                    return hurried == 0
                            ? Stream.empty()
                            : Stream.of(
                                    "%s: in %d of %s in a trial draw, a move took more than half of its block. Fewer blocks leave more time."
                                            .formatted(name.getKey(), hurried, Wording.counted(all, "shift")));
                })
                .toList();
    }

    private static Optional<String> bookedElsewhere(List<StaffedShift> shifts, Neighbours neighbours) {
        Set<String> working =
                shifts.stream().flatMap(shift -> shift.crews().stream()).collect(Collectors.toSet());
        return neighbours.others().stream()
                .filter(other -> Stream.of(other.crews).anyMatch(working::contains))
                .findFirst()
                .map(other -> "“%s” also uses %s on some of these days. Check that no crew is in two places."
                        .formatted(
                                other.title(),
                                Crews.brief(Stream.of(other.crews)
                                        .filter(working::contains)
                                        .toList())));
    }

    private static Optional<String> noDayOff(List<StaffedShift> shifts, ZoneId zone) {
        return Optional.of(RestRule.withoutDayOff(shifts, zone))
                .filter(tired -> !tired.isEmpty())
                .map(tired -> "There are seven days in a row without a day off for %s.".formatted(Crews.brief(tired)));
    }

    private static Optional<String> past(List<Span> spans, Instant now) {
        long begun = spans.stream().filter(span -> span.start().isBefore(now)).count();
        if (begun == 0) {
            return Optional.empty();
        }
        return Optional.of(
                begun == spans.size()
                        ? "These days are in the past: every shift starts before the roster is drawn."
                        : "%s in the past: %s before the roster is drawn."
                                .formatted(
                                        begun == 1 ? "The first shift is" : "The first %d shifts are".formatted(begun),
                                        begun == 1 ? "it starts" : "they start"));
    }

    /** Of two places at once and too little rest, the worse is named. */
    private static Optional<String> breaches(
            List<StaffedShift> shifts, RestRule rest, ZoneId zone, Neighbours neighbours) {
        Set<StaffedShift> own = Collections.newSetFromMap(new IdentityHashMap<>());
        own.addAll(shifts);
        List<RestRule.Breach> breaches = rest
                .breaches(Stream.of(neighbours.before(), shifts, neighbours.after())
                        .flatMap(List::stream)
                        .toList())
                .stream()
                .filter(breach -> own.contains(breach.earlier()) || own.contains(breach.later()))
                .toList();
        return breaches.stream()
                .min(Comparator.comparing(breach -> !breach.later()
                        .span()
                        .start()
                        .isBefore(breach.earlier().span().end())))
                .map(first -> rest.describe(first, zone)
                        + (breaches.size() == 1
                                ? ""
                                : " In all, a crew is short of rest or in two shifts %s."
                                        .formatted(Wording.counted(breaches.size(), "time"))));
    }

    private static Optional<String> longMoves(List<Shift> shifts) {
        long count = shifts.stream().mapToLong(Shift::longMoves).sum();
        return shifts.stream()
                .filter(shift -> shift.longMoves() > 0)
                .findFirst()
                .map(first -> "%s more than half of a block, the first in %s on %s. Next time, use fewer blocks."
                        .formatted(
                                count == 1 ? "1 move takes" : Wording.counted(count, "move") + " take",
                                first.name(),
                                first.day()));
    }
}
