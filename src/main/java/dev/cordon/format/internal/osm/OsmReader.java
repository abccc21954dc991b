package dev.cordon.format.internal.osm;

import static dev.cordon.format.internal.text.Phrases.grouped;
import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOption;
import dev.cordon.format.internal.Pieces;
import dev.cordon.format.internal.Reading;
import dev.cordon.format.internal.geometry.Ground;
import dev.cordon.format.internal.geometry.Polylines;
import dev.cordon.format.internal.osm.Roads.Road;
import dev.cordon.format.internal.osm.Roads.Tags;
import dev.cordon.format.internal.store.NetworkDraft;
import java.io.IOException;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;

/** Makes a node of each junction and way end, and a link of each piece of a way between them. */
final class OsmReader {
    private final String name;
    private final Reading reading;
    private final NetworkDraft network;
    private final WayKinds kinds;
    private final Roads roads;
    private final BitSet junctions = new BitSet();

    /** For each point, its node's number plus one. */
    private final int[] nodes;

    OsmReader(String name, Extract extract, Reading reading) throws IOException {
        this.name = name;
        this.reading = reading;
        this.network = reading.network;
        String ways = reading.setting(ImportOption.WAYS, WayKinds.USUAL);
        String box = reading.setting(ImportOption.BOX, "");
        this.kinds = new WayKinds(ways);
        this.roads = new Roads(extract, kinds, box.isEmpty() ? null : Box.parse(box));
        this.nodes = new int[roads.pointCount()];
    }

    void read() {
        reading.positions.declareDegrees();
        network.credit(NetworkDraft.OSM_CREDIT);
        findJunctions();
        int cut = 0;
        for (Road road : roads.kept) {
            cut += add(road) ? 0 : 1;
        }
        boolean boxed = reading.options.has(ImportOption.BOX);
        if (network.linkCount() == 0) {
            throw new FormatException(
                    roads.missing() > 0
                            ? "its ways name nodes that it lacks. Export the ways together with their nodes."
                            : boxed
                                    ? "no way of the chosen kinds lies in the box. Check that box gives west, south, east and north, or choose other kinds (ways)."
                                    : "it has no way of the chosen kinds. Choose other kinds (ways), or another extract.");
        }
        if (cut > 0) {
            reading.warnings.add("%s: %s cut where %s the %s."
                    .formatted(
                            name,
                            cut == 1 ? "1 way was" : grouped(cut) + " ways were",
                            cut == 1 ? "it leaves" : "they leave",
                            boxed
                                    ? "box"
                                    : "extract, which lacks " + grouped(roads.missing())
                                            + " of the nodes on its ways"));
        }
        if (roads.repeated > 0) {
            reading.warnings.add("%s lists ways more than once. Each was read the first time only, which left out %s."
                    .formatted(name, grouped(roads.repeated)));
        }
        reading.setting(ImportOption.BOX, extent());
        Pieces.report(
                reading,
                "Small pieces are usual: some roads are reached only by other kinds of way, or from outside the extract.");
    }

    /** A point is a junction where a way starts, ends or is cut, and where it is passed a second time. */
    private void findJunctions() {
        BitSet seen = new BitSet();
        for (Road road : roads.kept) {
            int[] points = road.points();
            for (int at = 0; at < points.length; at++) {
                boolean before = at > 0 && roads.has(points[at - 1]);
                boolean after = at + 1 < points.length && roads.has(points[at + 1]);
                if (roads.has(points[at]) && (before || after)) {
                    if (!before || !after || seen.get(points[at])) {
                        junctions.set(points[at]);
                    }
                    seen.set(points[at]);
                }
            }
        }
    }

