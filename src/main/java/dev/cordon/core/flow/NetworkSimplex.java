package dev.cordon.core.flow;

import static dev.cordon.core.flow.FlowNetwork.SINK;
import static dev.cordon.core.flow.FlowNetwork.SOURCE;
import static dev.cordon.core.flow.FlowNetwork.UNLIMITED;
import static dev.cordon.core.flow.Forest.NONE;

import dev.cordon.core.Monitor;

/**
 * Finds the flow of greatest profit when each unit from source to sink earns a given value: the minimum-cost
 * circulation with a return arc of cost −value. It is the primal network simplex on strongly feasible trees
 * (Cunningham, 1976), which cannot cycle. No path of unlimited arcs may cost less than the value.
 *
 * <p>The tree is rooted at the sink and is kept between solves, so a solve for a nearby value is short. A pivot costs the
 * length of its cycle plus about √n.
 *
 * <p>No flow is stored. An arc outside the tree is empty or full, as {@link Pricing} knows from the way it points, and
 * an arc of the tree has its room in both directions stored at its lower end.
 */
final class NetworkSimplex {
    private static final int PIVOTS_PER_CHECKPOINT = 256;

    private final FlowNetwork network;
    private final int returnArc;
    private final PotentialTree tree;
    private final Pricing arcs;

    /** By node, the arc to its parent; NONE where an unlimited arc too dear to pay stands in for one. */
    private final int[] parentArc;

    private final long[] roomUp;
    private final long[] roomDown;

    /**
     * The current pivot's cycle, as the lower ends of its tree arcs. First come those on which flow descends from the
     * apex to the entering arc, then those on which it climbs back. Both parts are listed from the entering arc up.
     */
    private final int[] cycle;

    private int descending;
    private int length;
    /** How much fits round the cycle, and the place in it of the arc that limits this; NONE for the entering arc. */
    private long amount;

    private int leaving;
    private long pivots;

    /** Takes the basis over. */
    NetworkSimplex(FlowNetwork network, Basis start, long largestValue) {
        this.network = network;
        returnArc = network.arcCount();
        int nodes = network.nodeCount();
        parentArc = start.parentArc();
        roomUp = new long[nodes];
        roomDown = new long[nodes];
        cycle = new int[nodes];
        int[] parents = new int[nodes];
        long[] costUp = new long[nodes];
        for (int node = 1; node < nodes; node++) {
            int arc = parentArc[node];
            if (arc == NONE) {
                roomUp[node] = UNLIMITED;
                costUp[node] = largestValue + 1;
            } else if (arc == returnArc) {
                roomUp[node] = start.delivered();
                roomDown[node] = UNLIMITED - start.delivered();
            } else {
                boolean pointsUp = network.tail()[arc] == node;
                parents[node] = pointsUp ? network.head()[arc] : network.tail()[arc];
                roomUp[node] = pointsUp ? capacity(arc) - start.flow()[arc] : start.flow()[arc];
                roomDown[node] = capacity(arc) - roomUp[node];
                costUp[node] = pointsUp ? network.cost()[arc] : -network.cost()[arc];
            }
        }
        tree = new PotentialTree(parents, costUp);
        arcs = new Pricing(tree, network);
        for (int arc = 0; arc < returnArc; arc++) {
            if (start.flow()[arc] > 0 && start.flow()[arc] == capacity(arc)) {
                arcs.pointFrom(arc, network.head()[arc]);
            }
        }
    }

    /** Makes the flow optimal for a value. If it is cancelled, it can be called again. */
    void solve(long value, Monitor monitor) {
        monitor.checkpoint();
        arcs.setCost(returnArc, -value);
        if (parentArc[SOURCE] == returnArc) {
            tree.move(SOURCE, SOURCE, SINK, value - tree.potential(SOURCE));
        }
        while (pivotOn()) {
            monitor.checkpoint();
            pivots += PIVOTS_PER_CHECKPOINT;
            // A solve takes about as many pivots as there are nodes, give or take a few times.
            monitor.report("Finding the flow", 0.05 + 0.75 * pivots / (pivots + parentArc.length));
        }
    }

