package dev.cordon.map;

import dev.cordon.core.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Draws an order in levels, least nodes at the bottom. Sweeps up and down sort each level by the mean place of its
 * nodes' neighbours, which removes most crossings.
 */
final class HasseLayout {
    private static final int SWEEPS = 8;

    /** Up to this many arcs, nodes step aside from the arcs that pass their level. */
    private static final int TIDIED_UP_TO = 2_000;

    private final Digraph up;
    private final int[] level;
    private final List<List<Integer>> levels = new ArrayList<>();
    /** x runs from 0 to 1 until the end. */
    private final Points points;

    private HasseLayout(Digraph up) {
        this.up = up;
        this.level = new int[up.nodeCount()];
        this.points = new Points(up.nodeCount());
    }

    static Points of(Digraph hasse) {
        HasseLayout layout = new HasseLayout(hasse);
        Digraph down = hasse.reversed();
        layout.assignLevels(down);
        layout.levels.forEach(layout::spread);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int at = layout.levels.size() - 2; at >= 0; at--) {
                layout.sort(layout.levels.get(at), hasse);
            }
            for (int at = 1; at < layout.levels.size(); at++) {
                layout.sort(layout.levels.get(at), down);
            }
        }
        if (hasse.arcCount() <= TIDIED_UP_TO) {
            layout.stepAside();
        }
        double width = Math.max(1, layout.levels.size() - 1) * GraphLayout.ASPECT * 1.2;
        Arrays.setAll(layout.points.x, node -> layout.points.x[node] * width);
        Arrays.setAll(layout.points.y, node -> -layout.level[node]);
        return layout.points;
    }

    /** A node's level is the length of the longest chain below it. */
    private void assignLevels(Digraph down) {
        int[] waiting = new int[level.length];
        Arrays.setAll(waiting, node -> down.first(node + 1) - down.first(node));
        List<Integer> current = new ArrayList<>();
        for (int node = 0; node < level.length; node++) {
            if (waiting[node] == 0) {
                current.add(node);
            }
        }
        while (!current.isEmpty()) {
            levels.add(current);
            List<Integer> next = new ArrayList<>();
            for (int node : current) {
                for (int arc = up.first(node); arc < up.first(node + 1); arc++) {
                    if (--waiting[up.head(arc)] == 0) {
                        level[up.head(arc)] = levels.size();
                        next.add(up.head(arc));
                    }
                }
            }
            current = next;
        }
    }

    private void sort(List<Integer> nodes, Digraph towards) {
        for (int node : nodes) {
            double sum = 0;
            for (int arc = towards.first(node); arc < towards.first(node + 1); arc++) {
                sum += points.x[towards.head(arc)];
            }
            int degree = towards.first(node + 1) - towards.first(node);
            points.x[node] = degree == 0 ? points.x[node] : sum / degree;
        }
        nodes.sort(Comparator.comparingDouble(node -> points.x[node]));
        spread(nodes);
    }

    private void spread(List<Integer> nodes) {
        for (int at = 0; at < nodes.size(); at++) {
            points.x[nodes.get(at)] = (at + 0.5) / nodes.size();
        }
    }

    /** An arc that ran through a node would read as two arcs. */
    private void stepAside() {
        for (int node = 0; node < level.length; node++) {
            for (int arc = up.first(node); arc < up.first(node + 1); arc++) {
                int head = up.head(arc);
                for (int passed = level[node] + 1; passed < level[head]; passed++) {
                    double share = (double) (passed - level[node]) / (level[head] - level[node]);
                    clear(levels.get(passed), points.x[node] + share * (points.x[head] - points.x[node]));
                }
            }
        }
    }

    private void clear(List<Integer> nodes, double x) {
        double room = 0.15 / nodes.size();
        for (int node : nodes) {
            if (Math.abs(points.x[node] - x) < room) {
                points.x[node] = points.x[node] < x ? x - room : x + room;
            }
        }
    }
}
