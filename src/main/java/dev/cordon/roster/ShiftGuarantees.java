package dev.cordon.roster;

import dev.cordon.planning.question.Guarantee;
import dev.cordon.platform.text.Wording;
import dev.cordon.result.OpenResult;
import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.Span;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each kind of shift of a roster or a week achieves, and when nothing is achieved.
 *
 * @param weakest a sentence that names the weakest shift; "" where there is nothing to compare
 * @param unguarded the hours without a shift, each like "22:00–06:00, every day"
 */
public record ShiftGuarantees(List<Line> lines, String weakest, List<String> unguarded) {
    private static final DateTimeFormatter WEEKDAY_TIME = DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH);
    private static final double TIE = 1e-9;

    /**
     * The shifts with one name, the same hours and one plan.
     *
     * @param posts the most crews that are at a post at one time
     * @param openShare the share of their time in which some place is open because its crew moves
     * @param withoutBreak the share of their duties that have no break
     */
    public record Line(
            String name,
            String clock,
            String days,
            int shifts,
            int crews,
            int posts,
            @Nullable UUID result,
            String guarantee,
            boolean afterAbsence,
            double openShare,
            double withoutBreak,
            boolean weakest) {
        /** In a word or two. */
        public String breaks() {
            return result == null || crews == 0
                    ? ""
                    : withoutBreak == 0
                            ? "Every crew"
                            : withoutBreak == 1
                                    ? "None"
                                    : "In %s of duties".formatted(Wording.percent(1 - withoutBreak));
        }
    }

    private record Kind(
            String name, String clock, int crews, @Nullable OpenResult result, boolean afterAbsence) {
        Optional<Guarantee> guarantee() {
            return Optional.ofNullable(result)
                    .map(OpenResult::answered)
                    .map(answered -> answered.presenter().guarantee(answered));
        }
    }

    static ShiftGuarantees of(OpenRoster roster) {
        return of(
                roster.shifts().stream()
                        .filter(shift -> !shift.deserted()
                                && !(shift.pending() && shift.row().endsAt.isBefore(Instant.now())))
                        .toList(),
                roster.row().days(),
                roster.row().zone(),
                false);
    }

    /**
     * Sums the shifts up.
     *
     * @param shifts in order of time. Those that start before the days only count against the unguarded hours
     * @param weekly whether the days stand for any week, so that no date is named
     */
    public static ShiftGuarantees of(List<Shift> shifts, Days days, ZoneId zone, boolean weekly) {
        Map<Kind, List<Shift>> kinds = shifts.stream()
                .filter(shift -> days.contains(shift.date()))
                .collect(Collectors.groupingBy(
                        shift -> new Kind(
                                shift.name(),
                                shift.clock(),
                                shift.onDuty().length,
                                shift.pending() ? null : shift.result(),
                                shift.row().revision > 0),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Guarantee> all = kinds.keySet().stream()
                .flatMap(kind -> kind.guarantee().stream())
                .toList();
        List<Line> lines = new ArrayList<>();
        kinds.forEach((kind, same) -> lines.add(new Line(
                kind.name,
                kind.clock,
                days.describe(same.stream().map(Shift::date).toList()),
                same.size(),
                kind.crews,
                kind.result == null ? 0 : kind.result.answered().crewsNeeded(),
                kind.result == null ? null : kind.result.row().id,
                kind.guarantee().map(Guarantee::text).orElse("Waits for its plan"),
                kind.afterAbsence,
                share(same, Shift::openMinutes, shift -> shift.row().span().minutes()),
                share(same, Shift::crewsWithoutBreak, shift -> shift.onDuty().length),
                kind.guarantee().filter(own -> isWeakest(own, all)).isPresent())));
        return new ShiftGuarantees(
                lines,
                weakest(lines, all),
                unguarded(shifts.stream().map(shift -> shift.row().span()).toList(), days, zone, weekly));
    }

    private static double share(List<Shift> shifts, ToIntFunction<Shift> part, ToIntFunction<Shift> whole) {
        return shifts.stream().mapToInt(part).sum()
                / (double) Math.max(1, shifts.stream().mapToInt(whole).sum());
    }

    /** Whether none that counts the same is weaker, and one is stronger. */
    private static boolean isWeakest(Guarantee own, List<Guarantee> all) {
        DoubleSummaryStatistics alike = all.stream()
                .filter(other -> other.measure().equals(own.measure()))
                .mapToDouble(Guarantee::strength)
                .summaryStatistics();
        double tie = TIE * (1 + Math.abs(own.strength()));
        return own.strength() <= alike.getMin() + tie && own.strength() < alike.getMax() - tie;
    }

    private static String weakest(List<Line> lines, List<Guarantee> all) {
        List<String> weakest = lines.stream()
                .filter(Line::weakest)
                .map(line -> "%s (%s)".formatted(line.name, line.days))
                .toList();
        String unlike = all.stream().map(Guarantee::measure).distinct().count() > 1
                ? " Guarantees that count different things are not compared."
                : "";
        return (weakest.isEmpty()
                        ? unlike
                        : "The weakest %s %s. An attacker picks the time too, so count on no more than that.%s"
                                .formatted(
                                        weakest.size() == 1 ? "shift is" : "shifts are",
                                        Wording.joined(weakest),
                                        unlike))
                .strip();
    }

    /** The days are taken to begin and end at the hour of the earliest shift, so that a night is not cut in two. */
    private static List<String> unguarded(List<Span> spans, Days days, ZoneId zone, boolean weekly) {
        LocalTime dawn = spans.stream()
                .map(span -> LocalTime.ofInstant(span.start(), zone))
                .min(Comparator.naturalOrder())
                .orElse(LocalTime.MIN);
        Instant end = days.last().plusDays(1).atTime(dawn).atZone(zone).toInstant();
        Instant covered = days.first().atTime(dawn).atZone(zone).toInstant();
        Map<String, List<Span>> gaps = new LinkedHashMap<>();
        for (Span next :
                Stream.concat(spans.stream(), Stream.of(new Span("", end, end))).toList()) {
            if (next.start().isAfter(covered)) {
                Span gap = new Span("", covered, next.start());
                gaps.computeIfAbsent(
                                isShort(gap) ? gap.clock(zone) : between(gap, WEEKDAY_TIME, zone),
                                key -> new ArrayList<>())
                        .add(gap);
            }
            covered = next.end().isAfter(covered) ? next.end() : covered;
        }
        List<String> texts = new ArrayList<>();
        gaps.forEach((clock, same) -> {
            if (isShort(same.get(0))) {
                // A gap that starts before the hour of the earliest shift falls on the day after one of the days.
                int later = LocalTime.ofInstant(same.get(0).start(), zone).isBefore(dawn) ? 1 : 0;
                Days named = new Days(days.first().plusDays(later), days.last().plusDays(later));
                texts.add(clock + ", "
                        + named.describe(same.stream().map(gap -> gap.day(zone)).toList()));
            } else if (weekly || (same.size() > 1 && same.size() >= days.count() / 7)) {
                texts.add(clock + ", every week");
            } else {
                same.forEach(gap -> texts.add(between(gap, DATE_TIME, zone)));
            }
        });
        return texts;
    }

    private static boolean isShort(Span gap) {
        return gap.minutes() < 24 * 60;
    }

    private static String between(Span gap, DateTimeFormatter format, ZoneId zone) {
        return format.format(gap.start().atZone(zone)) + " to "
                + format.format(gap.end().atZone(zone));
    }

    /** Whether crews move in any shift. */
    public boolean moves() {
        return lines.stream().anyMatch(line -> line.openShare > 0);
    }
}
