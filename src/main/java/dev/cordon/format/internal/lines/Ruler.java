package dev.cordon.format.internal.lines;

import dev.cordon.format.internal.CoordinateConversion;
import dev.cordon.format.internal.crs.CoordinateSystem;
import dev.cordon.format.internal.geometry.Degrees;
import dev.cordon.format.internal.geometry.Ground;
import dev.cordon.format.internal.geometry.Polylines;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Measures a layer in metres. Where its system is unknown and it is out of the range of degrees, its own unit stands in.
 *
 * @param xMetres the length of one unit of x at the layer's first point, which is good enough for short distances
 */
record Ruler(ToDoubleFunction<double[]> length, boolean inMetres, double xMetres, double yMetres) {

    static Ruler of(Mesh mesh, CoordinateConversion positions) {
        Vertices vertices = mesh.vertices;
        CoordinateSystem system =
                positions.systemFor(vertices.size(), vertices::x, vertices::y).orElse(null);
        boolean degrees = !positions.isNamed()
                && IntStream.range(0, vertices.size())
                        .allMatch(vertex -> Degrees.possible(vertices.x(vertex), vertices.y(vertex)));
        if (system == null && !degrees) {
            return new Ruler(Polylines::length, false, 1, 1);
        }
        ToDoubleFunction<double[]> length = system == null ? Ground::metres : line -> positions.metres(line, system);
        double x = vertices.x(0);
        double y = vertices.y(0);
        double step = system == null || system.isGeographic() ? 1e-5 : 1;
        return new Ruler(
                length,
                true,
                length.applyAsDouble(new double[] {x, y, x - Math.copySign(step, x), y}) / step,
                length.applyAsDouble(new double[] {x, y, x, y - Math.copySign(step, y)}) / step);
    }

    double length(double[] line) {
        return length.applyAsDouble(line);
    }
}
