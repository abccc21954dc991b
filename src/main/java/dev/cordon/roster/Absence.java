package dev.cordon.roster;

import dev.cordon.roster.pattern.Days;
import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A crew that cannot work the shifts of a roster that start on some days. It is never changed or taken back. */
@Entity
@Immutable
public class Absence extends Owned {
    public static final int LONGEST_REASON = 300;

    public UUID rosterId;

    /** By its index among the roster's crews. */
    public int crew;

    public LocalDate firstDay;
    public LocalDate lastDay;
    public String reason;
    public String author;

    public Days days() {
        return new Days(firstDay, lastDay);
    }
}
