package dev.cordon.format.internal.geometry;

import dev.cordon.format.internal.ReadLimits;
import java.util.Arrays;
import java.util.List;

/** Lines in the plane, each an array x0, y0, x1, y1 and so on. */
public final class Polylines {
    private Polylines() {}

    /** Collects the points of a line whose size is not known beforehand. */
    public static final class Builder {
        private double[] points = new double[8];
        private int size;

        public void add(double x, double y) {
            if (size == points.length) {
                ReadLimits.checkPoints(size / 2 + 1L);
                points = Arrays.copyOf(points, size + 2 * (size / 4));
            }
            points[size++] = x + 0.0;
            points[size++] = y + 0.0;
        }

        /** Adds the point unless the line ends there already. */
        public void moveTo(double x, double y) {
            if (size == 0 || points[size - 2] != x || points[size - 1] != y) {
                add(x, y);
            }
        }

        public boolean isEmpty() {
            return size == 0;
        }

        /** The line. A single point is given twice, so that there is a start and an end. */
        public double[] build() {
            if (size == 2) {
                add(points[0], points[1]);
            }
            return Arrays.copyOf(points, size);
        }
    }

    /** The length in the units of the coordinates. */
    public static double length(double[] line) {
        double length = 0;
        for (int at = 2; at < line.length; at += 2) {
            length += distance(line[at - 2], line[at - 1], line[at], line[at + 1]);
        }
        return length;
    }

    public static double distance(double x1, double y1, double x2, double y2) {
        return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    }

    /** How far along the segment from a to b, from 0 to 1, lies its point that is nearest to (x, y). */
    public static double nearest(double x, double y, double ax, double ay, double bx, double by) {
        double square = (bx - ax) * (bx - ax) + (by - ay) * (by - ay);
        return square > 0 ? Math.max(0, Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / square)) : 0;
    }

    public static double[] reversed(double[] line) {
        double[] reversed = new double[line.length];
        for (int at = 0; at < line.length; at += 2) {
            reversed[line.length - 2 - at] = line[at];
            reversed[line.length - 1 - at] = line[at + 1];
        }
        return reversed;
    }

    /** The parts one after another, as one line. */
    public static double[] joined(List<double[]> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Builder line = new Builder();
        for (double[] part : parts) {
            for (int at = 0; at < part.length; at += 2) {
                line.moveTo(part[at], part[at + 1]);
            }
        }
        return line.build();
    }
}
