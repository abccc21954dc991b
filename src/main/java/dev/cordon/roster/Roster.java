package dev.cordon.roster;

import dev.cordon.roster.pattern.Days;
import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The heading of one draw for a range of days. The database refuses any change to it or to its {@link RosterShift}s. */
@Entity
@Immutable
public class Roster extends Owned {
    public static final String SEEDED =
            "Seeded: anyone who knows the seed can reproduce this roster. Unfit for real use.";

    /** The result of its first row. Each shift names its own. */
    public UUID resultId;

    public UUID networkId;
    public UUID scenarioId;

    /** As it was given, or else the result's. */
    public String name;

    /** From 1 among the rosters of its scenario. */
    public int number;

    public LocalDate firstDay;
    public LocalDate lastDay;
    public String timeZone;
    public @Nullable Long seed;
    public String author;
    public int shiftCount;

    /** The crews' names. Without any, the roster says what each shift inspects but not who does. */
    public String[] crews = {};

    /** Null in a roster that has every crew on call in every shift, and so keeps no rest. */
    public @Nullable Double restHours;

    /** What was wrong or doubtful when it was drawn. */
    public String[] warnings = {};

    public boolean allOnCall() {
        return restHours == null;
    }

    public Days days() {
        return new Days(firstDay, lastDay);
    }

    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }

    public boolean seeded() {
        return seed != null;
    }

    public String title() {
        return name + ", roster " + number + (seeded() ? " (seeded)" : "");
    }
}
