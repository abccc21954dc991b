package dev.cordon.core.flow;

import static dev.cordon.core.flow.FlowNetwork.SINK;
import static dev.cordon.core.flow.FlowNetwork.SOURCE;
import static dev.cordon.core.flow.Forest.NONE;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.Both;
import java.util.Arrays;

/**
 * Gives the simplex a start near the optimum, by solving two halves of a large network side by side without the arcs
 * between them. Each node goes with the target that is nearest to it, so most routes stay within their half, and on a
 * grid about a third of the work is left for the whole network.
 */
final class Halves {
    /** With a smaller share of the nodes on one side, too little would be done side by side. */
    private static final double LEAST_SHARE = 0.3;

    /** Bits, so that the two ends of an arc between the halves give neither. */
    private static final byte FIRST = 1;

    private static final byte SECOND = 2;

    private final FlowNetwork network;
    /** The basis so far. Each half reads and writes only the entries of its own nodes and arcs. */
    private final int[] parentArc;

    private final long[] flow;
    /** By node; 0 for the source and the sink, which belong to both. */
    private final byte[] half;

    private Halves(FlowNetwork network, Basis empty) {
        this.network = network;
        parentArc = empty.parentArc();
        flow = empty.flow();
        half = new byte[network.nodeCount()];
    }

    /**
     * A better basis for the value, or the same one where the network does not divide well.
     *
     * @param empty taken over: a basis without flow, in which the source has no arc
     */
    static Basis improve(FlowNetwork network, Basis empty, long largestValue, long value, Monitor monitor) {
        Halves halves = new Halves(network, empty);
        if (!halves.divide()) {
            return empty;
        }
        Both<Long, Long> delivered = Both.of(
                network.arcCount(),
                () -> halves.solve(FIRST, largestValue, value, monitor),
                () -> halves.solve(SECOND, largestValue, value, monitor));
        long sum = delivered.first() + delivered.second();
        halves.parentArc[SOURCE] = sum > 0 ? network.arcCount() : NONE;
        return new Basis(halves.parentArc, halves.flow, sum);
    }

    /** The tree's first branches make one half and the rest the other. Says whether each has enough nodes, and a source. */
    private boolean divide() {
        int[] branch = branches();
        int[] size = new int[half.length];
        for (int node = SOURCE + 1; node < half.length; node++) {
            size[branch[node]]++;
        }
        int inFirst = 0;
        int dealt = 0;
        for (int top = SOURCE + 1; top < half.length; top++) {
            half[top] = dealt + size[top] / 2 < half.length / 2 ? FIRST : SECOND;
            dealt += size[top];
            inFirst += half[top] == FIRST ? size[top] : 0;
        }
        for (int node = SOURCE + 1; node < half.length; node++) {
            half[node] = half[branch[node]];
        }
        int fed = 0;
        for (int arc = 0; arc < network.arcCount(); arc++) {
            fed |= network.tail()[arc] == SOURCE ? half[network.head()[arc]] : 0;
        }
        return fed == (FIRST | SECOND) && Math.min(inFirst, dealt - inFirst) >= LEAST_SHARE * dealt;
    }

    /** For each node, the last one before the sink on its way up the tree. */
    private int[] branches() {
        int[] branch = new int[half.length];
        for (int node = SOURCE + 1; node < branch.length; node++) {
            int known = node;
            while (branch[known] == 0 && parent(known) != SINK) {
                known = parent(known);
            }
            branch[known] = branch[known] == 0 ? known : branch[known];
            for (int below = node; below != known; below = parent(below)) {
                branch[below] = branch[known];
            }
        }
        return branch;
    }

    private int parent(int node) {
        return parentArc[node] == NONE ? SINK : network.head()[parentArc[node]];
    }

    /** Solves one half, writes its nodes' and arcs' entries of the whole basis, and returns what it delivers. */
    private long solve(int which, long largestValue, long value, Monitor monitor) {
        int[] numbers = new int[half.length];
        int nodes = 0;
        for (int node = 0; node < half.length; node++) {
            numbers[node] = node <= SOURCE || half[node] == which ? nodes++ : NONE;
        }
        int[] arcs = arcsWithin(which);
        FlowNetwork part = new FlowNetwork(
                nodes, new int[arcs.length], new int[arcs.length], new long[arcs.length], new long[arcs.length]);
        int[] start = new int[nodes];
        Arrays.fill(start, NONE);
        for (int at = 0; at < arcs.length; at++) {
            int arc = arcs[at];
            part.tail()[at] = numbers[network.tail()[arc]];
            part.head()[at] = numbers[network.head()[arc]];
            part.cost()[at] = network.cost()[arc];
            part.capacity()[at] = network.capacity()[arc];
            if (parentArc[network.tail()[arc]] == arc) {
                start[part.tail()[at]] = at;
            }
        }
        NetworkSimplex simplex = new NetworkSimplex(part, new Basis(start, new long[arcs.length], 0), largestValue);
        simplex.solve(value, monitor);
        Basis best = simplex.basis();
        for (int at = 0; at < arcs.length; at++) {
            flow[arcs[at]] = best.flow()[at];
        }
        for (int node = SOURCE + 1; node < half.length; node++) {
            if (half[node] == which) {
                int arc = best.parentArc()[numbers[node]];
                parentArc[node] = arc == NONE ? NONE : arcs[arc];
            }
        }
        return best.delivered();
    }

    private int[] arcsWithin(int which) {
        int[] arcs = new int[network.arcCount()];
        int count = 0;
        for (int arc = 0; arc < arcs.length; arc++) {
            if ((half[network.tail()[arc]] | half[network.head()[arc]]) == which) {
                arcs[count++] = arc;
            }
        }
        return Arrays.copyOf(arcs, count);
    }
}
