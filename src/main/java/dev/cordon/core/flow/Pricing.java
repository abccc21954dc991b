package dev.cordon.core.flow;

import static dev.cordon.core.flow.FlowNetwork.SINK;
import static dev.cordon.core.flow.FlowNetwork.SOURCE;
import static dev.cordon.core.flow.Forest.NONE;

import java.math.BigInteger;

/**
 * Chooses the arc that enters the simplex tree: the next one whose gain is above a <em>bar</em>. The bar rises with
 * each arc found and falls with each block scanned, so it settles where about one arc in forty passes it.
 *
 * <p>Each arc is kept pointing the way in which it has room, so a full arc is turned round and its cost negated. An arc
 * is then worth entering exactly if its gain is positive, and arcs of the tree, whose gain is 0, need no mark.
 *
 * <p>Blocks are small and taken in a scattered order, because neighbouring arcs tend to share one cause of their gain:
 * entering one after the other takes up to three times the pivots. The blocks are stored in that order, so that memory
 * is read straight through. An arc's <em>slot</em> is its place there.
 */
final class Pricing {
    private static final int BLOCK = 32;
    private static final double RISE = 1.03;
    private static final double FALL = 0.977;
    /** The bar is at least this share of the last gain, which lifts it off 0. */
    private static final double LEAST_SHARE = 0.1;

    private static final double GOLDEN_SECTION = 0.618;

    private final PotentialTree tree;
    /** By slot. A slot without an arc that has room holds a loop, which never gains. */
    private final int[] from;

    private final int[] to;
    private final long[] cost;

    /** The first slot of each block in the arcs' order, and the first arc of each in the slots' order. */
    private final int[] firstSlot;

    private final int[] firstArc;
    private int scannedTo;

    private final double fall;
    private double bar;
    private long gain;

    /** Starts with the network's arcs empty, and after them one more from its sink back to its source. */
    Pricing(PotentialTree tree, FlowNetwork network) {
        this.tree = tree;
        int count = network.arcCount() + 1;
        int blocks = count / BLOCK + 1;
        // On a small network the bar still falls to a thousandth in one round.
        fall = Math.min(FALL, Math.pow(1e-3, 1.0 / blocks));
        firstSlot = new int[blocks];
        firstArc = new int[blocks];
        from = new int[blocks * BLOCK];
        to = new int[from.length];
        cost = new long[from.length];
        int stride = (int) (GOLDEN_SECTION * blocks);
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(blocks)).equals(BigInteger.ONE)) {
            stride++;
        }
        for (int turn = 0, block = 0; turn < blocks; turn++) {
            block = (block + stride) % blocks;
            firstSlot[block] = turn * BLOCK;
            firstArc[turn] = block * BLOCK;
            copyBlock(network, firstArc[turn], firstSlot[block]);
        }
        from[slot(count - 1)] = SINK;
        to[slot(count - 1)] = SOURCE;
    }

    private void copyBlock(FlowNetwork network, int arc, int slot) {
        for (int at = 0; at < Math.min(BLOCK, network.arcCount() - arc); at++) {
            from[slot + at] = network.tail()[arc + at];
            to[slot + at] = network.capacity()[arc + at] == 0 ? from[slot + at] : network.head()[arc + at];
            cost[slot + at] = network.cost()[arc + at];
        }
    }

    private int slot(int arc) {
        return firstSlot[arc / BLOCK] + arc % BLOCK;
    }

    int from(int arc) {
        return from[slot(arc)];
    }

    int to(int arc) {
        return to[slot(arc)];
    }

    /** What each unit sent round the cycle of the arc that {@link #next} chose would earn. */
    long gain() {
        return gain;
    }

    /** Sets an arc's cost in the way that it points now. */
    void setCost(int arc, long newCost) {
        cost[slot(arc)] = newCost;
    }

    /** Makes an arc point away from one of its ends. */
    void pointFrom(int arc, int end) {
        int slot = slot(arc);
        if (from[slot] != end) {
            to[slot] = from[slot];
            from[slot] = end;
            cost[slot] = -cost[slot];
        }
    }

    /** An arc of positive gain, or {@link Forest#NONE} if the tree is optimal. */
    int next() {
        // A block that was only partly scanned counts for nothing.
        for (int blocksAtZero = -1; blocksAtZero < firstArc.length; ) {
            long least = (long) bar;
            int end = scannedTo - scannedTo % BLOCK + BLOCK;
            int slot = tree.firstGaining(from, to, cost, least, scannedTo, end);
            scannedTo = Math.min(slot + 1, end);
            scannedTo = scannedTo == from.length ? 0 : scannedTo;
            if (slot < end) {
                gain = tree.potential(from[slot]) - tree.potential(to[slot]) - cost[slot];
                bar = Math.max(RISE * bar, LEAST_SHARE * (double) gain);
                return firstArc[slot / BLOCK] + slot % BLOCK;
            }
            bar *= fall;
            blocksAtZero += least == 0 ? 1 : 0;
        }
        return NONE;
    }
}
