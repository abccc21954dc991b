package dev.cordon.map.print;

import dev.cordon.download.Lettering.Style;
import dev.cordon.download.Typeface;
import dev.cordon.format.Geometry;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.Ways;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plain network on paper: its roads and lines, their names, the scale and the credit for the data. */
public final class BaseMap {
    private static final int LONGEST_NAME = 34;
    private static final int RESERVED_POINTS = 24;
    private static final int[] COLOURS_BY_RANK = {0xCDD3D9, 0xAEB7BF, 0x98A3AD, 0x7D8994};
    private static final double[] WEIGHTS_BY_RANK = {0.7, 1, 1.6, 2.3};
    private static final int MOST_COLOURED_LINKS = 5000;
    private static final int MOST_NAMES_TRIED = 300;
    private static final Style SMALL = new Style(Typeface.REGULAR, 5.5f, MapCanvas.GREY);

    private record Street(String name, int rank, double[] course, double length) {}

    private final MapGeometry geometry;
    private final MapCanvas canvas;
    private final NetworkData network;
    private final ElementNames names;
    private final Ways ways;
    private final int[] links;
    private final double lineWidth;

    public BaseMap(MapGeometry geometry, MapCanvas canvas) {
        this.geometry = geometry;
        this.canvas = canvas;
        this.network = geometry.network();
        this.names = new ElementNames(network);
        this.ways = new Ways(network);
        this.links = geometry.links(link -> true);
        double spacing =
                Math.sqrt(geometry.frame().getWidth() * geometry.frame().getHeight() / Math.max(1, links.length));
        this.lineWidth = Math.max(0.2, Math.min(ways.ranked() ? 1.4 : 0.9, spacing / 12));
    }

    /** Draws every link, main roads heavier and last. A line's own colour lies on grey, since it may be pale. */
    public void roads() throws IOException {
        Map<String, int[]> colours = grouped(link -> links.length <= MOST_COLOURED_LINKS ? ways.colour(link) : "");
        colours.remove("");
        for (Map.Entry<Integer, int[]> rank : grouped(ways::rank).entrySet()) {
            draw(rank.getValue(), COLOURS_BY_RANK[rank.getKey()], lineWidth * WEIGHTS_BY_RANK[rank.getKey()]);
        }
        for (int[] line : colours.values()) {
            draw(line, COLOURS_BY_RANK[Ways.MAIN_ROAD], 1.7 * lineWidth);
        }
        for (Map.Entry<String, int[]> line : colours.entrySet()) {
            draw(line.getValue(), Integer.decode(line.getKey()), lineWidth);
        }
    }

