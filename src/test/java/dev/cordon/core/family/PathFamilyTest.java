package dev.cordon.core.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PathFamilyTest {
    private static final Names NAMES = element -> "<" + element + ">";

    private static Graph graph(int nodes, int[] from, int[] to) {
        boolean[] through = new boolean[nodes];
        Arrays.fill(through, true);
        return new Graph(through, from, to, new boolean[from.length]);
    }

    private static int[] of(int... numbers) {
        return numbers;
    }

    @Test
    void refusesEndsThatGiveNoPath() {
        Graph graph = graph(3, of(0, 1), of(1, 2));
        assertThatThrownBy(() -> Paths.of(graph, of(0, 1), of(1), NAMES))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("both hold <1>");
        assertThatThrownBy(() -> Paths.of(graph, of(2), of(0), NAMES)).hasMessageContaining("from <2> to <0>");
        assertThatThrownBy(() -> Paths.of(graph, of(), of(0), NAMES)).hasMessageContaining("no source");
        assertThatThrownBy(() -> Paths.of(graph, of(0), of(3), NAMES)).hasMessageContaining("target 3 is not a node");
        Graph blocked = new Graph(new boolean[3], of(0, 1), of(1, 2), new boolean[2]);
        assertThatThrownBy(() -> Paths.of(blocked, of(0), of(2), NAMES)).hasMessageContaining("No path leads");
    }

    @Test
    void warnsOfSingleEndsThatAreCutOff() {
        Graph graph = graph(4, of(0), of(1));
        assertThat(Paths.of(graph, of(0), of(1), NAMES).warnings()).isEmpty();
        assertThat(Paths.of(graph, of(0, 2), of(1, 3), NAMES).warnings())
                .satisfiesExactly(
                        source -> assertThat(source).contains("reached from <2>"),
                        target -> assertThat(target).contains("reaches <3>"));
    }

    @Test
    void namesACycleOfAnOrder() {
        assertThatThrownBy(() -> Chains.of(graph(5, of(0, 1, 2, 3, 3), of(1, 2, 3, 1, 4)), NAMES))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("<1> → <2> → <3> → <1>");
        Graph twoWay = new Graph(new boolean[2], of(0), of(1), new boolean[] {true});
        assertThatThrownBy(() -> Chains.of(twoWay, NAMES)).hasMessageContaining("<2> is two-way");
        assertThatThrownBy(() -> Chains.of(graph(0, of(), of()), NAMES)).hasMessageContaining("no node");
        assertThat(Chains.of(graph(1, of(0), of(0)), NAMES).warnings()).hasSize(1);
    }

    @Test
    void reducesAnOrderToItsCoverPairs() {
        Random random = new Random(4);
        for (int round = 0; round < 20; round++) {
            int nodes = 50 + random.nextInt(400);
            int span = 2 + random.nextInt(nodes);
            int[] from = random.ints(4L * nodes, 0, nodes - 1).sorted().toArray();
            int[] to = IntStream.of(from)
                    .map(low -> random.nextInt(low + 1, Math.min(nodes, low + span)))
                    .toArray();
            BitSet[] above = new BitSet[nodes];
            Arrays.setAll(above, node -> new BitSet());
            for (int link = from.length - 1; link >= 0; link--) {
                above[from[link]].set(to[link]);
                above[from[link]].or(above[to[link]]);
            }
            Digraph steps = Chains.of(graph(nodes, from, to), NAMES).steps();
            for (int node = 0; node < nodes; node++) {
                BitSet covers = (BitSet) above[node].clone();
                above[node].stream().forEach(between -> covers.andNot(above[between]));
                List<Integer> heads = new ArrayList<>();
                IntStream.range(steps.first(node), steps.first(node + 1)).forEach(arc -> heads.add(steps.head(arc)));
                assertThat(heads)
                        .containsExactlyInAnyOrderElementsOf(
                                covers.stream().boxed().toList());
            }
        }
    }

    @Test
    void followsAChainTooLongForRecursion() {
        int nodes = 200_000;
        int[] from = IntStream.range(0, 2 * (nodes - 1)).map(link -> link / 2).toArray();
        int[] to = new int[from.length];
        Arrays.setAll(to, link -> Math.min(nodes - 1, from[link] + 1 + link % 2));
        Chains chains = Chains.of(graph(nodes, from, to), NAMES);
        assertThat(chains.cheapest(new double[chains.size()])).hasSize(nodes);
    }
}
