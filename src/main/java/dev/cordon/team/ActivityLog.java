package dev.cordon.team;

import dev.cordon.platform.paging.Items;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.UUID;

/** Records who did what, in the same transaction as the deed. */
@ApplicationScoped
public class ActivityLog {
    private final Caller caller;
    private final TeamStore<Activity> lines;

    ActivityLog(EntityManager entities, Caller caller) {
        this.lines = new TeamStore<>(entities, caller, Activity.class, "activity", "actor", "action");
        this.caller = caller;
    }

    /** Reads as: the caller, {@code action}, the {@code kind}, {@code name}. */
    @Transactional
    public void record(String action, String kind, Owned subject, String name) {
        record(subject.teamId, caller.email(), action, kind, subject.id, name);
    }

    /** For a deed whose subject is not {@link Owned}, or whose actor is not yet the caller. */
    @Transactional
    public void record(UUID teamId, String actor, String action, String kind, UUID subjectId, String name) {
        Activity activity = new Activity();
        activity.teamId = teamId;
        activity.actor = actor;
        activity.action = action;
        activity.subjectKind = kind;
        activity.subjectId = subjectId;
        activity.subjectName = name;
        activity.persist();
    }

    Items<Activity> list(Search search) {
        return lines.list(search, "concat(actor, ' ', action, ' ', subjectKind, ' ', subjectName)");
    }
}
