package dev.cordon.platform.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Numbers, times and lists, rounded for reading. Downloads do not round. */
public final class Wording {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);
    private static final DecimalFormatSymbols SYMBOLS = DecimalFormatSymbols.getInstance(Locale.ENGLISH);

    private Wording() {}

    /** Four significant digits, but never fewer than the whole part has. */
    public static String rounded(Number number) {
        double value = number.doubleValue();
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "unlimited";
        } else if (size < 1000 && value == (int) value) {
            return String.valueOf((int) value);
        } else if (size < 1e-6 || size >= 1e15) {
            return format("0.##E0").format(value).replace('E', 'e');
        } else if (size >= 1000) {
            return format("#,##0").format(size < 1e11 ? denoised(value) : BigDecimal.valueOf(value));
        }
        return format("#,##0.##########").format(denoised(value).round(new MathContext(4)));
    }

    /** A price, which never shows as 0.00 unless it is. */
    public static String twoDecimals(Number price) {
        double value = price.doubleValue();
        if (value > 0 && value < 0.005) {
            return "<0.01";
        }
        return Math.abs(value) < 1000 ? format("0.00").format(value) : rounded(price);
    }

    /** A probability to a tenth of a percent, which never shows as 0 or 100 unless it is. */
    public static String percent(Number probability) {
        double value = probability.doubleValue();
        if (value > 1e-12 && value < 0.0005) {
            return "<0.1%";
        } else if (value < 1 - 1e-9 && value >= 0.9995) {
            return ">99.9%";
        }
        return format("0.#").format(denoised(Math.max(0, value)).movePointRight(2)) + "%";
    }

    /** A share of a chart's width or height, as an SVG length. */
    public static String svgLength(Number share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share.doubleValue());
    }

    /** "1 link", "2,950 links". */
    public static String counted(Number count, String noun) {
        String plural = noun.endsWith("ch") || noun.endsWith("s") ? "es" : "s";
        return rounded(count) + " " + noun + (count.doubleValue() == 1 ? "" : plural);
    }

    public static String readable(Instant time) {
        return TIME.format(time);
    }

    /** "a", "a and b", "a, b and c". */
    public static String joined(List<String> parts) {
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    /** A constant as the API and the pages spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Halves round up. Two sums that differ only in their last bits are first made equal, so that they read the same. */
    private static BigDecimal denoised(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(12));
    }

    private static DecimalFormat format(String pattern) {
        DecimalFormat format = new DecimalFormat(pattern, SYMBOLS);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format;
    }
}
