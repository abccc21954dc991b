package dev.cordon.format;

import dev.cordon.format.internal.geometry.Ground;
import dev.cordon.format.internal.geometry.Polylines;

/** Measures the lines that {@link NetworkData#linkLine} gives: arrays of x0, y0, x1, y1 and so on. */
public final class Geometry {
    private Geometry() {}

    /** A line's length, in the units of its coordinates. */
    public static double length(double[] line) {
        return Polylines.length(line);
    }

    /** The distance in the plane. */
    public static double distance(double x1, double y1, double x2, double y2) {
        return Polylines.distance(x1, y1, x2, y2);
    }

    /** The distance on the ground between two longitudes and latitudes, within 0.6%. */
    public static double metres(double lon1, double lat1, double lon2, double lat2) {
        return Ground.metres(lon1, lat1, lon2, lat2);
    }

    public static double[] reversed(double[] line) {
        return Polylines.reversed(line);
    }
}
