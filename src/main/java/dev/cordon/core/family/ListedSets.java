package dev.cordon.core.family;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A family given member by member (Matuschke, §7). It need not have the weak max-flow/min-cut property. Ordered, its
 * sets are the paths of an abstract network.
 */
public final class ListedSets implements Family {
    private final int size;
    private final int[][] sets;
    private final boolean ordered;
    private final Map<BitSet, Integer> positions = new HashMap<>();

    private ListedSets(int size, int[][] sets, boolean ordered) {
        this.size = size;
        this.sets = sets;
        this.ordered = ordered;
        for (int set = 0; set < sets.length; set++) {
            positions.putIfAbsent(bits(sets[set]), set);
        }
    }

    /**
     * Refuses an empty list, an empty set, and ordered sets that break the crossing axiom. An unordered set that names
     * an element twice holds it once.
     *
     * @param size the number of elements
     * @param ordered whether each set lists its elements in the order of a path
     */
    public static ListedSets of(int size, int[][] sets, boolean ordered, Names names) {
        if (sets.length == 0) {
            throw new InvalidProblemException(
                    "The network lists no sets, so the adversary has no choice. Add sets, or choose another family.");
        }
        int[][] members = new int[sets.length][];
        for (int set = 0; set < sets.length; set++) {
            requireSound(size, sets[set], ordered, names.set(set), names);
            members[set] = Arrays.stream(sets[set]).distinct().toArray();
        }
        if (ordered) {
            CrossingAxiom.require(members, names);
        }
        return new ListedSets(size, members, ordered);
    }

    private static void requireSound(int size, int[] set, boolean ordered, String name, Names names) {
        if (set.length == 0) {
            throw new InvalidProblemException(
                    "No inspection can meet %s, because it is empty. Give it a member, or remove it.".formatted(name));
        }
        BitSet seen = new BitSet();
        for (int element : set) {
            if (element < 0 || element >= size) {
                throw new InvalidProblemException(
                        "There is no element %d, which %s names. Number the elements from 0 to %d."
                                .formatted(element, name, size - 1));
            }
            if (ordered && seen.get(element)) {
                throw new InvalidProblemException(
                        "The order of %s is unclear, because it names %s twice. Name it once, or turn \"ordered\" off."
                                .formatted(name, names.element(element)));
            }
            seen.set(element);
        }
    }

    private static BitSet bits(int[] elements) {
        BitSet bits = new BitSet();
        Arrays.stream(elements).forEach(bits::set);
        return bits;
    }

    /** The sets in the order given. The arrays are shared, and must not be changed. */
    public List<int[]> members() {
        return List.of(sets);
    }

    public boolean ordered() {
        return ordered;
    }

    /** The position of the first set made of just these elements, in any order, or −1. */
    public int positionOf(int[] elements) {
        return Arrays.stream(elements).anyMatch(element -> element < 0)
                ? -1
                : positions.getOrDefault(bits(elements), -1);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int[] cheapest(double[] weights) {
        return Arrays.stream(sets).min(byWeight(weights)).orElseThrow().clone();
    }

    /** The cheapest, up to one for each element: as many as a basis of a linear program can hold. */
    @Override
    public List<int[]> cheaperThan(double[] weights, double limit) {
        return Arrays.stream(sets)
                .filter(set -> Members.weight(set, weights) < limit)
                .sorted(byWeight(weights))
                .limit(size)
                .map(int[]::clone)
                .toList();
    }

    private static Comparator<int[]> byWeight(double[] weights) {
        return Comparator.comparingDouble(set -> Members.weight(set, weights));
    }

    @Override
    public boolean hasMember(int[] elements) {
        return positionOf(elements) >= 0;
    }
}
