package dev.cordon.roster.draw;

import dev.cordon.roster.pattern.Days;
import dev.cordon.roster.pattern.Span;
import dev.cordon.roster.pattern.WeeklyShift;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A shift of one day with its crews on duty, before any place is drawn.
 *
 * @param row the position of the row of the week that it comes from
 */
public record StaffedShift(int row, Span span, List<String> crews) {
    /** The shifts of a week's rows that start on these days, in order of time. */
    public static List<StaffedShift> ofRows(List<WeeklyShift> rows, Days days, ZoneId zone) {
        return IntStream.range(0, rows.size())
                .boxed()
                .flatMap(row -> rows.get(row)
                        .spans(days, zone)
                        .map(span -> new StaffedShift(row, span, rows.get(row).crews())))
                .sorted(Comparator.comparing(shift -> shift.span.start()))
                .toList();
    }

    /**
     * Staffs each shift with the rested crews that have worked least. A shift for which too few are rested is left out, since a place
     * without a crew would break the plan's guarantee.
     *
     * @param spans in order of time
     * @param before shifts that the crews have worked before these
     * @param after shifts that they will work after these, in order of time
     */
    public static List<StaffedShift> inTurn(
            List<Span> spans,
            List<String> crews,
            int needed,
            RestRule rule,
            List<StaffedShift> before,
            List<StaffedShift> after) {
        Map<String, Span> next = new HashMap<>();
        after.forEach(shift -> shift.crews.forEach(crew -> next.putIfAbsent(crew, shift.span)));
        Map<String, Span> last = new HashMap<>();
        before.forEach(shift -> shift.crews.forEach(crew -> last.put(crew, shift.span)));
        Map<String, Integer> worked = new HashMap<>();
        List<StaffedShift> shifts = new ArrayList<>();
        for (Span span : spans) {
            Set<String> chosen = crews.stream()
                    .filter(crew -> rule.allows(last.get(crew), span) && rule.allows(span, next.get(crew)))
                    .sorted(Comparator.comparingInt((String crew) -> worked.getOrDefault(crew, 0))
                            .thenComparing(crew -> Optional.ofNullable(last.get(crew))
                                    .map(Span::end)
                                    .orElse(Instant.MIN)))
                    .limit(needed)
                    .collect(Collectors.toSet());
            if (chosen.size() == needed) {
                chosen.forEach(crew -> {
                    last.put(crew, span);
                    worked.merge(crew, 1, Integer::sum);
                });
                shifts.add(new StaffedShift(
                        0, span, crews.stream().filter(chosen::contains).toList()));
            }
        }
        return shifts;
    }

    /** How many times the crews of one shift it takes to staff all these. */
    public static int groupsNeeded(List<Span> spans, RestRule rule) {
        List<Span> lastOfGroup = new ArrayList<>();
        for (Span span : spans) {
            lastOfGroup.stream()
                    .filter(last -> rule.allows(last, span))
                    .findFirst()
                    .ifPresent(lastOfGroup::remove);
            lastOfGroup.add(span);
        }
        return lastOfGroup.size();
    }
}
