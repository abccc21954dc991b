package dev.cordon.core.flow;

import java.util.Arrays;

/** Rooted trees on numbered items, in which an item moves to another parent in constant time. */
final class Forest {
    static final int NONE = -1;

    private final int[] parent;
    private final int[] firstChild;
    private final int[] next;
    private final int[] previous;

    /** Starts with every item a tree of its own. */
    Forest(int size) {
        parent = new int[size];
        firstChild = new int[size];
        next = new int[size];
        previous = new int[size];
        Arrays.fill(parent, NONE);
        Arrays.fill(firstChild, NONE);
    }

    int parent(int item) {
        return parent[item];
    }

    int firstChild(int item) {
        return firstChild[item];
    }

    int nextSibling(int item) {
        return next[item];
    }

    /** Hangs an item, with all below it, under another. */
    void move(int item, int newParent) {
        detach(item);
        int sibling = firstChild[newParent];
        parent[item] = newParent;
        previous[item] = NONE;
        next[item] = sibling;
        if (sibling != NONE) {
            previous[sibling] = item;
        }
        firstChild[newParent] = item;
    }

    void detach(int item) {
        if (parent[item] == NONE) {
            return;
        }
        if (previous[item] == NONE) {
            firstChild[parent[item]] = next[item];
        } else {
            next[previous[item]] = next[item];
        }
        if (next[item] != NONE) {
            previous[next[item]] = previous[item];
        }
        parent[item] = NONE;
    }

    /** Writes an item and all below it into an array, parents first, and returns how many they are. */
    int list(int top, int[] into) {
        into[0] = top;
        int count = 1;
        for (int at = 0; at < count; at++) {
            for (int child = firstChild[into[at]]; child != NONE; child = next[child]) {
                into[count++] = child;
            }
        }
        return count;
    }
}
