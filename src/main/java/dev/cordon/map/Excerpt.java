package dev.cordon.map;

import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.format.NetworkData;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The part of a network that a map draws: all of it where that is possible, and otherwise what matters most with its
 * surroundings.
 *
 * @param elements the nodes and links drawn; a link's ends are always among them
 * @param sets the listed sets drawn, ascending
 * @param partial whether anything was left out for lack of room
 */
record Excerpt(BitSet elements, int[] sets, boolean partial) {
    static final int MOST_ELEMENTS = 200_000;
    static final int MOST_GRID_NODES = 200;
    static final int MOST_GRID_SETS = 60;

    /** Takes the wanted elements in their order, then grows breadth first from them, or else from the middle. */
    static Excerpt ofGraph(NetworkData network, NodeLayout positions, int[] wanted, int most) {
        Graph graph = network.graph();
        BitSet all = new BitSet();
        all.set(0, graph.nodeCount());
        IntStream.range(0, graph.linkCount()).filter(positions::draws).forEach(link -> all.set(graph.element(link)));
        if (all.cardinality() <= most) {
            return new Excerpt(all, new int[0], false);
        }
        Growth growth = new Growth(graph, all, most);
        Arrays.stream(wanted).forEach(growth::add);
        if (wanted.length == 0) {
            growth.add(middle(graph, positions));
        }
        growth.spread();
        return new Excerpt(growth.taken, new int[0], true);
    }

    private static int middle(Graph graph, NodeLayout positions) {
        double x =
                IntStream.range(0, graph.nodeCount()).mapToDouble(positions::x).sum() / graph.nodeCount();
        double y =
                IntStream.range(0, graph.nodeCount()).mapToDouble(positions::y).sum() / graph.nodeCount();
        return IntStream.range(0, graph.nodeCount())
                .boxed()
                .min(Comparator.comparingDouble(node -> Math.hypot(positions.x(node) - x, positions.y(node) - y)))
                .orElseThrow();
    }

    /** Takes the sets with the most flow or else the most wanted members, and the wanted nodes before their others. */
    static Excerpt ofSets(NetworkData network, int[] wanted, double[] flows) {
        BitSet isWanted = new BitSet();
        Arrays.stream(wanted).forEach(isWanted::set);
        long[] wantedMembers = IntStream.range(0, network.setCount())
                .mapToLong(set -> Arrays.stream(network.setMembers(set))
                        .filter(isWanted::get)
                        .count())
                .toArray();
        int[] sets = IntStream.range(0, network.setCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(set -> flows.length == 0 ? 0 : -flows[set])
                        .thenComparingLong(set -> -wantedMembers[set]))
                .limit(MOST_GRID_SETS)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        IntStream members = Arrays.stream(sets).flatMap(set -> Arrays.stream(network.setMembers(set)));
        BitSet nodes = new BitSet();
        IntStream.concat(IntStream.concat(Arrays.stream(wanted), members), IntStream.range(0, network.nodeCount()))
                .filter(element -> element < network.nodeCount())
                .distinct()
                .limit(MOST_GRID_NODES)
                .forEach(nodes::set);
        return new Excerpt(nodes, sets, sets.length < network.setCount() || network.nodeCount() > MOST_GRID_NODES);
    }

    /** Elements taken one by one until there is no more room. */
    private static final class Growth {
        private final Graph graph;
        private final BitSet allowed;
        private final BitSet taken = new BitSet();
        private final int[] queue;
        private int queued;
        private int room;

        Growth(Graph graph, BitSet allowed, int room) {
            this.graph = graph;
            this.allowed = allowed;
            this.room = room;
            this.queue = new int[room];
        }

        /** A link needs room for its two ends. */
        private boolean full() {
            return room < 3;
        }

        void add(int element) {
            if (full() || !allowed.get(element)) {
                return;
            }
            take(element);
            if (element >= graph.nodeCount()) {
                take(graph.from(element - graph.nodeCount()));
                take(graph.to(element - graph.nodeCount()));
            }
        }

        private void take(int element) {
            if (!taken.get(element)) {
                taken.set(element);
                room--;
                if (element < graph.nodeCount()) {
                    queue[queued++] = element;
                }
            }
        }

        void spread() {
            Digraph neighbours = GraphLayout.neighbours(graph);
            int untaken = 0;
            for (int at = 0; !full() && untaken < graph.nodeCount(); at++) {
                for (int arc = neighbours.first(queue[at]); arc < neighbours.first(queue[at] + 1); arc++) {
                    add(graph.element(neighbours.label(arc)));
                }
                if (at + 1 == queued) {
                    untaken = taken.nextClearBit(untaken);
                    add(untaken);
                }
            }
        }
    }
}