    /** Adds the pieces of a way, and says whether it was whole. */
    private boolean add(Road road) {
        int[] points = road.points();
        int direction = direction(road);
        boolean whole = true;
        int pieces = 0;
        int start = -1;
        for (int at = 0; at < points.length; at++) {
            if (!roads.has(points[at])) {
                whole = false;
                start = -1;
            } else if (junctions.get(points[at])) {
                if (start >= 0) {
                    pieces++;
                    link(pieces == 1 ? Long.toString(road.id()) : road.id() + "-" + pieces, road, start, at, direction);
                }
                start = at;
            }
        }
        return whole;
    }

    /** 1 along the way, -1 against it, and 0 for both. */
    private int direction(Road road) {
        Tags tags = road.tags();
        return switch (tags.oneway().toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1" -> 1;
            case "-1", "reverse" -> -1;
            case "no", "false", "0", "reversible", "alternating" -> 0;
            default -> {
                if (!tags.oneway().isEmpty()) {
                    reading.warnings.add(
                            name
                                    + ": these ways have an unknown value of oneway, so they were read as if they had none",
                            road.id() + " (" + quote(tags.oneway()) + ")");
                }
                boolean implied = tags.highway().equals("motorway")
                        || tags.junction().equals("roundabout")
                        || tags.junction().equals("circular");
                yield implied ? 1 : 0;
            }
        };
    }

    private void link(String id, Road road, int start, int end, int direction) {
        int[] points = road.points();
        double[] shape = new double[2 * (end - start + 1)];
        for (int at = start; at <= end; at++) {
            shape[2 * (at - start)] = roads.lon(points[at]);
            shape[2 * (at - start) + 1] = roads.lat(points[at]);
        }
        int first = node(points[start]);
        int last = node(points[end]);
        boolean back = direction < 0;
        int link = network.link(id, back ? last : first, back ? first : last, reading.twoWay(direction == 0));
        Tags tags = road.tags();
        double metres = Ground.metres(shape);
        double limit = kinds.limit(tags.maxspeed());
        double speed = Double.isNaN(limit) ? tags.usualSpeed() : limit;
        network.shapes.set(link, back ? Polylines.reversed(shape) : shape);
        network.linkLabel(link, tags.name().isEmpty() ? tags.ref() : tags.name())
                .linkCell(link, "length", Ground.toThousandths(metres))
                .linkCell(link, "minutes", Math.rint(metres * 0.06 / speed * 1e6) / 1e6);
        text(link, "highway", tags.highway());
        text(link, "railway", tags.railway());
        text(link, "ref", tags.ref());
        if (!Double.isNaN(limit)) {
            network.linkCell(link, "maxspeed", Ground.toThousandths(limit));
        }
        text(link, "junction", tags.junction());
        text(link, "access", tags.access());
        network.linkCell(link, "way", (double) road.id());
    }

    /** A column that no way has a value for is left out. */
    private void text(int link, String column, String value) {
        if (!value.isEmpty()) {
            network.linkCell(link, column, value);
        } else if (link == 0) {
            network.linkColumn(column).dropIfEmpty();
        }
    }

    private int node(int point) {
        if (nodes[point] == 0) {
            int node = network.node(Long.toString(roads.id(point)));
            network.position(node, roads.lon(point), roads.lat(point)).label(node, roads.name(point));
            nodes[point] = node + 1;
        }
        return nodes[point] - 1;
    }

    /** A box that would keep everything, from which the user can start. */
    private String extent() {
        DoubleSummaryStatistics lon = placedPoints().mapToDouble(roads::lon).summaryStatistics();
        DoubleSummaryStatistics lat = placedPoints().mapToDouble(roads::lat).summaryStatistics();
        return String.format(
                Locale.ROOT,
                "%.3f,%.3f,%.3f,%.3f",
                Math.max(-180, lon.getMin() - 0.001),
                Math.max(-90, lat.getMin() - 0.001),
                Math.min(180, lon.getMax() + 0.001),
                Math.min(90, lat.getMax() + 0.001));
    }

    private IntStream placedPoints() {
        return IntStream.range(0, roads.pointCount()).filter(roads::has);
    }
}
