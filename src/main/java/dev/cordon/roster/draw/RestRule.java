package dev.cordon.roster.draw;

import dev.cordon.format.Numbers;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.Span;
import dev.cordon.roster.pattern.WeeklyShift;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A crew works one shift at a time, and rests so many hours between two. The hours are real ones, also when the clocks change. */
public record RestRule(double hours) {
    public static final RestRule USUAL = new RestRule(11);
    private static final int MOST_HOURS = 168;
    private static final int MOST_DAYS_IN_A_ROW = 6;

    /** Reads the field {@code restHours}. */
    public static RestRule typed(@Nullable Double hours) {
        if (hours != null && !(hours >= 0 && hours <= MOST_HOURS)) {
            throw Refusal.invalid(
                    "restHours",
                    "The rest between two shifts cannot be %s hours. Give from 0 to %d."
                            .formatted(Numbers.format(hours), MOST_HOURS));
        }
        return hours == null ? USUAL : new RestRule(hours);
    }

    boolean allows(@Nullable Span earlier, @Nullable Span later) {
        return earlier == null
                || later == null
                || !later.start().isBefore(earlier.end().plusSeconds(Math.round(hours * 3600)));
    }

    /** A crew's two shifts that break the rule. */
    public record Breach(String crew, StaffedShift earlier, StaffedShift later) {}

    /** Each time that the rule is broken, in order of time. The shifts are in the order of their starts. */
    public List<Breach> breaches(List<StaffedShift> shifts) {
        Map<String, StaffedShift> last = new HashMap<>();
        List<Breach> breaches = new ArrayList<>();
        for (StaffedShift shift : shifts) {
            for (String crew : shift.crews()) {
                StaffedShift earlier = last.get(crew);
                if (earlier != null && !allows(earlier.span(), shift.span())) {
                    breaches.add(new Breach(crew, earlier, shift));
                }
                if (earlier == null
                        || earlier.span().end().isBefore(shift.span().end())) {
                    last.put(crew, shift);
                }
            }
        }
        return breaches;
    }

    /** Refuses the first breach, at the crews of the later shift's row. */
    public void require(List<StaffedShift> shifts, ZoneId zone) {
        breaches(shifts).stream().findFirst().ifPresent(breach -> {
            throw Refusal.invalid(
                    WeeklyShift.field(breach.later.row(), "crews"),
                    describe(breach, zone) + " Take the crew off one of them, or change their times.");
        });
    }

    public String describe(Breach breach, ZoneId zone) {
        Span earlier = breach.earlier.span();
        Span later = breach.later.span();
        double rest = Duration.between(earlier.end(), later.start()).toMinutes() / 60.0;
        return rest < 0
                ? "The crew \"%s\" is in two shifts at once: %s, and %s."
                        .formatted(breach.crew, earlier.text(zone), later.text(zone))
                : "The crew \"%s\" rests %s of the %s that it needs between %s, and %s."
                        .formatted(
                                breach.crew,
                                Wording.rounded(rest),
                                Wording.counted(hours, "hour"),
                                earlier.text(zone),
                                later.text(zone));
    }

    /** The crews that start a shift on seven days in a row. That breaks no rule here, and a planner should know it. */
    public static List<String> withoutDayOff(List<StaffedShift> shifts, ZoneId zone) {
        Map<String, Days> runs = new HashMap<>();
        Set<String> tired = new LinkedHashSet<>();
        for (StaffedShift shift : shifts) {
            LocalDate day = shift.span().day(zone);
            for (String crew : shift.crews()) {
                Days before = runs.get(crew);
                Days run =
                        new Days(before == null || before.last().plusDays(1).isBefore(day) ? day : before.first(), day);
                runs.put(crew, run);
                if (run.count() > MOST_DAYS_IN_A_ROW) {
                    tired.add(crew);
                }
            }
        }
        return List.copyOf(tired);
    }
}
