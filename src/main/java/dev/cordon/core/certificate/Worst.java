package dev.cordon.core.certificate;

/** The largest violation seen so far, and where. NaN counts as infinite. */
final class Worst {
    private double amount;
    private int place = -1;

    void see(double violation, int where) {
        if (!(violation <= amount)) {
            amount = Double.isNaN(violation) ? Double.POSITIVE_INFINITY : violation;
            place = where;
        }
    }

    double amount() {
        return amount;
    }

    /** Where the largest violation was seen; -1 if there was none. */
    int place() {
        return place;
    }
}