    /**
     * Pivots until the next checkpoint, and says whether more may be needed. The monitor stays out of this loop, since
     * Java discards the compiled code around a call that meets a new kind of monitor.
     */
    private boolean pivotOn() {
        for (int pivot = 0; pivot < PIVOTS_PER_CHECKPOINT; pivot++) {
            int entering = arcs.next();
            if (entering == NONE) {
                return false;
            }
            int start = arcs.from(entering);
            int end = arcs.to(entering);
            findCycle(entering, start, end);
            sendRound();
            exchange(entering, start, end);
        }
        return true;
    }

    /** How much flows from source to sink. */
    long delivered() {
        return parentArc[SOURCE] == returnArc ? roomUp[SOURCE] : 0;
    }

    /** The present solution, with which this simplex must not go on. */
    Basis basis() {
        return new Basis(parentArc, flows(), delivered());
    }

    long[] flows() {
        long[] flows = new long[returnArc];
        for (int arc = 0; arc < returnArc; arc++) {
            flows[arc] = arcs.from(arc) == network.tail()[arc] ? 0 : capacity(arc);
        }
        for (int node = 1; node < parentArc.length; node++) {
            int arc = parentArc[node];
            if (arc != NONE && arc != returnArc) {
                flows[arc] = network.tail()[arc] == node ? roomDown[node] : roomUp[node];
            }
        }
        return flows;
    }

    /** What it costs to bring one more unit from a node to the sink. */
    long potential(int node) {
        return tree.potential(node);
    }

    private long capacity(int arc) {
        return arc == returnArc ? UNLIMITED : network.capacity()[arc];
    }

    /**
     * Of the arcs that limit the amount, the last one after the apex leaves, which keeps room on every way up the tree.
     * So only a descending arc can have none, and the nine pivots in ten that send nothing end at the first such arc.
     */
    private void findCycle(int entering, int start, int end) {
        boolean stopsAtOnce = start != SINK && roomDown[start] == 0 && tree.isLeaf(start);
        int apex = stopsAtOnce ? NONE : tree.apex(start, end);
        amount = capacity(entering);
        leaving = NONE;
        length = 0;
        for (int node = start; node != apex && amount > 0; node = tree.parent(node)) {
            if (roomDown[node] < amount) {
                amount = roomDown[node];
                leaving = length;
            }
            cycle[length++] = node;
        }
        descending = length;
        for (int node = end; node != apex && amount > 0; node = tree.parent(node)) {
            if (roomUp[node] <= amount) {
                amount = roomUp[node];
                leaving = length;
            }
            cycle[length++] = node;
        }
        if (amount > UNLIMITED / 2) {
            throw new IllegalStateException("A path without limit pays, so no flow is best.");
        }
    }

    private void sendRound() {
        for (int at = 0; amount > 0 && at < length; at++) {
            long upwards = at < descending ? -amount : amount;
            roomUp[cycle[at]] -= upwards;
            roomDown[cycle[at]] += upwards;
        }
    }

    /** Cuts the tree at the leaving arc, and hangs the part below it, nearly always the smaller, from the entering arc. */
    private void exchange(int entering, int start, int end) {
        if (leaving == NONE) {
            arcs.pointFrom(entering, end);
            return;
        }
        int oldTop = cycle[leaving];
        if (parentArc[oldTop] != NONE) {
            arcs.pointFrom(parentArc[oldTop], leaving < descending ? oldTop : tree.parent(oldTop));
        }
        long room = capacity(entering) - amount;
        if (leaving < descending) {
            turnOver(0, entering, room, amount);
            tree.move(oldTop, start, end, -arcs.gain());
        } else {
            turnOver(descending, entering, amount, room);
            tree.move(oldTop, end, start, arcs.gain());
        }
    }

    /** The arcs between the entering and the leaving one change ends: each now belongs to the node above. */
    private void turnOver(int first, int entering, long up, long down) {
        for (int at = leaving; at > first; at--) {
            parentArc[cycle[at]] = parentArc[cycle[at - 1]];
            roomUp[cycle[at]] = roomDown[cycle[at - 1]];
            roomDown[cycle[at]] = roomUp[cycle[at - 1]];
        }
        parentArc[cycle[first]] = entering;
        roomUp[cycle[first]] = up;
        roomDown[cycle[first]] = down;
    }
}
