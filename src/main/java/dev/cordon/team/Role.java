package dev.cordon.team;

/** What a member may do in a team. Each role includes those before it. */
public enum Role {
    /** Reads and downloads. */
    VIEWER,
    /** Also creates, changes, runs, shares and deletes. */
    EDITOR,
    /** Also manages the team and its members. */
    OWNER;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
