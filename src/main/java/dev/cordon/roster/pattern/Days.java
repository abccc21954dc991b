package dev.cordon.roster.pattern;

import dev.cordon.platform.Refusal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The days from the first to the last, with both. */
public record Days(LocalDate first, LocalDate last) {
    public static final int MOST = 366;
    public static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);
    public static final DateTimeFormatter SHORT_DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final int MOST_NAMED = 4;

    /** Reads the fields {@code from} and {@code to}. */
    public static Days typed(@Nullable String from, @Nullable String to) {
        Days days = new Days(day("from", from), day("to", to));
        if (days.count() < 1) {
            throw Refusal.invalid(
                    "to", "The last day, %s, is before the first, %s. Swap them.".formatted(days.last, days.first));
        }
        return days;
    }

    /** The same, for as many days as one roster may have. */
    public static Days ofRoster(@Nullable String from, @Nullable String to) {
        Days days = typed(from, to);
        if (days.count() > MOST) {
            throw Refusal.invalid(
                    "to", "That is %d days. Draw up to %d days in one roster.".formatted(days.count(), MOST));
        }
        return days;
    }

    public static LocalDate day(String field, @Nullable String typed) {
        String text = typed == null ? "" : typed.strip();
        try {
            LocalDate day = LocalDate.parse(text);
            if (day.getYear() >= 1970 && day.getYear() < 3000) {
                return day;
            }
        } catch (DateTimeParseException malformed) {
            // Refused below.
        }
        throw Refusal.invalid(
                field, "%s: \"%s\" is not a day from 1970 to 2999. Write it like 2027-03-31.".formatted(field, text));
    }

    public long count() {
        return ChronoUnit.DAYS.between(first, last) + 1;
    }

    public Stream<LocalDate> stream() {
        return first.datesUntil(last.plusDays(1));
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    public boolean overlaps(Days other) {
        return !first.isAfter(other.last) && !other.first.isAfter(last);
    }

    public String text() {
        return DAY.format(first) + (first.equals(last) ? "" : " to " + DAY.format(last));
    }

    /** Some of these days in few words: by their weekdays where that names just them, and otherwise by their dates. */
    public String describe(Collection<LocalDate> some) {
        Set<DayOfWeek> weekdays = some.stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet());
        List<LocalDate> sorted = some.stream().distinct().sorted().toList();
        if (sorted.size() == count() && count() > 1) {
            return "every day";
        } else if (count() >= 7
                && stream()
                        .filter(day -> weekdays.contains(day.getDayOfWeek()))
                        .toList()
                        .equals(sorted)) {
            return weekdays(weekdays);
        }
        List<String> runs = runs(sorted, (one, next) -> one.plusDays(1).equals(next), SHORT_DAY::format);
        return runs.size() <= MOST_NAMED
                ? String.join(", ", runs)
                : "%d days from %s to %s"
                        .formatted(
                                sorted.size(),
                                SHORT_DAY.format(sorted.get(0)),
                                SHORT_DAY.format(sorted.get(sorted.size() - 1)));
    }

    private static String weekdays(Set<DayOfWeek> days) {
        return String.join(
                ", ", runs(days.stream().sorted().toList(), (one, next) -> one.plus(1) == next, Days::weekday));
    }

    /** Like "Mon". */
    public static String weekday(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    private static <T> List<String> runs(List<T> sorted, BiPredicate<T, T> follows, Function<T, String> name) {
        List<String> runs = new ArrayList<>();
        for (int start = 0, end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size() || !follows.test(sorted.get(end - 1), sorted.get(end))) {
                String between = end - start == 2 ? " and " : " to ";
                runs.add(name.apply(sorted.get(start))
                        + (end - start == 1 ? "" : between + name.apply(sorted.get(end - 1))));
                start = end;
            }
        }
        return runs;
    }
}
