package dev.cordon.core.family;

import dev.cordon.core.Cancellation;
import dev.cordon.core.family.BlockedFamily.Blocker;
import dev.cordon.core.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * One run of Edmonds' algorithm for the cheapest spanning arborescence, in Tarjan's form: O(m log² m).
 *
 * <p>Each <em>group</em>, a node at first, takes its cheapest entering link. A cycle of such links becomes a new group,
 * and entering it costs what a link adds over the one that it would replace. The root must reach every node.
 */
final class CheapestArborescence {
    private static final int NONE = -1;

    private final Graph graph;
    private final int root;

    // By link: its reduced weight, plus the rebate of the group whose queue holds it.
    private final double[] key;

    // By group.
    private final List<PriorityQueue<Integer>> entering = new ArrayList<>();
    private final double[] rebate;
    private final double[] paid;
    private final int[] taken;
    private final int[] parent;
    private final int[] outermost;
    private final int[] walk;

    CheapestArborescence(Graph graph, int root, double[] weights) {
        this.graph = graph;
        this.root = root;
        key = Arrays.copyOfRange(weights, graph.nodeCount(), graph.elementCount());
        int groups = 2 * graph.nodeCount();
        rebate = new double[groups];
        paid = new double[groups];
        taken = new int[groups];
        parent = new int[groups];
        walk = new int[groups];
        outermost = IntStream.range(0, groups).toArray();
        Arrays.fill(parent, NONE);
        Arrays.fill(walk, NONE);
        Comparator<Integer> byKey = Comparator.comparingDouble(link -> key[link]);
        for (int node = 0; node < graph.nodeCount(); node++) {
            entering.add(new PriorityQueue<>(byKey));
        }
        for (int link = 0; link < graph.linkCount(); link++) {
            entering.get(graph.to(link)).add(link);
        }
        walk[root] = root;
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (walk[node] == NONE) {
                walkBackFrom(node);
            }
        }
    }

    /** Follows cheapest links backwards until they come from a group that already hangs on the root. */
    private void walkBackFrom(int start) {
        Deque<Integer> path = new ArrayDeque<>();
        int group = start;
        while (walk[group] == NONE) {
            walk[group] = start;
            path.push(group);
            int previous = takeCheapest(group);
            group = walk[previous] == start ? contract(path, previous) : previous;
        }
    }

    private int takeCheapest(int group) {
        int link = entering.get(group).remove();
        while (groupOf(graph.from(link)) == group) {
            link = entering.get(group).remove();
        }
        taken[group] = link;
        paid[group] = key[link] - rebate[group];
        rebate[group] = key[link];
        return groupOf(graph.from(link));
    }

    private int contract(Deque<Integer> path, int last) {
        Cancellation.checkpoint();
        int cycle = entering.size();
        int largest = path.element();
        int group = NONE;
        while (group != last) {
            group = path.pop();
            parent[group] = cycle;
            outermost[group] = cycle;
            if (group != largest) {
                largest = entering.get(group).size() > entering.get(largest).size()
                        ? pour(largest, group)
                        : pour(group, largest);
            }
        }
        entering.add(entering.get(largest));
        rebate[cycle] = rebate[largest];
        return cycle;
    }

    private int pour(int from, int into) {
        for (int link : entering.get(from)) {
            key[link] = key[link] - rebate[from] + rebate[into];
            entering.get(into).add(link);
        }
        entering.get(from).clear();
        return into;
    }

    private int groupOf(int node) {
        int group = node;
        while (outermost[group] != group) {
            outermost[group] = outermost[outermost[group]];
            group = outermost[group];
        }
        return group;
    }

    /** The links, as ascending elements. From the outside in, a group's link displaces those of the groups it enters. */
    int[] links() {
        boolean[] entered = new boolean[entering.size()];
        entered[root] = true;
        IntStream.Builder elements = IntStream.builder();
        for (int group = entering.size() - 1; group >= 0; group--) {
            if (!entered[group]) {
                elements.add(graph.element(taken[group]));
                for (int inner = graph.to(taken[group]); inner != group; inner = parent[inner]) {
                    entered[inner] = true;
                }
            }
        }
        return elements.build().sorted().toArray();
    }

    /** Edmonds' dual solution: the links into each group, with the reduced weight of the one that it took. */
    List<Blocker> rootedCuts() {
        List<Blocker> cuts = new ArrayList<>();
        for (int group = 0; group < entering.size(); group++) {
            if (paid[group] > Blocker.NEGLIGIBLE) {
                // A group is numbered after everything in it.
                boolean[] inside = new boolean[group + graph.nodeCount()];
                inside[group] = true;
                for (int inner = group - 1; inner >= 0; inner--) {
                    inside[inner] = parent[inner] != NONE && parent[inner] <= group && inside[parent[inner]];
                }
                int[] links = IntStream.range(0, graph.linkCount())
                        .filter(link -> inside[graph.to(link)] && !inside[graph.from(link)])
                        .map(graph::element)
                        .toArray();
                cuts.add(new Blocker(paid[group], links));
            }
        }
        return cuts;
    }
}
