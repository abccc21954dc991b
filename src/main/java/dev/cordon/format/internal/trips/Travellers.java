package dev.cordon.format.internal.trips;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers of travellers as messages write them. */
public final class Travellers {
    private Travellers() {}

    /** To two decimals, since counts are often averages. */
    static String number(double count) {
        return count > 0 && count < 0.005 ? "less than 0.01" : format("#,##0.##", count);
    }

    /** Such as "1,870.48 travellers (0.4%)". */
    public static String withShare(double count, double total) {
        double percent = 100 * count / total;
        return "%s traveller%s (%s%%)"
                .formatted(number(count), count == 1 ? "" : "s", percent < 0.05 ? "under 0.1" : format("0.#", percent));
    }

    private static String format(String pattern, double value) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ENGLISH)).format(value);
    }
}
