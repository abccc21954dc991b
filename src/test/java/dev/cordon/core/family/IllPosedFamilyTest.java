package dev.cordon.core.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Graph;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What arborescences, joins, cuts and listed sets refuse, and in which words. */
class IllPosedFamilyTest {
    private static final Names NAMES = element -> "#" + element;

    /** Links are written as "0>1" or, two-way, "0=1". */
    private static Graph graph(int nodes, String... links) {
        int[] from = new int[links.length];
        int[] to = new int[links.length];
        boolean[] twoWay = new boolean[links.length];
        for (int link = 0; link < links.length; link++) {
            from[link] = links[link].charAt(0) - '0';
            twoWay[link] = links[link].charAt(1) == '=';
            to[link] = links[link].charAt(2) - '0';
        }
        return new Graph(new boolean[nodes], from, to, twoWay);
    }

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(InvalidProblemException.class).hasMessageContainingAll(words);
    }

    @Test
    void arborescences() {
        assertRefused(() -> Arborescences.of(graph(3, "0>1", "2>1"), 0, NAMES), "#0 cannot reach #2");
        assertRefused(
                () -> Arborescences.of(graph(3, "0>1", "1=2"), 0, NAMES),
                "#4 is two-way",
                "split each two-way link into two one-way links");
        assertRefused(() -> Arborescences.of(graph(1), 0, NAMES), "only node");
        assertRefused(() -> Arborescences.of(graph(2, "0>1"), 2, NAMES), "not a node");
    }

    @Test
    void joins() {
        Graph twoParts = graph(5, "0>1", "2>3", "4>3");
        assertRefused(() -> Joins.of(twoParts, new int[] {0, 1, 2, 3, 4}, NAMES), "#2", "odd number of terminals (3)");
        assertRefused(() -> Joins.of(twoParts, new int[] {0, 2}, NAMES), "#0", "(1)");
        assertRefused(() -> Joins.of(twoParts, new int[] {0, 0}, NAMES), "(1)");
        assertRefused(() -> Joins.of(twoParts, new int[0], NAMES), "no terminals");
        assertRefused(() -> Joins.of(twoParts, new int[] {0, 5}, NAMES), "not a node");
    }

    @Test
    void cuts() {
        assertRefused(() -> Cuts.of(graph(3, "0>1"), NAMES), "disconnected", "#0 to #2");
        assertRefused(() -> Cuts.of(graph(3, "0>1", "1=2", "2>0"), NAMES), "no directed cut");
        assertRefused(() -> Cuts.of(graph(0), NAMES), "no links");
        assertThat(Cuts.of(graph(3, "0>1", "1=2"), NAMES).warnings())
                .singleElement()
                .asString()
                .contains("two-way link is in no directed cut");
        assertThat(Cuts.of(graph(3, "0>1", "1>2"), NAMES).warnings()).isEmpty();
    }

    @Test
    void listedSets() {
        assertRefused(() -> ListedSets.of(2, new int[0][], false, NAMES), "no sets");
        assertRefused(() -> ListedSets.of(2, new int[][] {{0}, {}}, false, NAMES), "set 1", "empty");
        assertRefused(() -> ListedSets.of(2, new int[][] {{2}}, false, NAMES), "set 0", "no element 2");
        assertRefused(() -> ListedSets.of(2, new int[][] {{1, 0, 1}}, true, NAMES), "set 0", "#1 twice");
        assertThat(ListedSets.of(2, new int[][] {{1, 0, 1}}, false, NAMES).members())
                .containsExactly(new int[] {1, 0});
    }
}
