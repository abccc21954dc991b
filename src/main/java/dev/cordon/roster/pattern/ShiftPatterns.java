package dev.cordon.roster.pattern;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.JsonText;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Role;
import dev.cordon.team.Search;
import dev.cordon.team.Team;
import dev.cordon.team.TeamStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads and changes a team's shifts and crews, on behalf of the caller. Rosters that exist keep theirs. */
@ApplicationScoped
public class ShiftPatterns {
    private static final String KIND = "shift pattern";

    private final EntityManager entities;
    private final TeamStore<ShiftPattern> patterns;
    private final Caller caller;
    private final ActivityLog log;

    ShiftPatterns(EntityManager entities, Caller caller, ActivityLog log) {
        this.entities = entities;
        this.patterns = new TeamStore<>(entities, caller, ShiftPattern.class, KIND);
        this.caller = caller;
        this.log = log;
    }

    /** The team's pattern; until one is saved, the default as revision 0. */
    public ShiftPattern of(UUID team) {
        return patterns.list(Search.of(team, null, new Slice(0, 1))).items().stream()
                .findAny()
                .orElseGet(() -> {
                    ShiftPattern unsaved = new ShiftPattern();
                    unsaved.teamId = team;
                    define(unsaved, DailyShifts.DEFAULT);
                    return unsaved;
                });
    }

    /** With {@code base}, the revision that the edit started from, it is refused when another came between. Without {@code crews}, those stay as they are. */
    @Transactional
    ShiftPattern edit(UUID team, @Nullable Integer base, DailyShifts daily, @Nullable List<String> crews) {
        caller.require(team, Role.EDITOR);
        // Before the first edit there is no pattern to lock.
        entities.find(Team.class, team, LockModeType.PESSIMISTIC_WRITE);
        ShiftPattern pattern = of(team);
        if (base != null && base != pattern.revision) {
            throw Refusal.conflict(
                    "%s changed the shifts while you were editing them, so yours are not saved. Save again to replace theirs."
                            .formatted(pattern.revision == 0 ? "Someone" : pattern.editor));
        }
        define(pattern, daily);
        if (crews != null) {
            pattern.crews = Crews.checked(crews).toArray(String[]::new);
        }
        pattern.revision++;
        pattern.editor = caller.email();
        pattern.persist();
        log.record("changed", KIND, pattern, "Crews and shifts");
        return pattern;
    }

    private static void define(ShiftPattern pattern, DailyShifts daily) {
        pattern.timeZone = daily.zone().getId();
        pattern.shifts = JsonText.write(daily.slots());
    }
}
