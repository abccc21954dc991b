package dev.cordon.format.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a spreadsheet shows it: {@code 25%}, {@code $1,234.50} or {@code 1:05}.
 *
 * @param unit {@link #PERCENT}, {@link #DURATION} or the currency
 * @param number what stands beside the unit; a duration in minutes
 */
public record NumberWithUnit(String unit, Spelling number) {
    public static final String PERCENT = "%";
    public static final String DURATION = ":";

    private static final String CURRENCY = "(?:US|[ACR])?\\p{Sc}|EUR|USD|GBP|CHF";
    private static final Pattern BEFORE = Pattern.compile("(-?)(" + CURRENCY + ")\\h*(.+)");
    private static final Pattern AFTER = Pattern.compile("(.+?)\\h*(%|" + CURRENCY + ")");
    private static final Pattern CLOCK =
            Pattern.compile("(?:([0-9]{1,4}) days?,? )?([0-9]{1,5}):([0-5][0-9])(?::([0-5][0-9](?:\\.[0-9]+)?))?");
    private static final int LONGEST = 40;

    /** Null for any other text. */
    public static @Nullable NumberWithUnit of(String text) {
        if (text.length() > LONGEST || !mayBe(text)) {
            return null;
        }
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            double minutes = part(clock, 1) * 1440 + part(clock, 2) * 60 + part(clock, 3) + part(clock, 4) / 60;
            return new NumberWithUnit(DURATION, new Spelling(Spelling.Form.NEUTRAL, minutes));
        }
        Matcher before = BEFORE.matcher(text);
        Matcher after = AFTER.matcher(text);
        NumberWithUnit measure = before.matches()
                ? new NumberWithUnit(before.group(2), Spelling.of(before.group(1) + before.group(3)))
                : after.matches() ? new NumberWithUnit(after.group(2), Spelling.of(after.group(1))) : null;
        return measure != null && measure.number.isNumber() ? measure : null;
    }

    /** Spares most text the patterns: a measure has a digit at one end. */
    private static boolean mayBe(String text) {
        return !text.isEmpty()
                && (Character.isDigit(text.charAt(0))
                        || text.charAt(0) == '-'
                        || Character.isDigit(text.charAt(text.length() - 1)));
    }

    private static double part(Matcher clock, int group) {
        return clock.group(group) == null ? 0 : Double.parseDouble(clock.group(group));
    }
}
