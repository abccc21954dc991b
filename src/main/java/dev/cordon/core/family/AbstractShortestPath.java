package dev.cordon.core.family;

import dev.cordon.core.Cancellation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Finds a shortest path of an abstract network through its membership oracle (Matuschke, Algorithm 2 and Theorem 8).
 *
 * <p>As in Dijkstra's algorithm, the element e of least label is processed next. The oracle is asked for paths that
 * leave e's prefix, and each names a further element that can follow that prefix.
 *
 * <p>The paper labels such an element f with the length of its own prefix, and asks for f again from every later e.
 * Here it gets ψ(e) + γ(f), which is at least that length and is all that Lemma 9 needs. Labels are then processed in
 * ascending order, so a first label is final and f is never asked for again. Every call either labels an element or
 * ends the processing of one, which makes at most 2|E| + 2 calls in place of O(|E|²).
 */
final class AbstractShortestPath {

    /**
     * An element that has its label.
     *
     * @param length ψ
     * @param prefix [Q, e]: the elements up to this one on the path where it was found
     * @param order how many were labelled before it; of equal labels the latest goes first, which ends a search sooner
     */
    private record Label(double length, BitSet prefix, int order) {}

    private final AbstractNetwork network;
    private final double[] weights;
    private final double[] distances;
    private final BitSet unlabelled = new BitSet();
    private final PriorityQueue<Label> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Label::length).thenComparingInt(label -> -label.order()));
    private int labelled;
    private int[] best = new int[0];
    private double bestLength = Double.POSITIVE_INFINITY;

    private AbstractShortestPath(AbstractNetwork network, double[] weights) {
        this.network = network;
        this.weights = weights;
        this.distances = new double[network.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int element = 0; element < distances.length; element++) {
            unlabelled.set(element, Double.isFinite(weights[element]));
        }
    }

    /** Nothing if the network has no path. */
    static Optional<AbstractNetwork.ShortestPath> find(AbstractNetwork network, double[] weights) {
        return new AbstractShortestPath(network, weights).run();
    }

    private Optional<AbstractNetwork.ShortestPath> run() {
        queue.add(new Label(0, new BitSet(), labelled++)); // the paper's dummy first element s
        Label next = queue.poll();
        while (next != null && process(next)) {
            next = queue.poll();
        }
        if (best.length == 0) {
            return Optional.empty();
        }
        Arrays.setAll(distances, element -> Math.min(distances[element], bestLength));
        return Optional.of(new AbstractNetwork.ShortestPath(best, bestLength, distances));
    }

    /** Labels all that can follow a prefix. False once the best path is known to be shortest. */
    private boolean process(Label label) {
        BitSet allowed = (BitSet) unlabelled.clone();
        allowed.or(label.prefix());
        while (best.length == 0 || bestLength > label.length()) {
            Cancellation.checkpoint();
            Optional<int[]> found = network.pathWithin(allowed);
            if (found.isEmpty()) {
                return true;
            }
            int[] path = found.get();
            keepIfBest(path);
            BitSet prefix = new BitSet();
            int at = 0;
            while (at < path.length && label.prefix().get(path[at])) {
                prefix.set(path[at++]);
            }
            if (at == path.length) {
                return false; // the paper's dummy last element t gets the least label
            }
            int element = path[at];
            prefix.set(element);
            allowed.clear(element);
            unlabelled.clear(element);
            distances[element] = label.length();
            queue.add(new Label(label.length() + weights[element], prefix, labelled++));
        }
        return false;
    }

    private void keepIfBest(int[] path) {
        double length = 0;
        for (int element : path) {
            length += weights[element];
        }
        if (best.length == 0 || length < bestLength) {
            best = path;
            bestLength = length;
        }
    }
}
