package dev.cordon.map.print;

import dev.cordon.core.graph.Graph;
import dev.cordon.format.NetworkData;
import dev.cordon.map.NodeLayout;
import dev.cordon.planning.place.Spot;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a network's elements lie on paper, in points from the lower left. */
public final class MapGeometry {
    /** Up to this many links, each is drawn on its own, with its direction. */
    public static final int MOST_DETAILED_LINKS = 150;

    private static final int MOST_SEGMENTS = 100_000;
    private static final double FINEST_GRID = 0.25;
    /** Above any cell, so that two make one number; no power of two, so that such numbers hash well. */
    private static final long PAIRING = 1_000_000_007;

    private static final double BETWEEN_PARALLELS = 13;
    private static final int PIECES_OF_A_CURVE = 16;

    private final NetworkData network;
    private final Graph graph;
    private final NodeLayout positions;
    private final Rectangle2D frame;
    private final Rectangle2D focus;
    private final double xScale;
    private final double yScale;
    private final int[] links;
    /** How far each link's middle lies to the side, so that parallel links can be told apart. */
    private final double[] bends;

    /** Fits {@code focus}, a part of the positions, into {@code frame}, less a padding that is twice as wide as high. */
    public MapGeometry(Extents extents, Rectangle2D focus, Rectangle2D frame, double padding) {
        this.network = extents.network();
        this.graph = network.graph();
        this.positions = extents.positions();
        this.frame = frame;
        this.focus = focus;
        double across = (frame.getWidth() - 4 * padding) / Math.max(1e-3, focus.getWidth());
        double up = (frame.getHeight() - 2 * padding) / Math.max(1e-3, focus.getHeight());
        // The proportions of a diagram mean nothing, so it may fill the paper.
        double stretch = positions.located() ? 1 : 2.5;
        this.xScale = Math.min(across, up * stretch);
        this.yScale = Math.min(up, across * stretch);
        double width = frame.getWidth() / xScale;
        double height = frame.getHeight() / yScale;
        this.links = extents.linksIn(
                new Rectangle2D.Double(focus.getCenterX() - width / 2, focus.getCenterY() - height / 2, width, height));
        this.bends = new double[detailed() ? graph.linkCount() : 0];
        IntStream.range(0, bends.length)
                .boxed()
                .collect(Collectors.groupingBy(link -> Map.entry(
                        Math.min(graph.from(link), graph.to(link)), Math.max(graph.from(link), graph.to(link)))))
                .values()
                .forEach(this::bendApart);
    }

    /** On the ground, a link and its way back stay one line. */
    private void bendApart(List<Integer> parallel) {
        int count = parallel.size();
        boolean opposite = count == 2
                && graph.from(parallel.get(0)) != graph.from(parallel.get(1))
                && parallel.stream().noneMatch(graph::twoWay);
        for (int at = 0; at < count && !(opposite && positions.located()); at++) {
            int link = parallel.get(at);
            double length = at(graph.from(link)).distance(at(graph.to(link)));
            bends[link] = (at - (count - 1) / 2.0)
                    * Math.min(BETWEEN_PARALLELS, length / 3 / count)
                    * (graph.from(link) < graph.to(link) ? 1 : -1);
        }
    }

    NetworkData network() {
        return network;
    }

    public Rectangle2D frame() {
        return frame;
    }

    /** Whether there are so few links that each is drawn on its own, with its direction. */
    public boolean detailed() {
        return graph.linkCount() <= MOST_DETAILED_LINKS;
    }

    /** Those of the links that may cross the frame which are chosen. */
    public int[] links(IntPredicate chosen) {
        return Arrays.stream(links).filter(chosen).toArray();
    }

    /** In the middle of the map; 0 unless the coordinates are degrees. */
    double metresAPoint() {
        return positions.metresAUnit(focus.getCenterY()) / xScale;
    }

