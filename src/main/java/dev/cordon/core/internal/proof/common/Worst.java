package dev.cordon.core.internal.proof.common;

/** The largest violation seen so far, and where. NaN counts as infinite. */
public final class Worst {
    private double amount;
    private int place = -1;

    public void see(double violation, int where) {
        if (!(violation <= amount)) {
            amount = Double.isNaN(violation) ? Double.POSITIVE_INFINITY : violation;
            place = where;
        }
    }

    public double amount() {
        return amount;
    }

    /** Where the largest violation was seen; -1 if there was none. */
    public int place() {
        return place;
    }
}
