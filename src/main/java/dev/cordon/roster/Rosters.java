package dev.cordon.roster;

import dev.cordon.core.plan.Plan;
import dev.cordon.download.Download;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.web.Deletion;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Result;
import dev.cordon.result.Results;
import dev.cordon.scenario.Scenario;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Owned;
import dev.cordon.team.Search;
import dev.cordon.team.TeamStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What pages and the API do with rosters, on behalf of the caller. There is no way to change one, nor to delete one but
 * with its result: either would let someone pick among draws unseen. Templates reach this as {@code inject:rosters}.
 */
@Named
@ApplicationScoped
public class Rosters implements Deletion.Dependents {
    /** Summed over a roster's shifts. It bounds the memory that an open roster takes. */
    public static final int MOST_CHECKPOINTS = 2_000_000;

    private static final int MOST_DAYS = 366;
    public static final int MOST_SHIFTS = MOST_DAYS * DailyShifts.MOST_SLOTS;

    private static final String KIND = "roster";
    private static final int RECENT = 10;

    /**
     * What to draw.
     *
     * @param from the first day, written like 2027-03-31
     * @param crews whom to give the places to; extra crews are added where a shift has more places
     * @param localZone the time zone to use while the team has chosen none
     */
    record Order(
            @Nullable String from,
            @Nullable String to,
            @Nullable Long seed,
            List<String> crews,
            @Nullable ZoneId localZone) {}

    private final EntityManager entities;
    private final TeamStore<Roster> rosters;
    private final TeamStore<RosterShift> shifts;
    private final Results results;
    private final ShiftPatterns patterns;
    private final Caller caller;
    private final ActivityLog log;

    Rosters(EntityManager entities, Results results, ShiftPatterns patterns, Caller caller, ActivityLog log) {
        this.entities = entities;
        this.rosters = new TeamStore<>(entities, caller, Roster.class, KIND, "name", "number", "firstDay");
        this.shifts = new TeamStore<>(entities, caller, RosterShift.class, "shift", "number");
        this.results = results;
        this.patterns = patterns;
        this.caller = caller;
        this.log = log;
    }

    Roster get(UUID id) {
        return rosters.get(id);
    }

    public List<Roster> find(Search search) {
        return rosters.find(search);
    }

    public Items<Roster> list(Search search) {
        return rosters.list(search);
    }

    /** The latest rosters of a scenario, from any of its results. */
    public Items<Roster> recent(UUID scenario) {
        return byNumber(rosters, "scenarioId", scenario, true, RECENT);
    }

    /** The scenario's other rosters for any of this one's days, the latest first. */
    List<Roster> rivals(Roster roster) {
        return byNumber(rosters, "scenarioId", roster.scenarioId, true, Integer.MAX_VALUE).items().stream()
                .filter(other -> !other.id.equals(roster.id) && other.sharesDaysWith(roster))
                .toList();
    }

    OpenRoster open(UUID id) {
        Roster roster = rosters.get(id);
        ZoneId zone = ZoneId.of(roster.timeZone);
        OpenResult result = results.open(roster.resultId);
        return new OpenRoster(
                roster,
                byNumber(shifts, "rosterId", id, false, MOST_SHIFTS)
                        .map(shift -> OpenRoster.Shift.of(shift, zone))
                        .items(),
                result,
                result.names());
    }

    private static <E extends Owned> Items<E> byNumber(
            TeamStore<E> store, String field, UUID id, boolean descending, int most) {
        return store.list(new Search(null, "", Map.of(field, id), "number", descending, new Slice(0, most)));
    }

    /** How these crews, or else the usual ones, compare with what the result's plan needs. */
    CrewChoice crewChoice(UUID resultId, @Nullable List<String> crews) {
        Result result = results.editable(resultId);
        return CrewChoice.of(results.open(resultId), List.of(patterns.of(result.teamId).crews), crews);
    }

