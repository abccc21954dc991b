package dev.cordon.roster.draw;

import dev.cordon.core.Cancellation;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.graph.ShortestPaths;
import dev.cordon.format.Column;
import dev.cordon.format.Geometry;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.Spot;
import dev.cordon.platform.Lazy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Estimates how long a crew takes from one place to another, by the quickest way along the links. It is for one thread. */
public final class TravelTimes {
    private static final double METRES_A_MINUTE = 500;

    /** Where nothing says how long a move takes. */
    private static final int USUAL_MINUTES = 15;

    private static final int MOST_KEPT = 20_000_000;

    /** What the estimates rest on, the best first. */
    private enum Basis {
        MINUTES,
        DISTANCE,
        OTHER_COLUMN,
        NONE
    }

    private final NetworkData network;
    private final Graph graph;
    private final ElementNames names;
    private final int[] places;
    private final Lazy<double[]> weights = new Lazy<>(this::weigh);
    private final Lazy<Digraph> oneWay = new Lazy<>(() -> arcs(false));
    private final Lazy<Digraph> bothWays = new Lazy<>(() -> arcs(true));
    private final Map<Integer, float[]> rows = new HashMap<>();
    private final Basis basis;

    /** For moves among these elements. */
    public TravelTimes(NetworkData network, IntStream places) {
        this.network = network;
        this.graph = network.graph();
        this.names = new ElementNames(network);
        this.places = places.sorted().distinct().toArray();
        this.basis = basis(network);
    }

    private static Basis basis(NetworkData network) {
        if (column(network, "minutes").isPresent()) {
            return Basis.MINUTES;
        } else if (network.inDegrees()) {
            return Basis.DISTANCE;
        }
        return otherColumn(network).isPresent() ? Basis.OTHER_COLUMN : Basis.NONE;
    }

    private static Optional<Column> otherColumn(NetworkData network) {
        return column(network, "free_flow_time").or(() -> column(network, "time"));
    }

    private static Optional<Column> column(NetworkData network, String name) {
        return network.linkColumns().stream()
                .filter(column -> column.numeric() && column.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Whether the network says how far apart its places are. */
    public static boolean areKnown(NetworkData network) {
        return basis(network) == Basis.MINUTES || basis(network) == Basis.DISTANCE;
    }

    /** What the estimates on this network assume. */
    public static String assumption(NetworkData network) {
        String leftOut = " Traffic, waiting and packing up are not counted.";
        return switch (basis(network)) {
            case MINUTES -> "A move takes the quickest way by the network's column “minutes”." + leftOut;
            case DISTANCE ->
                "A move takes the shortest way at 30 km/h, since the network has no column “minutes”." + leftOut;
            case OTHER_COLUMN ->
                "A move takes the quickest way by the network's column “%s”, which is taken to be in minutes.%s"
                        .formatted(otherColumn(network).orElseThrow().name(), leftOut);
            case NONE ->
                "Every move is taken to last %d minutes, since the network has no column “minutes” and no longitudes and latitudes."
                        .formatted(USUAL_MINUTES);
        };
    }

    /** Rounded up, and at least 1 between two different places. */
    int minutes(int from, int to) {
        if (names.post(from) == names.post(to)) {
            return 0;
        }
        return basis == Basis.NONE ? USUAL_MINUTES : (int) Math.max(1, Math.ceil(effort(from, to) - 1e-3));
    }

    /** What the crews' travel is kept least in: minutes, or links where the network gives none. */
    double effort(int from, int to) {
        if (rows.size() > MOST_KEPT / places.length) {
            rows.clear();
        }
        return from == to ? 0 : rows.computeIfAbsent(from, this::from)[Arrays.binarySearch(places, to)];
    }

    /** One-way links are obeyed, unless a place can be reached in no other way, as at the edge of a map. */
    private float[] from(int place) {
        int start = names.post(place);
        double[] lawful = distances(oneWay.get(), start, false);
        Lazy<double[]> any = new Lazy<>(() -> distances(bothWays.get(), start, true));
        float[] row = new float[places.length];
        for (int at = 0; at < row.length; at++) {
            int end = names.post(places[at]);
            double between = nearest(lawful, end, false);
            between = Double.isFinite(between) ? between : nearest(any.get(), end, true);
            row[at] = end == start
                    ? 0
                    : (float) (Double.isFinite(between) ? half(start) + between + half(end) : apart(start, end));
        }
        return row;
    }

    private double[] distances(Digraph arcs, int place, boolean anyWay) {
        return new ShortestPaths(
                        arcs,
                        ends(place, true, anyWay),
                        weights.get(),
                        Double.POSITIVE_INFINITY,
                        Cancellation.monitor())
                .arrivals();
    }

    private double nearest(double[] distances, int place, boolean anyWay) {
        return IntStream.of(ends(place, false, anyWay))
                .mapToDouble(node -> distances[node])
                .min()
                .orElseThrow();
    }

    /** The nodes by which a crew leaves a place, or comes to it. */
    private int[] ends(int place, boolean leaving, boolean anyWay) {
        int link = place - graph.nodeCount();
        if (link < 0) {
            return new int[] {place};
        } else if (anyWay || graph.twoWay(link)) {
            return IntStream.of(graph.from(link), graph.to(link)).distinct().toArray();
        }
        return new int[] {leaving ? graph.to(link) : graph.from(link)};
    }

    /** A crew stands in the middle of a link. */
    private double half(int place) {
        return weights.get()[place] / 2;
    }

    /** For two places that no links join. */
    private double apart(int start, int end) {
        Spot one = Spot.of(network, start);
        Spot other = Spot.of(network, end);
        return one == null || other == null || !network.inDegrees()
                ? USUAL_MINUTES
                : one.metresTo(other) / METRES_A_MINUTE;
    }

    private Digraph arcs(boolean anyWay) {
        return Digraph.of(graph.nodeCount(), sink -> {
            for (int link = 0; link < graph.linkCount(); link++) {
                sink.add(graph.from(link), graph.to(link), graph.element(link));
                if (anyWay || graph.twoWay(link)) {
                    sink.add(graph.to(link), graph.from(link), graph.element(link));
                }
            }
        });
    }

    /** By element. A link that lacks a time or a length counts as an average one. */
    private double[] weigh() {
        Optional<Column> given = basis == Basis.DISTANCE
                ? Optional.empty()
                : column(network, "minutes").or(() -> otherColumn(network));
        double[] links = IntStream.range(0, graph.linkCount())
                .mapToDouble(link -> given.isPresent()
                        ? given.get().number(link)
                        : basis == Basis.NONE ? 1 : metres(link) / METRES_A_MINUTE)
                .toArray();
        DoublePredicate known = minutes -> minutes >= 0 && minutes < 1e6;
        double average = Arrays.stream(links).filter(known).average().orElse(1);
        return IntStream.range(-graph.nodeCount(), links.length)
                .mapToDouble(link -> link < 0 ? 0 : known.test(links[link]) ? links[link] : average)
                .toArray();
    }

    private double metres(int link) {
        double[] line = network.linkLine(link);
        double metres = line.length == 0 ? Double.NaN : 0;
        for (int at = 2; at < line.length; at += 2) {
            metres += Geometry.metres(line[at - 2], line[at - 1], line[at], line[at + 1]);
        }
        return metres;
    }
}
