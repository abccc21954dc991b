package dev.cordon.planning.definition;

/** A number that belongs to the question as a whole. */
public enum Parameter {
    CREWS("crews", "Crews", "How many places you can staff in one shift."),
    ROUTER_VALUE("routerValue", "Value of a delivery", "What the adversary earns for each unit that gets through."),
    INTERDICTOR_VALUE("interdictorValue", "Value of a seizure", "What you earn for each unit that you stop."),
    GAIN("gain", "Attacker's gain", "What an attempt brings the attacker, before their costs."),
    PENALTY("penalty", "Penalty", "What being caught costs the attacker. At least the gain."),
    BUDGET(
            "budget",
            "Budget",
            "The most to spend on average. With every inspection cost 1, it is the average number of checkpoints."),
    FARE(
            "fare",
            "Fare",
            "What a trip costs, where the trip table gives no fare. Leave it empty if there are only tolls."),
    FINE("fine", "Fine", "What an evader who is caught pays, on average. At least the fare."),
    LEAST_RATE(
            "leastRate",
            "Least rate",
            "The share of shifts in which every place is inspected at least, such as 0.01. Leave it empty for none.");

    private final String key;
    private final String label;
    private final String help;

    Parameter(String key, String label, String help) {
        this.key = key;
        this.label = label;
        this.help = help;
    }

    /** Its name in a scenario document's {@code question}. */
    public String key() {
        return key;
    }

    /** Its path in a scenario document, and its name in the form. */
    public String field() {
        return "question." + key;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** Whether it is an amount in the scenario's currency. */
    public boolean money() {
        return this != CREWS && this != LEAST_RATE;
    }

    /** Whether it counts something, from 1. */
    public boolean whole() {
        return this == CREWS;
    }
}
