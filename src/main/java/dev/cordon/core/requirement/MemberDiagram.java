package dev.cordon.core.requirement;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.PathFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The members of a family as the paths from one source to one sink in an acyclic graph, as Theorem 13 needs them: the
 * Hasse diagram for chains (§6.4), and for paths the graph itself with parallel links taken as one arc.
 *
 * <p>Arcs are numbered in topological order of their tails, then by their heads. Proofs are stored with these numbers.
 *
 * <p>Every node but the source has one <em>tree</em> arc, its first, and these lead to the sink. A path is known by its
 * other arcs, its <em>coordinates</em>; the conservation law says that a requirement is linear in them.
 */
public final class MemberDiagram {

    /**
     * A step that members take.
     *
     * @param links the elements of the parallel links that make it; none for chains, or at the source or the sink
     */
    record Arc(int tail, int head, List<Integer> links) {}

    private final PathFamily family;
    private final int source;
    private final List<Arc> arcs = new ArrayList<>();
    private final Map<List<Integer>, Integer> arcBetween = new HashMap<>();
    private final int[] position;
    private final int[] firstOut;
    private final int[] lastIn;
    private final int[] coordinate;
    private final int dimension;

    private MemberDiagram(PathFamily family, Names names) {
        this.family = family;
        Steps steps = new Steps(family);
        source = family.graph().nodeCount();
        position = new int[source + 2];
        firstOut = new int[source + 2];
        lastIn = new int[source + 2];
        int placed = 0;
        for (int tail : steps.order(names)) {
            position[tail] = placed++;
            firstOut[tail] = arcs.size();
            steps.from(tail).forEach((head, links) -> {
                lastIn[head] = arcs.size();
                arcBetween.put(List.of(tail, head), arcs.size());
                arcs.add(new Arc(tail, head, links));
            });
        }
        coordinate = new int[arcs.size()];
        int count = 0;
        for (int arc = 0; arc < coordinate.length; arc++) {
            int tail = arcs.get(arc).tail();
            coordinate[arc] = tail != source && firstOut[tail] == arc ? -1 : count++;
        }
        dimension = count;
    }

    /** Refuses a family that is neither chains nor paths in an acyclic graph. */
    static MemberDiagram of(Family family, Names names) {
        if (family instanceof PathFamily paths) {
            return new MemberDiagram(paths, names);
        }
        throw new InvalidProblemException("Requirements can be given for chains, for listed sets, and for paths in a"
                + " graph without cycles. For this family, remove them and give discounts.");
    }

    /** How many members' requirements it takes to determine all. */
    public int dimension() {
        return dimension;
    }

    public int arcCount() {
        return arcs.size();
    }

    public boolean hasParallelLinks() {
        return arcs.stream().anyMatch(arc -> arc.links().size() > 1);
    }

    /** The arcs of the member made of these nodes, which may come in any order; nothing if there is no such member. */
    Optional<int[]> path(int[] nodes) {
        if (Arrays.stream(nodes).anyMatch(node -> node < 0 || node >= source)) {
            return Optional.empty();
        }
        List<Integer> heads = new ArrayList<>(Arrays.stream(nodes).boxed().toList());
        heads.sort(Comparator.comparingInt(node -> position[node]));
        heads.add(sink());
        int[] path = new int[heads.size()];
        for (int at = 0; at < path.length; at++) {
            Integer arc = arcBetween.get(List.of(at == 0 ? source : heads.get(at - 1), heads.get(at)));
            if (arc == null) {
                return Optional.empty();
            }
            path[at] = arc;
        }
        return Optional.of(path);
    }

    /** The coordinates in which a path is 1; it is 0 in the others. */
    public int[] coordinates(int[] path) {
        return Arrays.stream(path)
                .map(arc -> coordinate[arc])
                .filter(index -> index >= 0)
                .toArray();
    }

    /** An arc's coordinate, or -1 for a tree arc. */
    int coordinate(int arc) {
        return coordinate[arc];
    }

    /** What messages call a member. */
    String memberKind() {
        return family.holdsLinks() ? "whole path from a source to a target" : "maximal chain";
    }

    int source() {
        return source;
    }

    int sink() {
        return source + 1;
    }

    Arc arc(int arc) {
        return arcs.get(arc);
    }

    int[] nodes(int[] path) {
        return Arrays.stream(path, 0, path.length - 1)
                .map(arc -> arcs.get(arc).head())
                .toArray();
    }

    /**
     * Lemma 15: for each coordinate, a path that reaches its arc by earlier arcs and goes on by tree arcs. These are
     * triangular, and so a basis of all paths.
     */
    List<int[]> basis() {
        return IntStream.range(0, arcs.size())
                .filter(arc -> coordinate[arc] >= 0)
                .mapToObj(arc -> pathThrough(arc, lastIn))
                .toList();
    }

    /** The path that comes to an arc by the given arc into each node, and leaves it by tree arcs. */
    int[] pathThrough(int arc, int[] arcInto) {
        List<Integer> path = new ArrayList<>(List.of(arc));
        for (int node = arc(arc).tail();
                node != source;
                node = arc(arcInto[node]).tail()) {
            path.add(arcInto[node]);
        }
        Collections.reverse(path);
        for (int node = arc(arc).head();
                node != sink();
                node = arc(firstOut[node]).head()) {
            path.add(firstOut[node]);
        }
        return path.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The number of paths, which may be too large to be exact. */
    double pathCount() {
        double[] count = new double[source + 2];
        count[source] = 1;
        arcs.forEach(arc -> count[arc.head()] += count[arc.tail()]);
        return count[sink()];
    }

    /** The number of members along a path: more than one where it has parallel links. */
    double memberCount(int[] path) {
        return Arrays.stream(path)
                .mapToDouble(arc -> Math.max(1, arc(arc).links().size()))
                .reduce(1, (product, factor) -> product * factor);
    }

    /** The members along a path, each with its elements in order. */
    List<int[]> members(int[] path) {
        return IntStream.range(0, (int) memberCount(path))
                .mapToObj(choice -> member(path, choice))
                .toList();
    }

    /** One of the members along a path; choice 0 takes the first of all parallel links. */
    public int[] member(int[] path, int choice) {
        IntStream.Builder elements = IntStream.builder();
        int rest = choice;
        for (int at = 0; at < path.length - 1; at++) {
            Arc arc = arc(path[at]);
            if (!arc.links().isEmpty()) {
                elements.add(arc.links().get(rest % arc.links().size()));
                rest /= arc.links().size();
            }
            elements.add(arc.head());
        }
        return elements.build().toArray();
    }
}
