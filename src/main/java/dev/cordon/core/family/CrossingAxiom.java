package dev.cordon.core.family;

import dev.cordon.core.Cancellation;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Checks that listed paths are an abstract network (Matuschke, §1.2): where P and Q share an element e, some path lies
 * within P up to e together with Q from e on.
 *
 * <p>At each element, every distinct beginning is tried with every distinct ending. Most such pairs make up a listed
 * path exactly, which one look-up finds; only the others scan the list.
 */
final class CrossingAxiom {

    /** The distinct parts of the paths before and after one element, each with the first path that has it. */
    private record Crossing(Map<BitSet, Integer> beginnings, Map<BitSet, Integer> endings) {}

    private CrossingAxiom() {}

    /** Refuses paths that break the axiom, naming two of them and their shared element. */
    static void require(int[][] paths, Names names) {
        Set<BitSet> listed = new HashSet<>();
        Map<Integer, Crossing> crossings = new TreeMap<>();
        for (int path = 0; path < paths.length; path++) {
            int[] elements = paths[path];
            listed.add(part(elements, 0, elements.length));
            for (int at = 0; at < elements.length; at++) {
                Crossing crossing = crossings.computeIfAbsent(
                        elements[at], unused -> new Crossing(new LinkedHashMap<>(), new LinkedHashMap<>()));
                crossing.beginnings().putIfAbsent(part(elements, 0, at + 1), path);
                crossing.endings().putIfAbsent(part(elements, at, elements.length), path);
            }
        }
        MembershipOracle oracle = Oracles.ofList(List.of(paths));
        crossings.forEach((element, crossing) -> crossing.beginnings()
                .forEach((beginning, first) -> crossing.endings().forEach((ending, second) -> {
                    Cancellation.checkpoint();
                    BitSet both = (BitSet) beginning.clone();
                    both.or(ending);
                    if (!listed.contains(both) && oracle.pathWithin(both).isEmpty()) {
                        throw broken(names.set(first), names.set(second), names.element(element));
                    }
                })));
    }

    private static BitSet part(int[] path, int from, int to) {
        BitSet part = new BitSet();
        for (int at = from; at < to; at++) {
            part.set(path[at]);
        }
        return part;
    }

    private static InvalidProblemException broken(String first, String second, String element) {
        return new InvalidProblemException(
                ("The ordered sets break the crossing axiom: %1$s and %2$s cross at %3$s, but no set lies within the"
                                + " part of %1$s up to there and the part of %2$s from there on. Add such a set, or turn"
                                + " \"ordered\" off.")
                        .formatted(first, second, element));
    }
}
