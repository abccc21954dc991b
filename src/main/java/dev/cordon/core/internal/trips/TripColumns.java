package dev.cordon.core.internal.trips;

/** The names under which an answer to {@code compliance} stores its columns. */
public final class TripColumns {
    private TripColumns() {}

    /** By pair, in the family's order: what it costs to be honest. {@link #NO_ROUTE} for a pair that is left out. */
    public static final String HONEST = "honest";

    /** By pair: a proved lower bound on what it costs to evade. */
    public static final String EVADING = "evading";

    public static final double NO_ROUTE = -1;

    /** By element: the travellers who pass it under the plan, and those of them who evade. */
    public static final String TRAVELLERS = "travellers";

    public static final String EVADERS = "evaders";

    /** The proof of the value: the prices of risk, falling, under each of which one tree is grown from every origin. */
    public static final String SLOPES = "slopes";

    /**
     * The proof of the bound is a mix of routes. Each of some trees is grown under the costs plus its own surcharges,
     * which begin at its entry of this column.
     */
    public static final String SURCHARGE_START = "surchargeStart";

    public static final String SURCHARGE_ELEMENT = "surchargeElement";
    public static final String SURCHARGE = "surcharge";

    /** For each tree, where its pairs begin. They ascend, and a share of each takes the tree's route. The rest pay. */
    public static final String MIX_START = "mixStart";

    public static final String MIX_PAIR = "mixPair";
    public static final String MIX_SHARE = "mixShare";

    /** By element: the rates of the best plan found without the least rate. Only where there is a least rate. */
    public static final String FREE_RATES = "ratesWithoutLeast";

    /** Whether paying costs no more than evading, rounding aside. */
    public static boolean pays(double honest, double evading) {
        return honest <= evading * (1 + 1e-9);
    }
}
