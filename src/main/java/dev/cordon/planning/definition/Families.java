package dev.cordon.planning.definition;

import dev.cordon.core.family.Arborescences;
import dev.cordon.core.family.Chains;
import dev.cordon.core.family.Cuts;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Joins;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.trips.Fares;
import dev.cordon.format.NetworkData;
import dev.cordon.format.TripData;
import dev.cordon.planning.definition.Definition.FamilyChoice;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.NodeText;
import dev.cordon.platform.Refusal;
import java.util.List;
import java.util.stream.IntStream;

/** Makes the core's family from what a scenario says of it. */
public final class Families {
    private Families() {}

    /** Adds to the warnings what a trip table loses on this version of the network. */
    public static Family of(FamilyChoice choice, NetworkData network, TripSource tables, List<String> warnings) {
        if (!choice.table().isEmpty()) {
            TripData table = tables.get(choice.table()).data();
            Hours hours = choice.hours();
            if (hours != null) {
                warnings.addAll(hours.leftOut(table));
            }
            return trips(chosenHours(choice, table), network, warnings);
        }
        Graph graph = network.graph();
        ElementNames names = new ElementNames(network);
        return Refusal.blaming("family", () -> switch (choice.type()) {
            case PATHS ->
                Paths.of(
                        graph,
                        nodes(network, choice.sources(), "family.sources", "source"),
                        nodes(network, choice.targets(), "family.targets", "target"),
                        names);
            case CHAINS -> Chains.of(graph, names);
            case ARBORESCENCES ->
                Arborescences.of(graph, nodes(network, List.of(choice.root()), "family.root", "root")[0], names);
            case JOINS -> Joins.of(graph, nodes(network, choice.terminals(), "family.terminals", "terminal"), names);
            case TRIPS ->
                Fares.among(
                        graph,
                        choice.among().isEmpty()
                                ? IntStream.range(0, graph.nodeCount()).toArray()
                                : nodes(network, choice.among(), "family.among", "place"),
                        names);
            case CUTS -> Cuts.of(graph, names);
            case SETS ->
                ListedSets.of(
                        graph.elementCount(),
                        IntStream.range(0, network.setCount())
                                .mapToObj(network::setMembers)
                                .toArray(int[][]::new),
                        choice.ordered(),
                        names);
        });
    }

    /** The part of its table that the family counts. */
    public static TripData chosenHours(FamilyChoice choice, TripData table) {
        Hours hours = choice.hours();
        return hours == null ? table : Refusal.blaming("family.hours", () -> table.during(hours.from(), hours.until()));
    }

    private static Family trips(TripData table, NetworkData network, List<String> warnings) {
        return Refusal.blaming("family.table", () -> {
            TripData.Placed placed = table.on(network);
            warnings.addAll(placed.warnings());
            return Fares.family(network.graph(), placed.trips(), new ElementNames(network));
        });
    }

    /** The nodes with these ids. A refusal blames the field, and calls a node by its role. */
    public static int[] nodes(NetworkData network, List<String> ids, String field, String role) {
        if (ids.isEmpty()) {
            throw Refusal.invalid(field, "No %s is given. Name at least one node.".formatted(role));
        }
        int[] nodes = ids.stream().mapToInt(id -> NodeText.index(network, id)).toArray();
        for (int at = 0; at < nodes.length; at++) {
            if (nodes[at] < 0) {
                String example = network.nodeCount() == 0 ? "" : ", such as \"%s\"".formatted(network.nodeId(0));
                throw Refusal.invalid(
                        field,
                        "The %s \"%s\" is not a node of the network. Use a node's id%s."
                                .formatted(role, ids.get(at), example));
            }
        }
        return nodes;
    }
}
