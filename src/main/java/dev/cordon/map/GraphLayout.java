package dev.cordon.map;

import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Lays out a graph without coordinates: each connected part by {@link StressLayout}, and the parts in rows. */
final class GraphLayout {
    /** The width of a map over its height. */
    static final double ASPECT = 1.7;

    /** The room between parts, in links' lengths. */
    private static final double GAP = 1;

    private record Part(int[] nodes, Points points) {}

    private GraphLayout() {}

    static Points of(Graph graph) {
        List<Part> parts = parts(neighbours(graph));
        parts.sort(Comparator.comparingInt(part -> -part.nodes().length));
        double area = parts.stream()
                .mapToDouble(
                        part -> (part.points().width() + GAP) * (part.points().height() + GAP))
                .sum();
        double rowWidth = Math.sqrt(area * ASPECT);
        Points all = new Points(graph.nodeCount());
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (Part part : parts) {
            if (left > 0 && left + part.points().width() > rowWidth) {
                left = 0;
                top = bottom + GAP;
            }
            for (int at = 0; at < part.nodes().length; at++) {
                all.x[part.nodes()[at]] = left + part.points().x[at];
                all.y[part.nodes()[at]] = top + part.points().y[at];
            }
            left += part.points().width() + GAP;
            bottom = Math.max(bottom, top + part.points().height());
        }
        faceRight(graph, all);
        return all;
    }

    /** Each link as an arc in both directions, without loops. */
    static Digraph neighbours(Graph graph) {
        return Digraph.of(graph.nodeCount(), sink -> {
            for (int link = 0; link < graph.linkCount(); link++) {
                if (graph.from(link) != graph.to(link)) {
                    sink.add(graph.from(link), graph.to(link), link);
                    sink.add(graph.to(link), graph.from(link), link);
                }
            }
        });
    }

    private static List<Part> parts(Digraph neighbours) {
        int[] place = new int[neighbours.nodeCount()];
        Arrays.fill(place, -1);
        int[] queue = new int[place.length];
        List<Part> parts = new ArrayList<>();
        for (int start = 0; start < place.length; start++) {
            if (place[start] >= 0) {
                continue;
            }
            int count = 0;
            place[start] = count;
            queue[count++] = start;
            for (int at = 0; at < count; at++) {
                for (int arc = neighbours.first(queue[at]); arc < neighbours.first(queue[at] + 1); arc++) {
                    if (place[neighbours.head(arc)] < 0) {
                        place[neighbours.head(arc)] = count;
                        queue[count++] = neighbours.head(arc);
                    }
                }
            }
            int[] nodes = Arrays.copyOf(queue, count);
            Points points = StressLayout.of(within(neighbours, nodes, place), place.length);
            points.moveToOrigin();
            parts.add(new Part(nodes, points));
        }
        return parts;
    }

    private static Digraph within(Digraph neighbours, int[] nodes, int[] place) {
        return Digraph.of(nodes.length, sink -> {
            for (int node : nodes) {
                for (int arc = neighbours.first(node); arc < neighbours.first(node + 1); arc++) {
                    sink.add(place[node], place[neighbours.head(arc)], 0);
                }
            }
        });
    }

    /** Mirrors the drawing if its one-way links mostly lead to the left. */
    private static void faceRight(Graph graph, Points points) {
        double rightwards = 0;
        for (int link = 0; link < graph.linkCount(); link++) {
            rightwards += graph.twoWay(link) ? 0 : points.x[graph.to(link)] - points.x[graph.from(link)];
        }
        if (rightwards < 0) {
            Arrays.setAll(points.x, node -> -points.x[node]);
        }
    }
}