    /** A node's position, or the middle of a link. */
    public Point2D at(int element) {
        return element >= graph.nodeCount()
                ? along(course(element - graph.nodeCount()), 0.5)
                : new Point2D.Double(x(positions.x(element)), y(positions.y(element)));
    }

    private double x(double position) {
        return frame.getCenterX() + (position - focus.getCenterX()) * xScale;
    }

    private double y(double position) {
        return frame.getCenterY() - (position - focus.getCenterY()) * yScale;
    }

    static Point2D along(double[] course, double share) {
        Spot spot = Spot.along(course, share);
        return new Point2D.Double(spot.x(), spot.y());
    }

    /** The points of a link, as x and y in turn. */
    double[] course(int link) {
        double[] line = positions.course(network, link);
        Arrays.setAll(line, at -> at % 2 == 0 ? x(line[at]) : y(line[at]));
        if (line.length > 4 || !detailed() || bends[link] == 0) {
            return line;
        }
        double right = Math.atan2(line[3] - line[1], line[2] - line[0]) - Math.PI / 2;
        double[] curve = new double[2 * PIECES_OF_A_CURVE + 2];
        for (int piece = 0; piece <= PIECES_OF_A_CURVE; piece++) {
            double share = piece / (double) PIECES_OF_A_CURVE;
            Point2D point = MapCanvas.beside(along(line, share), 4 * share * (1 - share) * bends[link], right);
            curve[2 * piece] = point.getX();
            curve[2 * piece + 1] = point.getY();
        }
        return curve;
    }

    /** These links within the frame, on a grid that is as fine as a bounded number of segments allows. */
    List<Line2D> segments(int[] chosen) {
        for (double grid = FINEST_GRID; ; grid *= 2) {
            Set<Long> segments = new LinkedHashSet<>();
            for (int at = 0; at < chosen.length && segments.size() <= MOST_SEGMENTS; at++) {
                addSegments(course(chosen[at]), grid, segments);
            }
            if (segments.size() <= MOST_SEGMENTS) {
                double step = grid;
                return segments.stream()
                        .<Line2D>map(
                                ends -> new Line2D.Double(point(ends / PAIRING, step), point(ends % PAIRING, step)))
                        .toList();
            }
        }
    }

    /** Bends that lie within a few cells of the last one drawn are passed over. */
    private void addSegments(double[] course, double grid, Set<Long> segments) {
        Point2D start = new Point2D.Double(course[0], course[1]);
        for (int at = 2; at < course.length; at += 2) {
            Point2D end = new Point2D.Double(course[at], course[at + 1]);
            if (at == course.length - 2 || start.distance(end) > 3 * grid) {
                if (frame.intersectsLine(new Line2D.Double(start, end))) {
                    long from = cell(pulledIn(start, end), grid);
                    long to = cell(pulledIn(end, start), grid);
                    segments.add(Math.min(from, to) * PAIRING + Math.max(from, to));
                }
                start = end;
            }
        }
    }

    /** Where a line that meets the frame enters it, coming from {@code end}. */
    private Point2D pulledIn(Point2D end, Point2D other) {
        double dx = other.getX() - end.getX();
        double dy = other.getY() - end.getY();
        double outX = Math.max(frame.getMinX() - end.getX(), end.getX() - frame.getMaxX());
        double outY = Math.max(frame.getMinY() - end.getY(), end.getY() - frame.getMaxY());
        double part = Math.max(outX > 0 ? outX / Math.abs(dx) : 0, outY > 0 ? outY / Math.abs(dy) : 0);
        return new Point2D.Double(end.getX() + part * dx, end.getY() + part * dy);
    }

    private static long cell(Point2D point, double grid) {
        return Math.round(point.getX() / grid) << 12 | Math.round(point.getY() / grid);
    }

    private static Point2D point(long cell, double grid) {
        return new Point2D.Double((cell >> 12) * grid, (cell & 0xFFF) * grid);
    }
}
