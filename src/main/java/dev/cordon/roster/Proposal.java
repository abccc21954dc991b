package dev.cordon.roster;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Wording;
import dev.cordon.result.OpenResult;
import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.draw.StaffedShift;
import dev.cordon.roster.draw.TravelTimes;
import dev.cordon.roster.pattern.Crews;
import dev.cordon.roster.pattern.DailyShifts;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.Span;
import dev.cordon.roster.pattern.WeeklyShift;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The roster that one result gives with the team's own shifts, before it is drawn. The crews take the shifts in turn and keep the usual rest.
 *
 * @param spans all the team's shifts on these days
 * @param shifts those for which enough crews are rested
 * @param doubts what is doubtful about those
 */
public record Proposal(
        Days days,
        DailyShifts daily,
        CrewChoice choice,
        int blocks,
        List<Span> spans,
        List<StaffedShift> shifts,
        List<String> doubts) {
    private static final int USUAL_BLOCKS = 3;
    private static final int LEAST_MINUTES_FOR_MOVES = 360;

    /**
     * Works out who would work when.
     *
     * @param crews all that there are; none for as many numbered crews as it takes to staff every shift and give days off
     * @param blocks null for three where moves can be timed and the shifts are long, and otherwise one
     * @param extraCrews whether to add crews where there are too few for the plan
     */
    static Proposal of(
            OpenResult result,
            Days days,
            DailyShifts daily,
            List<String> crews,
            @Nullable Long blocks,
            boolean extraCrews) {
        Neighbours neighbours = Neighbours.of(result.row().teamId, result.row().scenarioId, days, daily.zone());
        List<Span> spans = daily.spans(days);
        int wanted = CrewChoice.wanted(result);
        // One group more than the shifts need gives each its days off.
        long all = (long) wanted * (StaffedShift.groupsNeeded(spans, RestRule.USUAL) + (days.count() < 7 ? 0 : 1));
        List<String> named =
                crews.isEmpty() && wanted <= Crews.MOST ? Crews.numbered((int) Math.min(all, Crews.MOST)) : crews;
        CrewChoice choice = CrewChoice.of(
                result,
                List.of(),
                extraCrews ? Crews.extended(named, result.answered().crewsNeeded()) : named);
        int shortest = spans.stream().mapToInt(Span::minutes).min().orElse(0);
        long most = WeeklyShift.mostBlocks(shortest);
        if (blocks != null && (blocks < 1 || blocks > most)) {
            throw Refusal.invalid(
                    "blocks", "These shifts cannot be cut into %d blocks. Give from 1 to %d.".formatted(blocks, most));
        }
        boolean moves = shortest >= LEAST_MINUTES_FOR_MOVES && TravelTimes.areKnown(result.network());
        boolean staffed = !choice.crews().isEmpty() && !choice.isShort();
        List<StaffedShift> shifts = staffed
                ? StaffedShift.inTurn(
                        spans,
                        choice.crews(),
                        Math.min(wanted, choice.crews().size()),
                        RestRule.USUAL,
                        neighbours.before(),
                        neighbours.after())
                : List.of();
        return new Proposal(
                days,
                daily,
                choice,
                !staffed ? 1 : blocks != null ? blocks.intValue() : moves ? USUAL_BLOCKS : 1,
                spans,
                shifts,
                RosterWarnings.beforeDrawing(
                        staffed
                                ? shifts
                                : spans.stream()
                                        .map(span -> new StaffedShift(0, span, List.of()))
                                        .toList(),
                        RestRule.USUAL,
                        daily.zone(),
                        neighbours));
    }

    /** Who works, in a sentence. */
    public String crews() {
        if (choice.crews().isEmpty()) {
            return "The plan needs too many crews to name, so the roster lists only its places.";
        } else if (shifts.isEmpty()) {
            return Crews.brief(choice.crews()) + (choice.isShort() ? ", who are too few for this plan." : ".");
        }
        List<String> worked =
                shifts.stream().map(shift -> shift.span().name()).distinct().toList();
        return "%s: %d at a time in %s, with at least %s of rest%s."
                .formatted(
                        Crews.brief(choice.crews()),
                        shifts.get(0).crews().size(),
                        Wording.joined(worked),
                        Wording.counted(RestRule.USUAL.hours(), "hour"),
                        blocks == 1 ? "" : " and %d blocks a shift".formatted(blocks));
    }

    /** What should be known before it is drawn. */
    public List<String> warnings() {
        Set<Span> staffed = shifts.stream().map(StaffedShift::span).collect(Collectors.toSet());
        Stream<String> unstaffed = spans.stream()
                .filter(span -> !shifts.isEmpty() && !staffed.contains(span))
                .collect(Collectors.groupingBy(
                        Span::name,
                        LinkedHashMap::new,
                        Collectors.mapping(span -> span.day(daily.zone()), Collectors.toList())))
                .entrySet()
                .stream()
                .map(shift -> "Too few crews are rested for %s (%s), so it stays unguarded."
                        .formatted(shift.getKey(), days.describe(shift.getValue())));
        return Stream.concat(doubts.stream(), unstaffed).toList();
    }

    RosterOrder order(UUID result, @Nullable Long seed) {
        return new RosterOrder(
                null,
                null,
                days,
                daily.zone(),
                RestRule.USUAL,
                seed,
                List.of(new RosterOrder.Row(result, blocks, Map.of())),
                shifts);
    }
}
