package dev.cordon.core.trips;

/** The named figures of an answer to {@code compliance}. */
public final class FareFigures {
    private FareFigures() {}

    /** The travellers who have a route, and the value if all of them were honest. */
    public static final String TRAVELLER_COUNT = "travellers";

    public static final String ALL_HONEST = "allHonest";

    /** The share of the table's travellers who have no route. */
    public static final String LEFT_OUT_SHARE = "leftOutShare";

    /** The share of travellers for whom paying is proved to cost no more than evading. */
    public static final String PAYING_SHARE = "payingShare";

    /** The fares and tolls of those travellers, and the fines of the others. */
    public static final String FARES = "expectedFares";

    public static final String FINES = "expectedFines";

    /** The share of travellers who are checked on their journey. */
    public static final String INSPECTED_SHARE = "inspectedShare";

    /** The value of the same crews with the same rate everywhere, and with rates in proportion to traffic. */
    public static final String EVEN_VALUE = "evenValue";

    public static final String TRAFFIC_VALUE = "trafficValue";

    /** How much more value the best plan found without the least rate has. */
    public static final String LEAST_RATE_COST = "leastRateCost";
}
