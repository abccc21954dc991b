package dev.cordon.planning.place;

import dev.cordon.format.NetworkData;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How long each link looks on the map. It decides only between routes that are equally good for the adversary. */
public final class LinkLengths {
    private LinkLengths() {}

    /** By element, with 0 for nodes. Without coordinates every link counts 1; one whose end has none counts as the longest. */
    public static double[] of(NetworkData network) {
        boolean degrees = network.inDegrees();
        double[] lengths = IntStream.range(-network.nodeCount(), network.linkCount())
                .mapToDouble(link -> link < 0 ? 0 : straight(network, link, degrees))
                .toArray();
        double longest =
                Arrays.stream(lengths).filter(length -> length > 0).max().orElse(1);
        Arrays.setAll(lengths, element -> Double.isNaN(lengths[element]) ? longest : lengths[element]);
        return lengths;
    }

    private static double straight(NetworkData network, int link, boolean degrees) {
        int from = network.graph().from(link);
        int to = network.graph().to(link);
        double squeeze = degrees ? Math.cos(Math.toRadians((network.y(from) + network.y(to)) / 2)) : 1;
        return Math.hypot((network.x(from) - network.x(to)) * squeeze, network.y(from) - network.y(to));
    }
}
