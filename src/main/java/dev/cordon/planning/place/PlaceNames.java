package dev.cordon.planning.place;

import dev.cordon.core.graph.Graph;
import dev.cordon.format.NetworkData;
import dev.cordon.platform.text.Titles;
import java.text.Bidi;
import org.jspecify.annotations.Nullable;

/**
 * The one rule by which a place is named as a person would name it.
 *
 * <p>A node has its label, and a link its two ends with its line: "Bank → Shadwell (DLR)". On a road network, where
 * nodes have only numbers, both are named by their streets: "Carrer Major, between Avinguda Meritxell and Pont de París,
 * eastbound", or, away from named junctions, "CG-2, 350 m east of Carrer Major".
 */
final class PlaceNames {
    /** Of a label that goes into the name of another place, so that one long label cannot swell a million names. */
    private static final int LONGEST_PART = 150;

    private static final String LEFT_TO_RIGHT_MARK = "\u200E";

    private final NetworkData network;
    private final Graph graph;
    private final Ways ways;
    private final boolean inDegrees;
    private final @Nullable Junctions junctions;

    PlaceNames(NetworkData network) {
        this.network = network;
        this.graph = network.graph();
        this.ways = new Ways(network);
        this.inDegrees = network.hasLinkLabels() && network.inDegrees();
        boolean roads = network.hasLinkLabels() && (inDegrees || network.hasShapes() || ways.ranked());
        this.junctions = roads ? Junctions.in(network) : null;
    }

    String of(int element) {
        return element < graph.nodeCount() ? node(element) : link(element - graph.nodeCount());
    }

    /** Whether the element is named by its streets, and not by its label or its ends. */
    boolean byStreets(int element) {
        if (junctions == null) {
            return false;
        } else if (element < graph.nodeCount()) {
            return ownName(element).isEmpty();
        }
        int link = element - graph.nodeCount();
        return byStreets(graph.from(link)) || byStreets(graph.to(link));
    }

    /** The node's label, or an id without digits, which is a name already; otherwise "". */
    private String ownName(int node) {
        String label = network.nodeLabel(node);
        if (!label.isEmpty()) {
            return part(label);
        }
        String id = network.nodeId(node);
        return id.chars().anyMatch(Character::isDigit) ? "" : part(id);
    }

    private static String part(String text) {
        return text.length() <= LONGEST_PART ? text : Titles.fitted(text.substring(0, LONGEST_PART + 1), LONGEST_PART);
    }

    private String node(int node) {
        if (junctions == null || !byStreets(node)) {
            return network.nodeLabel(node).isEmpty() ? network.nodeId(node) : network.nodeLabel(node);
        } else if (junctions.landmark(node) == node) {
            return landmark(junctions, node, "");
        }
        String street = label(junctions.firstStreet(node));
        String where = near(junctions, Spot.of(network, node), street, node, node);
        if (street.isEmpty()) {
            return where.isEmpty() ? network.nodeId(node) : "Unnamed road" + where;
        }
        return street + where;
    }

    private String link(int link) {
        if (junctions != null && byStreets(graph.element(link))) {
            return road(junctions, link);
        }
        String line = ways.line(link);
        return beforeArrow(part(node(graph.from(link))))
                + (graph.twoWay(link) ? " ↔ " : " → ")
                + part(node(graph.to(link)))
                + (line.isEmpty() ? "" : " (" + line + ")");
    }

    /** Between two names that run from right to left, a screen would swap them and leave the arrow. A mark stops that. */
    static String beforeArrow(String name) {
        return Bidi.requiresBidi(name.toCharArray(), 0, name.length()) ? name + LEFT_TO_RIGHT_MARK : name;
    }

    private String road(Junctions junctions, int link) {
        String label = label(link);
        String road = label.isEmpty() ? ways.noun(link) : label;
        String start = crossing(junctions, graph.from(link), label);
        String end = crossing(junctions, graph.to(link), label);
        String heading = heading(link);
        if (!start.isEmpty() && !end.isEmpty() && !start.equals(end)) {
            return graph.twoWay(link) || !heading.isEmpty()
                    ? road + ", between " + start + " and " + end + heading
                    : road + ", from " + start + " to " + end;
        }
        String street = label.isEmpty() ? (start.isEmpty() ? end : start) : label;
        return road
                + (label.isEmpty() && !street.isEmpty() ? " off " + street : "")
                + near(junctions, Spot.of(network, graph.element(link)), street, graph.from(link), graph.to(link))
                + heading;
    }

    private String label(int link) {
        return link == Junctions.NONE ? "" : part(network.linkLabel(link));
    }

    /** What someone on this street comes to at the node, or "". */
    private String crossing(Junctions junctions, int node, String street) {
        String own = ownName(node);
        String first = label(junctions.firstStreet(node));
        return !own.isEmpty() && !own.equals(street)
                ? own
                : first.equals(street) ? label(junctions.secondStreet(node)) : first;
    }

    /** A landmark's name for someone on this street, which need not be said again. */
    private String landmark(Junctions junctions, int node, String street) {
        String first = label(junctions.firstStreet(node));
        String second = label(junctions.secondStreet(node));
        if (!ownName(node).isEmpty()) {
            return ownName(node);
        }
        return first.equals(street) ? second : second.equals(street) ? first : first + " / " + second;
    }

    /** Like ", 350 m east of Carrer Major", from the nearer landmark of two nodes; "" where they reach none. */
    private String near(Junctions junctions, @Nullable Spot spot, String street, int one, int other) {
        int landmark = junctions.landmark(one);
        if (landmark == Junctions.NONE) {
            return "";
        }
        Spot origin = Spot.of(network, landmark);
        Spot rival = Spot.of(network, junctions.landmark(other));
        if (!inDegrees || spot == null || origin == null) {
            return ", near " + landmark(junctions, landmark, street);
        } else if (rival != null && rival.metresTo(spot) < origin.metresTo(spot)) {
            landmark = junctions.landmark(other);
            origin = rival;
        }
        long tens = Math.round(origin.metresTo(spot) / 10);
        long tenths = Math.round(tens / 10.0);
        String distance = tens < 100 ? 10 * tens + " m" : tenths / 10 + "." + tenths % 10 + " km";
        return (tens < 2 ? ", at " : ", " + distance + " " + origin.directionTo(spot, 8) + " of ")
                + landmark(junctions, landmark, street);
    }

    /** Like ", eastbound" for a one-way road; "" where there is no one direction, or no north. */
    private String heading(int link) {
        Spot from = Spot.of(network, graph.from(link));
        Spot to = Spot.of(network, graph.to(link));
        return !inDegrees || graph.twoWay(link) || from == null || to == null || from.equals(to)
                ? ""
                : ", " + from.directionTo(to, 4) + "bound";
    }
}
