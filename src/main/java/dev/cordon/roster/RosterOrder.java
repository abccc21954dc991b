package dev.cordon.roster;

import dev.cordon.roster.draw.RestRule;
import dev.cordon.roster.draw.StaffedShift;
import dev.cordon.roster.pattern.Days;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What to draw.
 *
 * @param scenario among whose rosters it is numbered; null for that of the first row's result
 * @param name null for the name of the first row's result
 * @param shifts in order of time, each with the position of its row
 */
public record RosterOrder(
        @Nullable UUID scenario,
        @Nullable String name,
        Days days,
        ZoneId zone,
        RestRule rest,
        @Nullable Long seed,
        List<Row> rows,
        List<StaffedShift> shifts) {
    /**
     * What a row's shifts are drawn from.
     *
     * @param bases by crew, what names the node at which it starts and ends
     */
    public record Row(UUID result, int blocks, Map<String, String> bases) {}

    /** The crews in the order in which they are first named. */
    List<String> crews() {
        return shifts.stream()
                .sorted(Comparator.comparingInt(StaffedShift::row))
                .flatMap(shift -> shift.crews().stream())
                .distinct()
                .toList();
    }
}
