package dev.cordon.roster;

import dev.cordon.download.Download;
import dev.cordon.format.NetworkData;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.web.Deletion;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Results;
import dev.cordon.roster.pattern.DailyShifts;
import dev.cordon.roster.pattern.Days;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Search;
import dev.cordon.team.TeamStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads rosters on behalf of the caller. There is no way to change a draw, nor to delete a roster but with one of its results: either
 * would let someone pick among draws unseen. Templates reach this as {@code inject:rosters}.
 */
@Named
@ApplicationScoped
public class Rosters implements Deletion.Dependents {
    /** Summed over a roster's shifts. It bounds the memory that an open roster takes. */
    public static final int MOST_CHECKPOINTS = 2_000_000;

    public static final int MOST_SHIFTS = Days.MOST * DailyShifts.MOST_SLOTS;

    static final String KIND = "roster";
    private static final int RECENT = 10;

    /** In the query language, whether the roster {@code r} belongs to, or has a shift from, the result or scenario {@code ?1}. */
    static final String DRAWN_FROM = """
            (r.scenarioId = ?1 or r.resultId = ?1 or exists (
                select 1 from RosterShift s, Result x
                where s.rosterId = r.id and x.id = s.resultId and (x.id = ?1 or x.scenarioId = ?1)))""";

    private final EntityManager entities;
    private final TeamStore<Roster> rosters;
    private final Results results;
    private final Caller caller;
    private final ActivityLog log;

    Rosters(EntityManager entities, Results results, Caller caller, ActivityLog log) {
        this.entities = entities;
        this.rosters = new TeamStore<>(entities, caller, Roster.class, KIND, "name", "number", "firstDay");
        this.results = results;
        this.caller = caller;
        this.log = log;
    }

    /** For an editor, and locked against other changes until the transaction ends. */
    Roster locked(UUID id) {
        Roster roster = rosters.editable(id);
        Redraws.lock(entities, id);
        return roster;
    }

    Roster editable(UUID id) {
        return rosters.editable(id);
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
        return latest(scenario, RECENT);
    }

    /** Narrows a search to the rosters with a shift from this result, unless it is null. */
    Search drawnFrom(Search search, @Nullable UUID result) {
        return result == null
                ? search
                : search.where(
                        "id",
                        entities.createQuery(
                                        "select r.id from Roster r where r.teamId in ?2 and " + DRAWN_FROM, UUID.class)
                                .setParameter(1, result)
                                .setParameter(2, caller.teamIds())
                                .getResultList());
    }

    /** The other rosters for any of this one's days that have a scenario in common with it, the latest first. */
    List<Roster> rivals(Roster roster) {
        String own = "(select y.scenarioId from RosterShift t, Result y where t.rosterId = ?1 and y.id = t.resultId)";
        String query = """
                from Roster r where r.networkId = ?2 and r.id <> ?1 and r.firstDay <= ?3 and r.lastDay >= ?4
                and (r.scenarioId = ?5 or r.scenarioId in %1$s or exists (
                    select 1 from RosterShift s, Result x
                    where s.rosterId = r.id and x.id = s.resultId and (x.scenarioId = ?5 or x.scenarioId in %1$s)))
                order by r.createdAt desc""".formatted(own);
        return Roster.list(query, roster.id, roster.networkId, roster.lastDay, roster.firstDay, roster.scenarioId);
    }

    Items<Roster> latest(UUID scenario, int most) {
        return rosters.list(new Search(null, "", Map.of("scenarioId", scenario), "number", true, new Slice(0, most)));
    }

    OpenRoster open(UUID id) {
        Roster roster = rosters.get(id);
        Map<UUID, OpenResult> opened = new HashMap<>();
        List<Shift> shifts = new ArrayList<>();
        List<Shift> replaced = new ArrayList<>();
        for (RosterShift row : RosterShift.<RosterShift>list("rosterId = ?1 order by number, revision", id)) {
            if (row.number == shifts.size()) {
                replaced.add(shifts.remove(shifts.size() - 1));
            }
            shifts.add(new Shift(roster, row, opened.computeIfAbsent(row.resultId, results::open)));
        }
        if (shifts.isEmpty()) {
            throw Refusal.notFound(KIND);
        }
        RosterNotes notes = notes(roster);
        return new OpenRoster(
                roster,
                shifts,
                replaced,
                Absence.list("rosterId = ?1 order by createdAt", id),
                notes,
                notes.placeNotes(),
                opened.computeIfAbsent(roster.resultId, results::open));
    }

    /** How many of its shifts wait for a plan. */
    long pending(Roster roster) {
        return RosterShift.count(
                "from RosterShift s where s.rosterId = ?1 and s.jobId is not null and " + RosterShift.HOLDS, roster.id);
    }

    /** Until some are saved, empty ones as revision 0. */
    RosterNotes notes(Roster roster) {
        return RosterNotes.<RosterNotes>find("rosterId", roster.id)
                .firstResultOptional()
                .orElseGet(() -> {
                    RosterNotes none = new RosterNotes();
                    none.teamId = roster.teamId;
                    none.rosterId = roster.id;
                    return none;
                });
    }

    /**
     * Replaces a roster's notes. With {@code base}, the revision that the edit started from, it is refused when another came between.
     *
     * @param places by element id
     */
    @Transactional
    RosterNotes editNotes(
            UUID id,
            @Nullable Integer base,
            @Nullable String note,
            @Nullable String contact,
            Map<String, String> places) {
        Roster roster = locked(id);
        RosterNotes notes = notes(roster);
        if (base != null && base != notes.revision) {
            throw Refusal.conflict(
                    "%s changed the notes while you were editing them, so yours are not saved. Save again to replace theirs."
                            .formatted(notes.editor.isEmpty() ? "Someone" : notes.editor));
        }
        OpenRoster open = open(id);
        List<NetworkData> networks = open.shifts().stream()
                .map(shift -> shift.result().network())
                .distinct()
                .toList();
        for (String place : places.keySet()) {
            if (!open.placeNotes().containsKey(place)
                    && networks.stream().allMatch(network -> network.elementIndex(place) < 0)) {
                throw Refusal.invalid(
                        "places",
                        "\"%s\" is not in the roster's network. Give node:ID or link:ID."
                                .formatted(Titles.fitted(place, 80)));
            }
        }
        notes.write(note, contact, places);
        notes.revision++;
        notes.editor = caller.email();
        notes.persist();
        log.record("changed the notes of", KIND, roster, roster.title());
        return notes;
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
        return Roster.count(
                "from Roster r where r.teamId in ?2 and (r.networkId = ?1 or %s)".formatted(DRAWN_FROM),
                owner,
                caller.teamIds());
    }
}