    /** Draws a set for each shift that starts from the first to the last day, and then who takes which place. */
    @Transactional
    Roster draw(UUID resultId, Order order) {
        Result result = results.editable(resultId);
        OpenResult open = results.open(resultId);
        Plan plan = open.plan();
        DailyShifts timetable = patterns.of(result.teamId).timetable(order.localZone());
        Roster roster = new Roster();
        roster.firstDay = day("from", order.from());
        roster.lastDay = day("to", order.to());
        List<DailyShifts.Span> spans = spans(timetable, roster.firstDay, roster.lastDay);
        RandomGenerator random = Results.random(order.seed());
        List<int[]> sets = sets(plan, spans.size(), random);
        int busiest = sets.stream().mapToInt(set -> set.length).max().orElse(0);
        roster.crews = Crews.extended(order.crews(), busiest).toArray(String[]::new);

        entities.find(Scenario.class, result.scenarioId, LockModeType.PESSIMISTIC_WRITE);
        roster.number = recent(result.scenarioId).items().stream()
                .findFirst()
                .map(latest -> latest.number + 1)
                .orElse(1);
        roster.teamId = result.teamId;
        roster.resultId = result.id;
        roster.networkId = result.networkId;
        roster.scenarioId = result.scenarioId;
        roster.name = result.name;
        roster.timeZone = timetable.zone().getId();
        roster.seed = order.seed();
        roster.author = caller.email();
        roster.shiftCount = spans.size();
        roster.persist();
        for (int at = 0; at < spans.size(); at++) {
            int[] set = sets.get(at);
            int[] crews = roster.crews.length == 0
                    ? new int[0]
                    : Crews.assign(set.length, order.crews().size(), random);
            store(roster, at + 1, spans.get(at), set, crews);
        }
        log.record(rivals(roster).isEmpty() ? "drew" : "drew again", KIND, roster, roster.title());
        return roster;
    }

    private static LocalDate day(String field, @Nullable String typed) {
        String text = typed == null ? "" : typed.strip();
        try {
            LocalDate day = LocalDate.parse(text);
            if (day.getYear() >= 1970 && day.getYear() < 3000) {
                return day;
            }
        } catch (DateTimeParseException malformed) {
            // Refused below.
        }
        throw Refusal.invalid(
                field, "%s: \"%s\" is not a day from 1970 to 2999. Write it like 2027-03-31.".formatted(field, text));
    }

    private static List<DailyShifts.Span> spans(DailyShifts timetable, LocalDate first, LocalDate last) {
        long days = ChronoUnit.DAYS.between(first, last) + 1;
        if (days < 1) {
            throw Refusal.invalid("to", "The last day, %s, is before the first, %s. Swap them.".formatted(last, first));
        } else if (days > MOST_DAYS) {
            throw Refusal.invalid(
                    "to", "That is %d days. Draw up to %d days in one roster.".formatted(days, MOST_DAYS));
        }
        List<DailyShifts.Span> spans = timetable.spans(first, last);
        if (spans.isEmpty()) {
            throw Refusal.invalid("to", "A change of the clocks skips every shift on these days. Choose other days.");
        }
        return spans;
    }

    private static List<int[]> sets(Plan plan, int count, RandomGenerator random) {
        List<int[]> sets = new ArrayList<>();
        long checkpoints = 0;
        while (sets.size() < count) {
            int[] set = plan.draw(random);
            checkpoints += set.length;
            if (checkpoints > MOST_CHECKPOINTS) {
                throw Refusal.invalid(
                        "to",
                        "%d shifts of this plan hold too many checkpoints for one roster. Draw about %d shifts at a time."
                                .formatted(count, Math.max(1, sets.size() / 2)));
            }
            sets.add(set);
        }
        return sets;
    }

    private static void store(Roster roster, int number, DailyShifts.Span span, int[] elements, int[] crews) {
        RosterShift shift = new RosterShift();
        shift.teamId = roster.teamId;
        shift.rosterId = roster.id;
        shift.number = number;
        shift.name = span.name();
        shift.startsAt = span.start();
        shift.endsAt = span.end();
        shift.elements = elements;
        shift.crews = crews;
        shift.persist();
    }

    /** Sends the roster in some format, and logs it. */
    Response download(UUID id, Function<OpenRoster, Download> format) {
        OpenRoster roster = open(id);
        Download file = format.apply(roster);
        log.record("downloaded", KIND, roster.row(), roster.row().title());
        return file.named(roster.row().title());
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public long countUnder(UUID owner) {
        return rosters.countWith(owner, "networkId", "scenarioId", "resultId");
    }
}
