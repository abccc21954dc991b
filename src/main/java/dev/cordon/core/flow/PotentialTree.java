package dev.cordon.core.flow;

import static dev.cordon.core.flow.Forest.NONE;

/**
 * A rooted spanning tree with a potential on each node, in which a subtree of any size moves and changes its potentials
 * in about √n steps. Walking such subtrees node by node is where a network simplex otherwise spends its time.
 *
 * <p>The tree is cut into connected <em>clusters</em>, which form a small tree of their own. A node's potential is its
 * own part plus its cluster's. Moving a subtree splits one cluster, and then touches only whole clusters. Clusters that
 * become small join their parents, and large ones are the likeliest to be split, so the tree need never be cut afresh.
 */
final class PotentialTree {
    private static final int ROOT = 0;

    private final Forest nodes;
    private final int[] cluster;
    private final long[] ownPart;

    private final Forest clusters;
    private final long[] sharedPart;
    /** By cluster, its node nearest to the root, and how many nodes it has. */
    private final int[] top;

    private final int[] size;
    private final int clusterSize;
    /** The numbers of clusters that have joined others, to be used again. */
    private final int[] spare;

    private int spareCount;
    private int clusterCount = 1;

    private final int[] queue;
    /** Marks for {@link #apex}: by cluster the search that passed it and the cluster that it came from; and by node. */
    private final long[] clusterSearch;

    private final int[] cameFrom;
    private final long[] nodeSearch;
    private long searches;

    /**
     * Node 0 is the root, and has no parent.
     *
     * @param aboveParent taken over: by how much each node's potential exceeds its parent's
     */
    PotentialTree(int[] parents, long[] aboveParent) {
        int count = parents.length;
        nodes = new Forest(count);
        cluster = new int[count];
        ownPart = aboveParent;
        clusters = new Forest(count);
        sharedPart = new long[count];
        top = new int[count];
        size = new int[count];
        spare = new int[count];
        queue = new int[count + 1];
        clusterSearch = new long[count];
        cameFrom = new int[count];
        nodeSearch = new long[count];
        clusterSize = 2 + (int) Math.sqrt(count) / 3;
        for (int node = 1; node < count; node++) {
            nodes.move(node, parents[node]);
        }
        cutIntoClusters();
    }

    int parent(int node) {
        return nodes.parent(node);
    }

    boolean isLeaf(int node) {
        return nodes.firstChild(node) == NONE;
    }

    long potential(int node) {
        return ownPart[node] + sharedPart[cluster[node]];
    }

    /** The first of a run of arcs that gains more than {@code least}; {@code end} if none. */
    int firstGaining(int[] from, int[] to, long[] cost, long least, int first, int end) {
        for (int arc = first; arc < end; arc++) {
            if (potential(from[arc]) - potential(to[arc]) - cost[arc] > least) {
                return arc;
            }
        }
        return end;
    }

    /** The lowest node above both of two nodes, each of which counts as above itself. */
    int apex(int first, int second) {
        searches++;
        int one = cluster[first];
        int other = cluster[second];
        if (one == other) {
            return apexInCluster(first, second);
        }
        pass(one, NONE);
        pass(other, NONE);
        while (true) {
            int above = clusters.parent(one);
            if (above != NONE) {
                if (clusterSearch[above] == searches) {
                    int earlier = cameFrom[above];
                    int start = cluster[first] == above ? first : second;
                    return apexInCluster(nodes.parent(top[one]), earlier == NONE ? start : nodes.parent(top[earlier]));
                }
                pass(above, one);
                one = above;
            }
            int waiting = other;
            other = one;
            one = waiting;
        }
    }

    private void pass(int passed, int below) {
        clusterSearch[passed] = searches;
        cameFrom[passed] = below;
    }

    private int apexInCluster(int first, int second) {
        int end = nodes.parent(top[cluster[first]]);
        int one = first;
        int other = second;
        while (true) {
            if (one != end) {
                if (nodeSearch[one] == searches) {
                    return one;
                }
                nodeSearch[one] = searches;
                one = nodes.parent(one);
            }
            int waiting = other;
            other = one;
            one = waiting;
        }
    }

    /**
     * Cuts off the subtree of {@code oldTop}, and hangs it by its node {@code newTop} under a node outside it.
     *
     * @param change what to add to the potentials in the subtree
     */
    void move(int oldTop, int newTop, int newParent, long change) {
        int leftBehind = cluster[nodes.parent(oldTop)];
        if (cluster[oldTop] == leftBehind && isLeaf(oldTop)) {
            nodes.move(oldTop, newParent);
            transfer(oldTop, cluster[newParent]);
            ownPart[oldTop] += change;
            return;
        }
        if (cluster[oldTop] == leftBehind) {
            int split = spareCount > 0 ? spare[--spareCount] : clusterCount++;
            size[split] = 0;
            transfer(oldTop, split);
        }
        int above = newParent;
        for (int node = newTop; above != oldTop; ) {
            int next = nodes.parent(node);
            nodes.move(node, above);
            if (cluster[node] != cluster[above]) {
                top[cluster[node]] = node;
                clusters.move(cluster[node], cluster[above]);
            }
            above = node;
            node = next;
        }
        int moved = clusters.list(cluster[newTop], queue);
        for (int at = 0; at < moved; at++) {
            sharedPart[queue[at]] += change;
        }
        joinParentIfSmall(cluster[newTop]);
        joinParentIfSmall(cluster[oldTop]);
        joinParentIfSmall(leftBehind);
    }

    private void joinParentIfSmall(int small) {
        if (size[small] < clusterSize / 4 && clusters.parent(small) != NONE) {
            transfer(top[small], clusters.parent(small));
            clusters.detach(small);
            spare[spareCount++] = small;
        }
    }

    /** Gives a node, and what hangs below it in its cluster, to another cluster. No potential changes. */
    private void transfer(int start, int receiver) {
        int giver = cluster[start];
        long difference = sharedPart[giver] - sharedPart[receiver];
        queue[0] = start;
        int count = 1;
        for (int at = 0; at < count; at++) {
            int node = queue[at];
            cluster[node] = receiver;
            ownPart[node] += difference;
            for (int child = nodes.firstChild(node); child != NONE; child = nodes.nextSibling(child)) {
                if (cluster[child] == giver) {
                    queue[count++] = child;
                } else {
                    clusters.move(cluster[child], receiver);
                }
            }
        }
        size[giver] -= count;
        size[receiver] += count;
    }

    /** Also adds the potentials up, from the root down. */
    private void cutIntoClusters() {
        int count = nodes.list(ROOT, queue);
        int[] uncut = new int[count];
        for (int at = count - 1; at > 0; at--) {
            int node = queue[at];
            if (++uncut[node] < clusterSize) {
                uncut[nodes.parent(node)] += uncut[node];
            }
        }
        size[0] = uncut[ROOT] + 1;
        for (int at = 1; at < count; at++) {
            int node = queue[at];
            ownPart[node] += ownPart[nodes.parent(node)];
            int above = cluster[nodes.parent(node)];
            cluster[node] = uncut[node] < clusterSize ? above : clusterCount++;
            if (cluster[node] != above) {
                top[cluster[node]] = node;
                size[cluster[node]] = uncut[node];
                clusters.move(cluster[node], above);
            }
        }
    }
}
