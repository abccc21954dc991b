package dev.cordon.roster;

import dev.cordon.roster.draw.Posts;
import dev.cordon.roster.draw.ShiftDraw;
import dev.cordon.roster.draw.StaffedShift;
import dev.cordon.roster.pattern.Span;
import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.IntStream;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * One draw of one shift of a roster. After an absence the shift gets a further row, and the one with the highest revision holds. The arrays
 * of the draw are those of {@link Posts}.
 */
@Entity
@Immutable
public class RosterShift extends Owned {
    /** In the query language, whether the row {@code s} is the one that holds. */
    static final String HOLDS =
            "not exists (from RosterShift t where t.rosterId = s.rosterId and t.number = s.number and t.revision > s.revision)";

    public UUID rosterId;

    /** From 1, in order of time. */
    public int number;

    public int revision;

    public String name;
    public Instant startsAt;
    public Instant endsAt;

    /** Whose plan it was drawn from, and whose version of the network numbers its places. */
    public UUID resultId;

    /** Why it was drawn again; null for the first draw. */
    public @Nullable UUID absenceId;

    /** Set where nothing is drawn yet, because this job must first find a plan for the crews that are left. */
    public @Nullable UUID jobId;

    /** By their index among the roster's crews; null for all of them. */
    public int @Nullable [] onDuty;

    /** For each crew on duty, the node of its base or −1; empty where none has one. */
    public int[] bases = {};

    public int[] elements;
    public int[] crews = {};
    public int[] blocks = {};
    public int[] moves = {};
    public int[] changes = {};
    public int[] returns = {};

    public Span span() {
        return new Span(name, startsAt, endsAt);
    }

    public Posts posts() {
        return new Posts(elements, crews, blocks, moves, changes, returns);
    }

    void hold(Posts posts) {
        elements = posts.elements();
        crews = posts.crews();
        blocks = posts.blocks();
        moves = posts.moves();
        changes = posts.changes();
        returns = posts.returns();
    }

    public int[] onDuty(Roster roster) {
        return onDuty == null ? IntStream.range(0, roster.crews.length).toArray() : onDuty;
    }

    /** The base of the crew at this position among those on duty. */
    int base(int position) {
        return bases.length == 0 ? ShiftDraw.NOWHERE : bases[position];
    }

    /** The crews that work it. Where all are on call, those are the ones with a place. */
    StaffedShift staffed(Roster roster) {
        int[] working = roster.allOnCall() ? crews : onDuty(roster);
        return new StaffedShift(
                0,
                span(),
                IntStream.of(working).mapToObj(crew -> roster.crews[crew]).toList());
    }

    /** Its next revision, with the same crews and nothing drawn. It keeps the times of change only to tell the number of blocks. */
    RosterShift next() {
        RosterShift next = of(teamId, rosterId, number, span(), resultId);
        next.revision = revision + 1;
        next.absenceId = absenceId;
        next.onDuty = onDuty;
        next.bases = bases;
        next.changes = changes;
        return next;
    }

    static RosterShift of(UUID team, UUID roster, int number, Span span, UUID result) {
        RosterShift shift = new RosterShift();
        shift.teamId = team;
        shift.rosterId = roster;
        shift.number = number;
        shift.name = span.name();
        shift.startsAt = span.start();
        shift.endsAt = span.end();
        shift.resultId = result;
        shift.hold(Posts.NONE);
        return shift;
    }
}
