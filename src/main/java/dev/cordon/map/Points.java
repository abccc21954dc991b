package dev.cordon.map;

import java.util.Arrays;

/** Points in the plane, changed in place while a layout is made. */
final class Points {
    /** Successive turns by this angle never line up, so they spread points evenly round a centre. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    final double[] x;
    final double[] y;

    Points(int count) {
        x = new double[count];
        y = new double[count];
    }

    int count() {
        return x.length;
    }

    double width() {
        return span(x);
    }

    double height() {
        return span(y);
    }

    double distance(int one, int other) {
        double dx = x[one] - x[other];
        double dy = y[one] - y[other];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Moves a point by the given length, in a direction that differs from point to point. */
    void nudge(int point, double length) {
        x[point] += length * StrictMath.cos(point * GOLDEN_ANGLE);
        y[point] += length * StrictMath.sin(point * GOLDEN_ANGLE);
    }

    /** Makes the least x and the least y 0. */
    void moveToOrigin() {
        double left = Arrays.stream(x).min().orElse(0);
        double top = Arrays.stream(y).min().orElse(0);
        Arrays.setAll(x, point -> x[point] - left);
        Arrays.setAll(y, point -> y[point] - top);
    }

    void scale(double factor) {
        Arrays.setAll(x, point -> x[point] * factor);
        Arrays.setAll(y, point -> y[point] * factor);
    }

    static double span(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }
}
