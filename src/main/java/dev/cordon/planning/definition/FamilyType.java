package dev.cordon.planning.definition;

import dev.cordon.platform.text.Wording;
import java.util.List;

/** What the adversary chooses from, as a scenario names it and as pages speak of it. */
public enum FamilyType {
    PATHS("Routes", "route", "Any way from a source to a target, as a smuggler or toll evader takes."),
    CHAINS(
            "Chains of steps",
            "chain",
            "A complete sequence of steps, where each link says that one comes before another."),
    ARBORESCENCES("Spreading trees", "tree", "One-way links that reach every node from a root, as a broadcast needs."),
    JOINS("Pairings", "pairing", "Links that connect some terminals in pairs, in either direction (T-joins)."),
    CUTS("One-way cuts", "cut", "All the links that lead into a part of the network which no link leaves."),
    SETS("Listed sets", "listed set", "One of the sets of nodes that the network lists."),
    TRIPS(
            "Travellers' trips",
            "route",
            "Many travellers, each with their own origin and destination, who pay or evade.");

    private final String label;
    private final String member;
    private final String help;

    FamilyType(String label, String member, String help) {
        this.label = label;
        this.member = member;
        this.help = help;
    }

    /** Its name in a scenario document. */
    public String key() {
        return Wording.word(this);
    }

    public String label() {
        return label;
    }

    /** What one member is called. */
    public String member() {
        return member;
    }

    public String help() {
        return help;
    }

    /** The fields that it takes beside {@code type}. */
    public List<String> fields() {
        return switch (this) {
            case PATHS -> List.of("sources", "targets");
            case ARBORESCENCES -> List.of("root");
            case JOINS -> List.of("terminals");
            case SETS -> List.of("ordered");
            case TRIPS -> List.of("table", "among", "hours");
            case CHAINS, CUTS -> List.of();
        };
    }

    public boolean madeOfNodes() {
        return followsLinks() || this == CHAINS || this == SETS;
    }

    /** Whether a member is a way through the network, of nodes and links in turn. */
    public boolean followsLinks() {
        return this == PATHS || this == TRIPS;
    }

    public boolean madeOfLinks() {
        return this != CHAINS && this != SETS;
    }
}
