package dev.cordon.core.flow;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Turns decimals into whole numbers of a unit 10<sup>−exponent</sup>. A double is read to the 15 digits that it is sure
 * to hold, so 0.1 + 0.2 counts as 0.3.
 *
 * @param factor 10<sup>exponent</sup>
 * @param exact whether every number that the scale was made for is a whole number of units
 */
record DecimalScale(int exponent, double factor, boolean exact) {
    private static final double LARGEST_SUM = 0x1p59;
    private static final double NOISE = 1e-15;
    private static final double FEW_DIGITS = 1e14;
    private static final double MANY_UNITS = 1e13;
    private static final MathContext DIGITS = new MathContext(15);

    /**
     * The coarsest scale that holds the finite values exactly; failing that, the finest on which their sum stays well
     * inside a long.
     *
     * @param finestAnyway whether to take the finest scale at once, for numbers that are not known yet
     */
    static DecimalScale fitting(double[] values, boolean finestAnyway) {
        double sum = 0;
        for (double value : values) {
            sum += Double.isFinite(value) ? value : 0;
        }
        int finest = (int) Math.min(250, Math.floor(Math.log10(LARGEST_SUM) - Math.log10(sum)));
        int exponent = finestAnyway ? finest : Math.min(0, finest);
        double factor = Math.pow(10, exponent);
        for (double value : values) {
            while (Double.isFinite(value) && !isWhole(value * factor)) {
                if (exponent == finest) {
                    return new DecimalScale(exponent, factor, false);
                }
                factor = Math.pow(10, ++exponent);
            }
        }
        return new DecimalScale(exponent, factor, true);
    }

    /** Whether the scale serves for one more value: it is exact for that too, or the unit is negligible beside it. */
    boolean holds(double value) {
        return (exact && isWhole(value * factor)) || value * factor > MANY_UNITS;
    }

    private static boolean isWhole(double scaled) {
        return Math.abs(scaled - Math.rint(scaled)) <= NOISE * scaled;
    }

    /** A finite value in units, rounded down if it is not whole. */
    long floor(double value) {
        double scaled = value * factor;
        if (scaled >= FEW_DIGITS) {
            return new BigDecimal(value)
                    .round(DIGITS)
                    .scaleByPowerOfTen(exponent)
                    .setScale(0, RoundingMode.FLOOR)
                    .longValueExact();
        }
        return isWhole(scaled) ? Math.round(scaled) : (long) scaled;
    }

    double toDecimal(double units) {
        return units / factor;
    }

    /** The unit as a message would write it. */
    String unit() {
        return "1e" + -exponent;
    }
}
