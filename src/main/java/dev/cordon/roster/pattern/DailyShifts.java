package dev.cordon.roster.pattern;

import dev.cordon.platform.Refusal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A day's shifts by the wall clock of a time zone, earliest first. */
public record DailyShifts(ZoneId zone, List<Slot> slots) {
    public static final int MOST_SLOTS = 24;
    static final DailyShifts DEFAULT = new DailyShifts(
            ZoneId.of("UTC"),
            List.of(
                    new Slot("Early", "06:00", "14:00"),
                    new Slot("Late", "14:00", "22:00"),
                    new Slot("Night", "22:00", "06:00")));

    static final int LONGEST_NAME = 60;

    /** One shift of every day. */
    public record Slot(
            String name,
            @Schema(examples = "22:00") String start,

            @Schema(examples = "06:00", description = "If it is not after the start, it is on the next day.")
            String end) {}

    /** Refuses an unknown zone, and shifts without a name of their own or a time of day. */
    static DailyShifts checked(@Nullable String zone, @Nullable List<Slot> slots) {
        if (slots == null || slots.isEmpty() || slots.size() > MOST_SLOTS) {
            throw Refusal.invalid(
                    "shifts",
                    "There are %d shifts. Give from 1 to %d.".formatted(slots == null ? 0 : slots.size(), MOST_SLOTS));
        }
        List<Slot> checked = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Slot slot : slots) {
            int row = checked.size() + 1;
            String name = slot == null || slot.name() == null ? "" : slot.name().strip();
            if (slot == null || name.isEmpty() || name.length() > LONGEST_NAME || name.indexOf('\0') >= 0) {
                throw Refusal.invalid(
                        "shifts",
                        "Shift %d needs a name. Type one of up to %d characters.".formatted(row, LONGEST_NAME));
            } else if (!names.add(name)) {
                throw Refusal.invalid("shifts", "Two shifts are called \"%s\". Rename one.".formatted(name));
            }
            checked.add(new Slot(
                    name,
                    WallClock.typed(slot.start(), "shifts", "Shift %d: the start".formatted(row)),
                    WallClock.typed(slot.end(), "shifts", "Shift %d: the end".formatted(row))));
        }
        checked.sort(Comparator.comparing(Slot::start));
        return new DailyShifts(zone(zone), List.copyOf(checked));
    }

    /** The zones that a form offers, with the one that it has. */
    public static List<String> zonesWith(String chosen) {
        Stream<String> places = ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.contains("/") && !zone.startsWith("Etc/") && !zone.startsWith("SystemV/"));
        return Stream.concat(Stream.of("UTC", chosen), places)
                .distinct()
                .sorted()
                .toList();
    }

    public static ZoneId zone(@Nullable String id) {
        try {
            return ZoneId.of(id == null ? "" : id.strip());
        } catch (DateTimeException unknown) {
            throw Refusal.invalid(
                    "timeZone",
                    "There is no time zone \"%s\". Use a name such as Europe/Brussels."
                            .formatted(id == null ? "" : id));
        }
    }

    /** The shifts that start on these days, in order. One that a change of the clocks skips altogether is left out. */
    public List<Span> spans(Days days) {
        return days.stream()
                .flatMap(day -> slots.stream()
                        .flatMap(slot -> Span.on(day, slot.name(), slot.start(), slot.end(), zone).stream()))
                .toList();
    }
}
