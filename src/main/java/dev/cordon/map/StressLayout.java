package dev.cordon.map;

import dev.cordon.core.graph.Digraph;
import java.util.Arrays;

/**
 * Places the nodes of a connected graph so that distances in the plane follow distances along links.
 *
 * <p>Pivot MDS (Brandes and Pich) gives the shape and stress majorization refines it. In a small graph every node is a
 * pivot, which is the full stress model. In a large one a node heeds only its nearest nodes and a few pivots, each of
 * which stands for its region, so the work is linear in the size of the graph.
 */
final class StressLayout {
    private static final int ALL_PIVOTS_UP_TO = 500;
    private static final int MOST_PIVOTS = 60;
    private static final int FEWEST_PIVOTS = 12;
    private static final int NEAREST = 16;
    private static final int MOST_ROUNDS = 120;
    private static final int POWER_ROUNDS = 100;

    /** Limits on the whole network: distances held at once, and terms evaluated in all rounds. */
    private static final int DISTANCES = 5_000_000;

    private static final long TERMS = 60_000_000;

    private final Digraph graph;
    private final int size;
    private final int[] pivots;
    /** From each pivot to each node, in links. */
    private final int[][] distance;

    private final Points points;

    // The sums from which one node's next position comes.
    private double sumX;
    private double sumY;
    private double sumOfWeights;

    private StressLayout(Digraph graph, int pivotCount) {
        this.graph = graph;
        this.size = graph.nodeCount();
        this.pivots = new int[pivotCount];
        this.distance = new int[pivotCount][];
        this.points = new Points(size);
    }

    /**
     * @param graph connected, with an arc each way for each link
     * @param networkSize the nodes of all parts together, which share the effort
     */
    static Points of(Digraph graph, int networkSize) {
        int size = graph.nodeCount();
        if (size <= 2) {
            Points points = new Points(size);
            Arrays.setAll(points.x, node -> node);
            return points;
        }
        int affordable = Math.max(FEWEST_PIVOTS, DISTANCES / networkSize);
        int pivotCount = Math.min(affordable, size <= ALL_PIVOTS_UP_TO ? size : MOST_PIVOTS);
        StressLayout layout = new StressLayout(graph, pivotCount);
        layout.choosePivots();
        layout.project();
        layout.refine((int) Math.min(MOST_ROUNDS, TERMS / networkSize / (pivotCount + NEAREST)));
        return layout.points;
    }

    /** Each pivot is the node furthest from those before it. */
    private void choosePivots() {
        int[] nearest = new int[size];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        int[] queue = new int[size];
        int furthest = size - 1;
        for (int pivot = 0; pivot < pivots.length; pivot++) {
            pivots[pivot] = furthest;
            distance[pivot] = new int[size];
            search(furthest, distance[pivot], queue);
            for (int node = 0; node < size; node++) {
                nearest[node] = Math.min(nearest[node], distance[pivot][node]);
            }
            for (int node = 0; node < size; node++) {
                furthest = nearest[node] > nearest[furthest] ? node : furthest;
            }
        }
    }

    /** Searches breadth first until the queue is full, writing distances over zeros. Returns the nodes reached. */
    private int search(int start, int[] steps, int[] queue) {
        int count = 0;
        queue[count++] = start;
        for (int at = 0; at < count; at++) {
            for (int arc = graph.first(queue[at]); arc < graph.first(queue[at] + 1) && count < queue.length; arc++) {
                int next = graph.head(arc);
                if (next != start && steps[next] == 0) {
                    steps[next] = steps[queue[at]] + 1;
                    queue[count++] = next;
                }
            }
        }
        return count;
    }

