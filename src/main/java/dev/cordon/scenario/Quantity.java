package dev.cordon.scenario;

import dev.cordon.core.problem.Quantities;

/** A number that a scenario puts on nodes or links. */
public enum Quantity {
    COST("cost", "Adversary's cost", "Free", "What the adversary pays to use it, such as a toll or a travel time."),
    CAPACITY("capacity", "Capacity", "Unlimited", "The most that can pass. 0 closes it."),
    INSPECTION_COST(
            "inspectionCost", "Inspection cost", "Cannot be inspected", "What you pay each time that you inspect it."),
    MARGINAL("marginal", "Inspection probability", "Never inspected", "How often it must be inspected, from 0 to 1."),
    DISCOUNT(
            "discount",
            "Discount",
            "No discount",
            "How much it lowers the chance with which a route through it must be caught, from 0 to 1.");

    private final String key;
    private final String label;
    private final String whenAbsent;
    private final String help;

    Quantity(String key, String label, String whenAbsent, String help) {
        this.key = key;
        this.label = label;
        this.whenAbsent = whenAbsent;
        this.help = help;
    }

    /** Its name in a scenario document. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** What it means to give no value. */
    public String whenAbsent() {
        return whenAbsent;
    }

    public String help() {
        return help;
    }

    /** The number that stands for no value. */
    double absent() {
        return this == CAPACITY || this == INSPECTION_COST ? Double.POSITIVE_INFINITY : 0;
    }

    /** The largest value that makes sense; infinite only where that means "no value". */
    double most() {
        return switch (this) {
            case CAPACITY, INSPECTION_COST -> Double.POSITIVE_INFINITY;
            case COST -> Double.MAX_VALUE;
            case MARGINAL, DISCOUNT -> 1;
        };
    }

    public double[] in(Quantities quantities) {
        return switch (this) {
            case COST -> quantities.cost();
            case CAPACITY -> quantities.capacity();
            case INSPECTION_COST -> quantities.inspectionCost();
            case MARGINAL -> quantities.marginal();
            case DISCOUNT -> quantities.discount();
        };
    }
}