    private <K extends Comparable<K>> Map<K, int[]> grouped(Function<Integer, K> key) {
        return Arrays.stream(links)
                .boxed()
                .collect(Collectors.groupingBy(
                        key,
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                group -> group.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())));
    }

    public void draw(int[] chosen, int colour, double width) throws IOException {
        canvas.pen(colour, width);
        for (Line2D segment : geometry.segments(chosen)) {
            canvas.line(segment.getP1(), segment.getP2());
        }
    }

    /** Shows which way a one-way link runs, if it is long enough for that. */
    public void arrow(int link, int colour, double size) throws IOException {
        double[] course = geometry.course(link);
        if (!network.graph().twoWay(link) && Geometry.length(course) > 4 * size) {
            Point2D tip = MapGeometry.along(course, 0.85);
            double angle = angle(MapGeometry.along(course, 0.83), tip);
            canvas.pen(colour, size / 6);
            canvas.line(tip, MapCanvas.beside(tip, -size, angle + 0.5));
            canvas.line(tip, MapCanvas.beside(tip, -size, angle - 0.5));
        }
    }

    private static double angle(Point2D from, Point2D to) {
        return Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
    }

    /** Names up to so many labelled nodes, from the middle outwards, and as many streets, the main ones first. */
    public void names(int most, Set<Integer> namedAlready) throws IOException {
        Rectangle2D frame = geometry.frame();
        List<Integer> stops = Arrays.stream(links)
                .flatMap(link ->
                        IntStream.of(network.graph().from(link), network.graph().to(link)))
                .filter(node -> !network.nodeLabel(node).isEmpty() && frame.contains(geometry.at(node)))
                .distinct()
                .boxed()
                .filter(node -> !namedAlready.contains(node))
                .sorted(Comparator.comparingDouble(
                        node -> geometry.at(node).distanceSq(frame.getCenterX(), frame.getCenterY())))
                .toList();
        // Among too many, those in the middle would be named for no reason.
        if (stops.size() <= 3 * most) {
            for (int node : stops) {
                dot(node, 1.3, MapCanvas.GREY);
            }
            for (int node : stops.subList(0, Math.min(most, stops.size()))) {
                name(node);
            }
        }
        nameStreets(most);
    }

    /** Marks a node, and keeps names off the mark. */
    void dot(int node, double radius, int colour) throws IOException {
        canvas.disc(geometry.at(node), radius, colour);
        canvas.reserve(geometry.at(node), radius);
    }

    /** Keeps names off a link. */
    void reserve(int link) {
        double[] course = geometry.course(link);
        for (int step = 0; step <= RESERVED_POINTS; step++) {
            canvas.reserve(MapGeometry.along(course, step / (double) RESERVED_POINTS), 1.2);
        }
    }

    /** Writes a node's name beside it, if there is room; its id, if the name cannot be printed. */
    public void name(int node) throws IOException {
        String name = Titles.fitted(names.brief(node), LONGEST_NAME);
        canvas.label(
                Typeface.prints(name) ? name : Titles.fitted("node " + names.id(node), LONGEST_NAME),
                geometry.at(node));
    }

    private void nameStreets(int most) throws IOException {
        List<Street> streets = Arrays.stream(links)
                .filter(link -> !network.linkLabel(link).isEmpty())
                .mapToObj(link -> {
                    double[] course = geometry.course(link);
                    return new Street(names.street(link), ways.rank(link), course, Geometry.length(course));
                })
                .filter(street -> !street.name().isEmpty() && street.length() > 10)
                .sorted(Comparator.comparingInt(Street::rank)
                        .thenComparingDouble(Street::length)
                        .reversed())
                .limit(MOST_NAMES_TRIED)
                .toList();
        Set<String> written = new HashSet<>();
        for (Street street : streets) {
            if (written.size() < most && !written.contains(street.name()) && name(street)) {
                written.add(street.name());
            }
        }
    }

    private boolean name(Street street) throws IOException {
        String text = Titles.fitted(street.name(), LONGEST_NAME);
        double reach = Math.min(0.5, 1.6 * text.length() / street.length());
        for (double share : new double[] {0.5, 0.25, 0.75}) {
            double first = Math.max(0, share - reach);
            double last = Math.min(1, share + reach);
            Point2D from = MapGeometry.along(street.course(), first);
            Point2D to = MapGeometry.along(street.course(), last);
            double upright = Math.IEEEremainder(angle(from, to), Math.PI);
            if (from.distance(to) > 0.9 * (last - first) * street.length()
                    && Typeface.prints(text)
                    && canvas.labelAlong(
                            text,
                            MapGeometry.along(street.course(), share),
                            upright,
                            lineWidth * WEIGHTS_BY_RANK[street.rank()])) {
                return true;
            }
        }
        return false;
    }

    /** A bar of a round length in the lower left, where the coordinates are degrees. */
    public void scale() throws IOException {
        Rectangle2D frame = geometry.frame();
        double longest = Math.min(80, frame.getWidth() / 3) * geometry.metresAPoint();
        if (longest >= 1) {
            double power = Math.pow(10, Math.floor(Math.log10(longest)));
            double metres = power * (longest >= 5 * power ? 5 : longest >= 2 * power ? 2 : 1);
            String text = metres < 1000 ? Wording.rounded(metres) + " m" : Wording.rounded(metres / 1000) + " km";
            Point2D start = new Point2D.Double(frame.getX() + 4, frame.getY() + 4.5);
            Point2D end = MapCanvas.beside(start, metres / geometry.metresAPoint(), 0);
            canvas.clear(new Rectangle2D.Double(
                    frame.getX(), frame.getY(), end.getX() - frame.getX() + canvas.width(text, SMALL) + 5, 9));
            canvas.pen(MapCanvas.GREY, 0.7);
            canvas.line(start, end);
            for (Point2D tick : List.of(start, end)) {
                canvas.line(MapCanvas.beside(tick, -1.8, Math.PI / 2), MapCanvas.beside(tick, 1.8, Math.PI / 2));
            }
            canvas.text(text, end.getX() + 3, frame.getY() + 2.5, SMALL);
        }
    }

    /** What the network's licence asks a map to say, in the lower right. */
    public void credit() throws IOException {
        if (!network.credit().isEmpty()) {
            Rectangle2D frame = geometry.frame();
            String text = Titles.fitted(network.credit(), 100);
            double width = canvas.width(text, SMALL) + 5;
            canvas.clear(new Rectangle2D.Double(frame.getMaxX() - width, frame.getY(), width, 9));
            canvas.text(text, frame.getMaxX() - width + 2.5, frame.getY() + 2.5, SMALL);
        }
    }
}
