package dev.cordon.roster;

import dev.cordon.core.Cancellation;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Result;
import dev.cordon.result.Results;
import dev.cordon.roster.draw.Bases;
import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.draw.ShiftDraw;
import dev.cordon.roster.draw.StaffedShift;
import dev.cordon.roster.draw.TravelTimes;
import dev.cordon.roster.pattern.Crews;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.WeeklyShift;
import dev.cordon.scenario.Scenario;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws new rosters and stores them, on behalf of the caller. */
@ApplicationScoped
public class RosterDraws {
    public static final int TRIAL_DAYS = 28;

    private final EntityManager entities;
    private final Rosters rosters;
    private final Results results;
    private final Caller caller;
    private final ActivityLog log;

    RosterDraws(EntityManager entities, Rosters rosters, Results results, Caller caller, ActivityLog log) {
        this.entities = entities;
        this.rosters = rosters;
        this.results = results;
        this.caller = caller;
        this.log = log;
    }

    /** Draws a set for each block of each shift, and sends the crews on duty to its places. */
    @Transactional
    public Roster draw(RosterOrder order) {
        order.rows().forEach(row -> results.editable(row.result()));
        requireShifts(order.shifts().size());
        List<Shift> shifts = shifts(order, Rosters.MOST_CHECKPOINTS);
        return store(shifts, order.rest());
    }

    /** Draws a few weeks that nobody will work, to see how long the moves take. Nothing is stored, and the same order gives the same shifts. */
    public List<Shift> trial(RosterOrder order) {
        return shifts(
                new RosterOrder(
                        order.scenario(),
                        null,
                        order.days(),
                        order.zone(),
                        order.rest(),
                        0L,
                        order.rows(),
                        order.shifts().stream()
                                .filter(shift -> shift.span()
                                        .day(order.zone())
                                        .isBefore(order.days().first().plusDays(TRIAL_DAYS + 1)))
                                .toList()),
                Long.MAX_VALUE);
    }

    private List<Shift> shifts(RosterOrder order, long mostPosts) {
        List<OpenResult> drawnFrom = resultsOf(order);
        order.rest().require(order.shifts(), order.zone());
        Roster roster = heading(drawnFrom.get(0).row(), order.days(), order.zone(), order.seed());
        roster.name = Titles.checkedOr(order.name(), roster.name);
        roster.scenarioId = Objects.requireNonNullElse(order.scenario(), roster.scenarioId);
        roster.restHours = order.rest().hours();
        roster.crews = Crews.checked(order.crews()).toArray(String[]::new);
        Map<String, Integer> crewNumbers = new HashMap<>();
        IntStream.range(0, roster.crews.length).forEach(crew -> crewNumbers.put(roster.crews[crew], crew));

        List<Map<String, Integer>> bases = IntStream.range(0, drawnFrom.size())
                .mapToObj(row -> bases(order.rows().get(row), drawnFrom.get(row)))
                .toList();
        Map<NetworkData, TravelTimes> travel = travelTimes(drawnFrom, bases);
        ShiftDraw draw = new ShiftDraw(Results.random(order.seed()), new int[roster.crews.length]);
        List<Shift> shifts = new ArrayList<>();
        long posts = 0;
        for (StaffedShift staffed : order.shifts()) {
            Cancellation.checkpoint();
            OpenResult result = drawnFrom.get(staffed.row());
            RosterShift shift =
                    RosterShift.of(roster.teamId, roster.id, shifts.size() + 1, staffed.span(), result.row().id);
            int[] onDuty = staffed.crews().stream()
                    .mapToInt(crew -> Objects.requireNonNull(crewNumbers.get(crew)))
                    .sorted()
                    .toArray();
            shift.onDuty = onDuty;
            shift.bases = IntStream.of(onDuty)
                    .map(crew -> bases.get(staffed.row()).getOrDefault(roster.crews[crew], ShiftDraw.NOWHERE))
                    .toArray();
            shift.hold(draw.draw(
                    result.plan(),
                    Objects.requireNonNull(travel.get(result.network())),
                    staffed.span().minutes(),
                    order.rows().get(staffed.row()).blocks(),
                    onDuty,
                    shift.bases));
            posts += shift.elements.length;
            requireRoom(posts <= mostPosts, shifts.size(), order.shifts().size());
            shifts.add(new Shift(roster, shift, result));
        }
        return shifts;
    }

