package dev.cordon.planning.place;

import dev.cordon.format.Geometry;
import dev.cordon.format.NetworkData;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A point in a network's own coordinates. Distances and directions hold only where those are degrees. */
public record Spot(double x, double y) {
    private static final List<String> COMPASS =
            List.of("east", "north-east", "north", "north-west", "west", "south-west", "south", "south-east");

    /** A node's position, or the point halfway along a link; null without coordinates. */
    public static @Nullable Spot of(NetworkData network, int element) {
        if (element < network.nodeCount()) {
            return Double.isNaN(network.x(element)) ? null : new Spot(network.x(element), network.y(element));
        }
        double[] line = network.linkLine(element - network.nodeCount());
        return line.length == 0 ? null : along(line, 0.5);
    }

    /** The point a share of the way along a line, which is given as x and y in turn. */
    public static Spot along(double[] line, double share) {
        double rest = share * Geometry.length(line);
        int at = 2;
        for (; at < line.length - 2 && rest > step(line, at); at += 2) {
            rest -= step(line, at);
        }
        double part = step(line, at) > 0 ? Math.min(1, rest / step(line, at)) : 0;
        return new Spot(
                line[at - 2] + part * (line[at] - line[at - 2]), line[at - 1] + part * (line[at + 1] - line[at - 1]));
    }

    private static double step(double[] line, int at) {
        return Geometry.distance(line[at - 2], line[at - 1], line[at], line[at + 1]);
    }

    /** Latitude first and to about a metre, as a phone's map takes it. */
    public String degrees() {
        return String.format(Locale.ROOT, "%.5f, %.5f", y, x);
    }

    public double metresTo(Spot other) {
        return Geometry.metres(x, y, other.x, other.y);
    }

    /** The nearest of 4 or 8 points of the compass. */
    String directionTo(Spot other, int points) {
        double east = Math.IEEEremainder(other.x - x, 360) * Math.cos(Math.toRadians(y));
        long point = Math.round(Math.atan2(other.y - y, east) / (2 * Math.PI) * points);
        return COMPASS.get(Math.floorMod(point, points) * (COMPASS.size() / points));
    }
}
