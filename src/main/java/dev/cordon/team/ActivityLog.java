package dev.cordon.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** Records who did what, in the same transaction as the deed. */
@ApplicationScoped
public class ActivityLog {
    private final Caller caller;

    ActivityLog(Caller caller) {
        this.caller = caller;
    }

    /** Reads as: the caller, {@code action}, the {@code kind}, {@code name}. */
    @Transactional
    public void record(String action, String kind, Owned subject, String name) {
        Activity activity = new Activity();
        activity.teamId = subject.teamId;
        activity.actor = caller.email();
        activity.action = action;
        activity.subjectKind = kind;
        activity.subjectId = subject.id;
        activity.subjectName = name;
        activity.persist();
    }
}
