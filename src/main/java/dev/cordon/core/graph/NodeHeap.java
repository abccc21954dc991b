package dev.cordon.core.graph;

import java.util.Arrays;

/**
 * A priority queue of nodes for Dijkstra's algorithm. A node is added again when its key falls, and the caller skips
 * the outdated entries, which on sparse graphs is faster than tracking positions.
 */
public final class NodeHeap {
    private long[] keys = new long[64];
    private int[] nodes = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(int node, long key) {
        if (size + 1 == keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
            nodes = Arrays.copyOf(nodes, keys.length);
        }
        siftUp(size++, node, key);
    }

    public long leastKey() {
        return keys[0];
    }

    /** Removes and returns a node of least key. */
    public int poll() {
        int least = nodes[0];
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            // Keys are never negative, so the sign of the difference picks the child without a branch.
            child += (int) ((keys[child + 1] - keys[child]) >>> 63);
            keys[hole] = keys[child];
            nodes[hole] = nodes[child];
            hole = child;
        }
        siftUp(hole, nodes[size], keys[size]);
        return least;
    }

    private void siftUp(int from, int node, long key) {
        int hole = from;
        while (hole > 0 && keys[(hole - 1) >> 1] > key) {
            int parent = (hole - 1) >> 1;
            keys[hole] = keys[parent];
            nodes[hole] = nodes[parent];
            hole = parent;
        }
        keys[hole] = key;
        nodes[hole] = node;
    }
}
