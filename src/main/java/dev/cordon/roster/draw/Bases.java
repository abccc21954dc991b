package dev.cordon.roster.draw;

import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.NodeText;
import dev.cordon.planning.place.Spot;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Titles;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the node at which a crew starts and ends its shift. */
public final class Bases {
    private static final Pattern POSITION = Pattern.compile("(-?\\d{1,2}\\.\\d+)\\s*[,; ]\\s*(-?\\d{1,3}\\.\\d+)");
    private static final int FURTHEST_METRES = 5000;

    private Bases() {}

    /** The node with this id, label or name, or the one nearest to a latitude and longitude. */
    public static int node(NetworkData network, String typed, String field) {
        String text = typed.strip();
        int node = network.elementIndex(text);
        node = node >= 0 && node < network.nodeCount()
                ? node
                : network.nodeIndex(new NodeText(network, field).id(text));
        Matcher position = POSITION.matcher(text);
        if (node >= 0) {
            return node;
        } else if (position.matches() && network.inDegrees()) {
            return nearest(
                    network,
                    new Spot(Double.parseDouble(position.group(2)), Double.parseDouble(position.group(1))),
                    field);
        }
        ElementNames names = new ElementNames(network);
        return IntStream.range(0, network.nodeCount())
                .filter(candidate -> names.title(candidate).equalsIgnoreCase(text))
                .findAny()
                .orElseThrow(() -> Refusal.invalid(
                        field,
                        "The base \"%s\" is not a node of the network. Give a node's name or id%s."
                                .formatted(
                                        Titles.fitted(text, 80),
                                        network.inDegrees()
                                                ? ", or a latitude and longitude like 60.170, 24.941"
                                                : "")));
    }

    private static int nearest(NetworkData network, Spot spot, String field) {
        int nearest = -1;
        double least = FURTHEST_METRES;
        for (int node = 0; node < network.nodeCount(); node++) {
            Spot other = Spot.of(network, node);
            if (other != null && other.metresTo(spot) < least) {
                least = other.metresTo(spot);
                nearest = node;
            }
        }
        if (nearest < 0) {
            throw Refusal.invalid(
                    field,
                    "The base %s is more than 5 km from the network. Write the latitude first."
                            .formatted(spot.degrees()));
        }
        return nearest;
    }
}
