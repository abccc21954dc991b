package dev.cordon.roster.pattern;

import dev.cordon.platform.text.JsonText;
import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import java.time.ZoneId;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The shifts that a team works each day and the crews that it has, as stored. */
@Entity
public class ShiftPattern extends Owned {
    public String timeZone;

    /** JSON: a list of {@link DailyShifts.Slot}. */
    public String shifts;

    /** The crews' names; none until the team gives them. */
    public String[] crews = {};

    /** Raised by each edit, so that an editor can be told of one that came between. */
    public int revision;

    /** Who made the latest edit. */
    public String editor;

    /** In the given time zone, if there is one and the team has never saved its own. */
    public DailyShifts daily(@Nullable ZoneId localZone) {
        return revision == 0 && localZone != null ? new DailyShifts(localZone, daily().slots()) : daily();
    }

    public DailyShifts daily() {
        DailyShifts.Slot[] slots = JsonText.read(shifts, DailyShifts.Slot[].class);
        return DailyShifts.checked(timeZone, slots == null ? null : Arrays.asList(slots));
    }
}