    /** Refuses results of different networks, and too few crews for a plan. */
    private List<OpenResult> resultsOf(RosterOrder order) {
        List<OpenResult> opened = new ArrayList<>();
        for (RosterOrder.Row row : order.rows()) {
            OpenResult result = results.open(row.result());
            if (!opened.isEmpty()
                    && !result.row().networkId.equals(opened.get(0).row().networkId)) {
                throw WeeklyShift.refusal(
                        opened.size(),
                        "result",
                        "its result is of another network than row 1's. Draw a roster for each network.");
            } else if (!result.hasPlan()) {
                throw WeeklyShift.refusal(opened.size(), "result", "its result has no plan. Give one that has.");
            }
            opened.add(result);
        }
        for (StaffedShift shift : order.shifts()) {
            int needed = opened.get(shift.row()).answered().crewsNeeded();
            if (shift.crews().size() < needed) {
                throw WeeklyShift.refusal(
                        shift.row(),
                        "crews",
                        "the plan of the shift \"%s\" needs %s, and %d %s on duty. Name more crews, or give a plan for fewer."
                                .formatted(
                                        shift.span().name(),
                                        Wording.counted(needed, "crew"),
                                        shift.crews().size(),
                                        shift.crews().size() == 1 ? "is" : "are"));
            }
        }
        return opened;
    }

    private static Map<String, Integer> bases(RosterOrder.Row row, OpenResult result) {
        Map<String, Integer> nodes = new HashMap<>();
        Map<String, Integer> bases = new HashMap<>();
        row.bases()
                .forEach((crew, base) -> bases.put(
                        crew, nodes.computeIfAbsent(base, text -> Bases.node(result.network(), text, "bases"))));
        return bases;
    }

    /** One for each version of the network, so that rows share what is worked out. */
    private static Map<NetworkData, TravelTimes> travelTimes(
            List<OpenResult> results, List<Map<String, Integer>> bases) {
        return IntStream.range(0, results.size())
                .boxed()
                .collect(Collectors.groupingBy(row -> results.get(row).network()))
                .entrySet()
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        rows -> new TravelTimes(
                                rows.getKey(),
                                rows.getValue().stream()
                                        .flatMapToInt(row -> IntStream.concat(
                                                results.get(row).inspected().mapToInt(ProvedAnswer.ElementRow::element),
                                                bases.get(row).values().stream().mapToInt(Integer::intValue))))));
    }

    private static void requireShifts(int count) {
        if (count == 0) {
            throw Refusal.invalid("to", "No shift runs on these days. Choose other days, or other weekdays for a row.");
        } else if (count > Rosters.MOST_SHIFTS) {
            throw Refusal.invalid(
                    "to",
                    "That is %d shifts, and a roster holds %d. Draw fewer days at a time."
                            .formatted(count, Rosters.MOST_SHIFTS));
        }
    }

    static void requireRoom(boolean fits, int drawn, int wanted) {
        if (!fits) {
            throw Refusal.invalid(
                    "to",
                    "%d shifts of this plan hold too many checkpoints for one roster. Draw about %d shifts at a time."
                            .formatted(wanted, Math.max(1, drawn / 2)));
        }
    }

    Roster heading(Result result, Days days, ZoneId zone, @Nullable Long seed) {
        Roster roster = new Roster();
        roster.teamId = result.teamId;
        roster.resultId = result.id;
        roster.networkId = result.networkId;
        roster.scenarioId = result.scenarioId;
        roster.name = result.name;
        roster.firstDay = days.first();
        roster.lastDay = days.last();
        roster.timeZone = zone.getId();
        roster.seed = seed;
        roster.author = caller.email();
        return roster;
    }

    Roster store(List<Shift> shifts, RestRule rest) {
        Roster roster = shifts.get(0).roster();
        entities.find(Scenario.class, roster.scenarioId, LockModeType.PESSIMISTIC_WRITE);
        Optional<Roster> latest =
                rosters.latest(roster.scenarioId, 1).items().stream().findFirst();
        roster.number = latest.map(other -> other.number + 1).orElse(1);
        roster.shiftCount = shifts.size();

        roster.warnings = RosterWarnings.of(
                        roster,
                        shifts,
                        rest,
                        Neighbours.of(roster.teamId, roster.scenarioId, roster.days(), roster.zone()))
                .toArray(String[]::new);
        roster.persist();
        shifts.forEach(shift -> entities.persist(shift.row()));
        latest.ifPresent(earlier -> carryNotes(earlier, roster));
        log.record(rosters.rivals(roster).isEmpty() ? "drew" : "drew again", Rosters.KIND, roster, roster.title());
        return roster;
    }

    /** Whom to call and the notes of places hold from month to month. The note for the whole roster does not. */
    private void carryNotes(Roster earlier, Roster roster) {
        RosterNotes before = rosters.notes(earlier);
        if (!before.contact.isEmpty() || !before.placeNotes().isEmpty()) {
            RosterNotes notes = rosters.notes(roster);
            notes.write("", before.contact, before.placeNotes());
            notes.persist();
        }
    }
}
