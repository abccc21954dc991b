package dev.cordon.core.flow;

import static dev.cordon.core.flow.Forest.NONE;

import java.math.BigInteger;

/**
 * Chooses the arc that enters the simplex tree: the one of greatest gain in the next block of arcs, or among a few left
 * over from earlier blocks.
 *
 * <p>Each arc is kept pointing the way in which it has room, so a full arc is turned round and its cost negated. An arc
 * is then worth entering exactly if its gain is positive, and arcs of the tree, whose gain is 0, need no mark. Blocks
 * are taken in a scattered order, because neighbouring arcs tend to share one cause of their gain.
 */
final class Pricing {
    private static final int LEFT_OVER = 8;
    private static final int SMALLEST_BLOCK = 64;
    private static final double GOLDEN_SECTION = 0.618;

    private final PotentialTree tree;
    private final int[] from;
    private final int[] to;
    private final long[] cost;

    private final int blockSize;
    private final int blockCount;
    private final int blockStride;
    private int block;

    /** The best arcs seen, by falling gain. The last place is scratch. */
    private final int[] candidates = new int[LEFT_OVER + 2];

    private final long[] gains = new long[LEFT_OVER + 2];
    private int candidateCount;

    /** Takes over the arrays. */
    Pricing(PotentialTree tree, int[] from, int[] to, long[] cost) {
        this.tree = tree;
        this.from = from;
        this.to = to;
        this.cost = cost;
        blockSize = Math.max(SMALLEST_BLOCK, (int) Math.sqrt(from.length) / 8);
        blockCount = from.length / blockSize + 1;
        int stride = (int) (GOLDEN_SECTION * blockCount);
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(blockCount)).equals(BigInteger.ONE)) {
            stride++;
        }
        blockStride = stride;
    }

    int from(int arc) {
        return from[arc];
    }

    int to(int arc) {
        return to[arc];
    }

    /** What each unit sent round the arc's cycle would earn. */
    long gain(int arc) {
        return tree.potential(from[arc]) - tree.potential(to[arc]) - cost[arc];
    }

    /** Sets an arc's cost in the way that it points now. */
    void setCost(int arc, long newCost) {
        cost[arc] = newCost;
    }

    /** Makes an arc point away from one of its ends. */
    void pointFrom(int arc, int end) {
        if (from[arc] != end) {
            to[arc] = from[arc];
            from[arc] = end;
            cost[arc] = -cost[arc];
        }
    }

    /** An arc of positive gain, or {@link Forest#NONE} if the tree is optimal. */
    int next() {
        int earlier = candidateCount;
        candidateCount = 0;
        for (int at = 1; at < earlier; at++) {
            consider(candidates[at]);
        }
        for (int scanned = 0; scanned < blockCount; scanned++) {
            block = (block + blockStride) % blockCount;
            scan(block * blockSize, Math.min(from.length, (block + 1) * blockSize));
            if (candidateCount > 0) {
                return candidates[0];
            }
        }
        return NONE;
    }

    private void scan(int first, int end) {
        for (int arc = tree.firstGaining(from, to, cost, first, end);
                arc < end;
                arc = tree.firstGaining(from, to, cost, arc + 1, end)) {
            consider(arc);
        }
    }

    private void consider(int arc) {
        long gain = gain(arc);
        if (gain > 0) {
            int at = candidateCount;
            for (; at > 0 && gains[at - 1] < gain; at--) {
                gains[at] = gains[at - 1];
                candidates[at] = candidates[at - 1];
            }
            gains[at] = gain;
            candidates[at] = arc;
            candidateCount = Math.min(LEFT_OVER + 1, candidateCount + 1);
        }
    }
}
