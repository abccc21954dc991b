package dev.cordon.core.generation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The sets that a program already has a constraint for, in the order in which they came. */
final class KnownSets {
    private final List<int[]> sets = new ArrayList<>();
    private final Set<BitSet> seen = new HashSet<>();

    /** Whether the set is new. A known one is violated only within the solver's tolerance, and adds nothing. */
    boolean add(int[] set) {
        BitSet bits = new BitSet();
        for (int element : set) {
            bits.set(element);
        }
        return seen.add(bits) && sets.add(set);
    }

    int count() {
        return sets.size();
    }

    int[] get(int position) {
        return sets.get(position);
    }
}
