package dev.cordon.roster;

import dev.cordon.planning.ProvedAnswer;
import dev.cordon.platform.Refusal;
import dev.cordon.result.ResultStored;
import dev.cordon.result.Results;
import dev.cordon.roster.draw.ShiftDraw;
import dev.cordon.roster.draw.TravelTimes;
import dev.cordon.roster.pattern.Crews;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws shifts of a stored roster again. It needs no caller, since a plan may arrive long after the absence. */
@ApplicationScoped
class Redraws {
    private final EntityManager entities;

    Redraws(EntityManager entities) {
        this.entities = entities;
    }

    /** In plain SQL, since Hibernate locks no entity that never changes. */
    static void lock(EntityManager entities, UUID roster) {
        if (entities.createNativeQuery("select 1 from roster where id = ?1 for no key update")
                .setParameter(1, roster)
                .getResultList()
                .isEmpty()) {
            throw Refusal.notFound("roster");
        }
    }

    /** Draws the shifts that still wait for this job. */
    void planFound(@Observes ResultStored stored) {
        List<UUID> waiting = entities.createQuery(
                        "select distinct rosterId from RosterShift where jobId = ?1 order by rosterId", UUID.class)
                .setParameter(1, stored.job())
                .getResultList();
        for (UUID id : waiting) {
            lock(entities, id);
            List<RosterShift> next = holding(id).stream()
                    .filter(shift -> stored.job().equals(shift.jobId))
                    .map(RosterShift::next)
                    .toList();
            next.forEach(shift -> shift.resultId = stored.result());
            draw(entities.find(Roster.class, id), next, shift -> stored.answer());
        }
    }

    private static List<RosterShift> holding(UUID roster) {
        return RosterShift.list(
                "from RosterShift s where s.rosterId = ?1 and " + RosterShift.HOLDS + " order by s.number", roster);
    }

    /**
     * Draws and stores the next revisions of some shifts of a locked roster. The breaks go by the work that each crew has in all its other
     * shifts.
     */
    void draw(Roster roster, List<RosterShift> revisions, Function<RosterShift, ProvedAnswer> resultOf) {
        Set<Integer> again = revisions.stream().map(shift -> shift.number).collect(Collectors.toSet());
        List<RosterShift> others = holding(roster.id).stream()
                .filter(shift -> !again.contains(shift.number))
                .collect(Collectors.toCollection(ArrayList::new));
        int[] posts = new int[roster.crews.length];
        others.stream().flatMapToInt(shift -> IntStream.of(shift.crews)).forEach(crew -> posts[crew]++);
        Map<UUID, TravelTimes> travel = new HashMap<>();
        for (RosterShift shift : revisions) {
            if (shift.endsAt.isBefore(Instant.now())) {
                // Its plan came too late, so nobody was sent anywhere.
                shift.onDuty = new int[0];
                shift.bases = new int[0];
                shift.persist();
                continue;
            }
            ProvedAnswer result = resultOf.apply(shift);
            int[] onDuty = shift.onDuty(roster);
            TravelTimes times = travel.computeIfAbsent(shift.resultId, id -> {
                IntStream bases = revisions.stream()
                        .filter(other -> other.resultId.equals(id))
                        .flatMapToInt(other -> IntStream.of(other.bases));
                return new TravelTimes(
                        result.network(),
                        IntStream.concat(
                                result.inspected().mapToInt(ProvedAnswer.ElementRow::element),
                                bases.filter(base -> base >= 0)));
            });
            Long seed = roster.seed == null
                    ? null
                    : roster.seed + Rosters.MOST_SHIFTS * (long) shift.revision + shift.number;
            shift.hold(new ShiftDraw(
                            Results.random(seed), roster.allOnCall() ? orderOfCall(roster, shift, others) : posts)
                    .draw(
                            result.plan(),
                            times,
                            shift.span().minutes(),
                            shift.changes.length + 1,
                            onDuty,
                            IntStream.range(0, onDuty.length).map(shift::base).toArray()));
            shift.persist();
            others.add(shift);
        }
    }

    /** By crew, with the lowest called first: the team's own, then extra crews, and last those that are out in another shift. */
    private static int[] orderOfCall(Roster roster, RosterShift shift, List<RosterShift> others) {
        int[] order = Stream.of(roster.crews)
                .mapToInt(crew -> Crews.isExtra(crew) ? 1 : 0)
                .toArray();
        others.stream()
                .filter(other -> other.startsAt.isBefore(shift.endsAt) && other.endsAt.isAfter(shift.startsAt))
                .flatMapToInt(other -> IntStream.of(other.crews))
                .forEach(crew -> order[crew] = 2);
        return order;
    }
}
