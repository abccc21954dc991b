package dev.cordon.roster;

import dev.cordon.core.plan.Plan;
import dev.cordon.platform.Refusal;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Results;
import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.pattern.Crews;
import dev.cordon.roster.pattern.DailyShifts;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.Span;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws rosters in which every crew is on call in every shift, on behalf of the caller. */
@ApplicationScoped
class OnCallDraws {
    private final RosterDraws draws;
    private final Results results;

    OnCallDraws(RosterDraws draws, Results results) {
        this.draws = draws;
        this.results = results;
    }

    /**
     * Draws one set for each of the team's shifts. A seed gives the same roster as in earlier
     * releases, so the sets are drawn first and the crews afterwards.
     *
     * @param crews whom to give the places to; extra crews are added where a shift has more places
     */
    @Transactional
    Roster draw(UUID resultId, Days days, DailyShifts daily, @Nullable Long seed, List<String> crews) {
        Roster roster = draws.heading(results.editable(resultId), days, daily.zone(), seed);
        OpenResult result = results.open(resultId);
        Plan plan = result.plan();
        List<Span> spans = daily.spans(days);
        if (spans.isEmpty()) {
            throw Refusal.invalid("to", "A change of the clocks skips every shift on these days. Choose other days.");
        }
        RandomGenerator random = Results.random(seed);
        List<RosterShift> shifts = new ArrayList<>();
        long posts = 0;
        for (Span span : spans) {
            RosterShift shift = RosterShift.of(roster.teamId, roster.id, shifts.size() + 1, span, resultId);
            shift.elements = plan.draw(random);
            posts += shift.elements.length;
            RosterDraws.requireRoom(posts <= Rosters.MOST_CHECKPOINTS, shifts.size(), spans.size());
            shifts.add(shift);
        }
        roster.crews = Crews.extended(
                        crews,
                        shifts.stream()
                                .mapToInt(shift -> shift.elements.length)
                                .max()
                                .orElse(0))
                .toArray(String[]::new);
        Instant[] busyUntil = new Instant[roster.crews.length];
        Arrays.fill(busyUntil, Instant.MIN);
        for (RosterShift shift : roster.crews.length == 0 ? List.<RosterShift>of() : shifts) {
            shift.crews = freeCrewsFirst(shift, crews.size(), busyUntil, random);
        }
        return draws.store(
                shifts.stream().map(shift -> new Shift(roster, shift, result)).toList(), RestRule.USUAL);
    }

    /** Where shifts overlap, a crew that is still out is called only if there is no other. */
    private static int[] freeCrewsFirst(RosterShift shift, int ownCrews, Instant[] busyUntil, RandomGenerator random) {
        IntPredicate free = crew -> !busyUntil[crew].isAfter(shift.startsAt);
        int[] inOrder = IntStream.concat(
                        IntStream.range(0, busyUntil.length).filter(free),
                        IntStream.range(0, busyUntil.length).filter(free.negate()))
                .toArray();
        int ownAndFree = (int) IntStream.range(0, ownCrews).filter(free).count();
        int[] crews = IntStream.of(Crews.assign(shift.elements.length, ownAndFree, random))
                .map(at -> inOrder[at])
                .toArray();
        IntStream.of(crews)
                .filter(crew -> busyUntil[crew].isBefore(shift.endsAt))
                .forEach(crew -> busyUntil[crew] = shift.endsAt);
        return crews;
    }
}
