package dev.cordon.archive;

import dev.cordon.job.Job;
import dev.cordon.network.Network;
import dev.cordon.network.NetworkVersion;
import dev.cordon.result.Result;
import dev.cordon.roster.Absence;
import dev.cordon.roster.Roster;
import dev.cordon.roster.RosterNotes;
import dev.cordon.roster.RosterShift;
import dev.cordon.roster.pattern.ShiftPattern;
import dev.cordon.roster.week.Week;
import dev.cordon.scenario.Scenario;
import dev.cordon.sweep.Sweep;
import dev.cordon.sweep.SweepPoint;
import dev.cordon.team.Activity;
import dev.cordon.team.Owned;
import dev.cordon.trip.TripTable;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;

/**
 * The tables that an archive holds, each after those that it refers to.
 *
 * <p>A row is its entity's fields, so a new field travels by itself, and an older archive gives it its initial value. To
 * rename or drop a field, keep reading its old name. A new table is simply absent from older archives.
 */
enum ArchiveTable {
    NETWORK(Network.class),
    NETWORK_VERSION(NetworkVersion.class),
    TRIP_TABLE(TripTable.class),
    SCENARIO(Scenario.class),
    JOB(Job.class),
    RESULT(Result.class),
    SWEEP(Sweep.class),
    SWEEP_POINT(SweepPoint.class),
    SHIFT_PATTERN(ShiftPattern.class),
    ROSTER(Roster.class),
    ABSENCE(Absence.class),
    ROSTER_SHIFT(RosterShift.class),
    ROSTER_NOTES(RosterNotes.class),
    WEEK(Week.class),
    ACTIVITY(Activity.class);

    /** The tables with a team that are left out on purpose: those that let someone in, and imports not yet saved. */
    static final Set<String> LEFT_OUT = Set.of("membership", "login", "invitation", "share_link", "network_upload");

    private final Class<? extends Owned> entity;

    ArchiveTable(Class<? extends Owned> entity) {
        this.entity = entity;
    }

    Class<? extends Owned> entity() {
        return entity;
    }

    /** Its name in the database and in the manifest. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String file() {
        return "tables/" + key() + ".jsonl";
    }

    static String networkFile(UUID version) {
        return "networks/" + version + ".json";
    }

    static String tripsFile(UUID table) {
        return "trips/" + table + ".json";
    }

    static String answerFile(UUID result) {
        return "answers/" + result + ".json";
    }
}
