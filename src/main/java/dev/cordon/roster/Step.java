package dev.cordon.roster;

import dev.cordon.roster.pattern.WallClock;
import java.time.Duration;
import java.time.OffsetDateTime;

/**
 * One piece of a duty.
 *
 * @param id names it within its roster for good, also once it is replaced
 * @param block from 1
 * @param element where a post is held or a move leads; −1 for a break
 * @param from where a move starts; otherwise −1
 * @param estimate the minutes that a move needs, which may be more than its block leaves; otherwise 0
 */
public record Step(
        String id,
        int block,
        Type type,
        OffsetDateTime start,
        OffsetDateTime end,
        int element,
        int from,
        int estimate) {
    /** How the id of the move back to a base ends. */
    public static final String RETURN = "return";

    public enum Type {
        POST,
        MOVE,
        BREAK
    }

    public long minutes() {
        return Duration.between(start, end).toMinutes();
    }

    public String clock() {
        return WallClock.between(start, end);
    }
}