    /** Projects the doubly centred squared distances on their two main axes, and scales a link to length 1. */
    private void project() {
        int count = Math.min(pivots.length, MOST_PIVOTS);
        double[] means = new double[count];
        Arrays.setAll(
                means,
                pivot -> Arrays.stream(distance[pivot])
                        .mapToDouble(steps -> (double) steps * steps)
                        .average()
                        .orElse(0));
        double[] row = new double[count];
        double[][] products = new double[count][count];
        for (int node = 0; node < size; node++) {
            centred(node, means, row);
            for (int one = 0; one < count; one++) {
                for (int other = 0; other < count; other++) {
                    products[one][other] += row[one] * row[other];
                }
            }
        }
        double[] first = mainAxis(products, new double[count]);
        double[] second = mainAxis(products, first);
        for (int node = 0; node < size; node++) {
            centred(node, means, row);
            points.x[node] = dot(row, first);
            points.y[node] = dot(row, second);
        }
        // Classical scaling stretches an axis by the root of its eigenvalue, and the projection by all of it.
        double flattening = Math.sqrt(Math.max(1e-6, points.height() / points.width()));
        Arrays.setAll(points.y, node -> points.y[node] / flattening);
        double length = 0;
        for (int node = 0; node < size; node++) {
            for (int arc = graph.first(node); arc < graph.first(node + 1); arc++) {
                length += points.distance(node, graph.head(arc));
            }
        }
        points.scale(graph.arcCount() / length);
        for (int node = 0; node < size; node++) {
            points.nudge(node, 0.1);
        }
    }

    private void centred(int node, double[] means, double[] row) {
        double sum = 0;
        for (int pivot = 0; pivot < row.length; pivot++) {
            row[pivot] = (double) distance[pivot][node] * distance[pivot][node] - means[pivot];
            sum += row[pivot];
        }
        for (int pivot = 0; pivot < row.length; pivot++) {
            row[pivot] -= sum / row.length;
        }
    }

    /** The leading eigenvector among those at right angles to a given one, by power iteration. */
    private static double[] mainAxis(double[][] matrix, double[] taken) {
        double[] axis = new double[matrix.length];
        double phase = dot(taken, taken);
        Arrays.setAll(axis, at -> StrictMath.sin(1 + phase + at * (at + 1.0)));
        double[] next = new double[axis.length];
        for (int round = 0; round < POWER_ROUNDS; round++) {
            Arrays.setAll(next, at -> dot(matrix[at], axis));
            double along = dot(next, taken);
            Arrays.setAll(next, at -> next[at] - along * taken[at]);
            double length = Math.sqrt(dot(next, next));
            Arrays.setAll(axis, at -> length > 0 ? next[at] / length : 0);
        }
        return axis;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int at = 0; at < one.length; at++) {
            sum += one[at] * other[at];
        }
        return sum;
    }

    private void refine(int rounds) {
        Digraph near = nearest(pivots.length == size ? 0 : NEAREST);
        double region = (double) size / pivots.length;
        for (int round = 0; round < rounds; round++) {
            for (int node = 0; node < size; node++) {
                sumX = 0;
                sumY = 0;
                sumOfWeights = 0;
                for (int arc = near.first(node); arc < near.first(node + 1); arc++) {
                    heed(node, near.head(arc), near.label(arc), 1);
                }
                for (int pivot = 0; pivot < pivots.length; pivot++) {
                    int steps = distance[pivot][node];
                    if (steps > 0) {
                        // A pivot close by stands only for the part of its region that is closer still.
                        heed(node, pivots[pivot], steps, Math.min(region, steps));
                    }
                }
                points.x[node] = sumX / sumOfWeights;
                points.y[node] = sumY / sumOfWeights;
            }
        }
    }

    /** Arcs from each node to those nearest to it, labelled with their distance. */
    private Digraph nearest(int count) {
        int[] steps = new int[size];
        int[] queue = new int[count + 1];
        return Digraph.of(size, sink -> {
            for (int node = 0; node < size; node++) {
                int reached = search(node, steps, queue);
                for (int at = 1; at < reached; at++) {
                    sink.add(node, queue[at], steps[queue[at]]);
                    steps[queue[at]] = 0;
                }
            }
        });
    }

    /** Adds the place where this node would be at the right distance from the other. */
    private void heed(int node, int other, int steps, double standsFor) {
        double weight = standsFor / steps / steps;
        double stretch = steps / Math.max(1e-9, points.distance(node, other));
        sumX += weight * (points.x[other] + stretch * (points.x[node] - points.x[other]));
        sumY += weight * (points.y[other] + stretch * (points.y[node] - points.y[other]));
        sumOfWeights += weight;
    }
}
