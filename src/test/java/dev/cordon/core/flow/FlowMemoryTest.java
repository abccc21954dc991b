package dev.cordon.core.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import org.junit.jupiter.api.Test;

class FlowMemoryTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Graph line =
            new Graph(new boolean[] {true, true, true}, new int[] {0, 1}, new int[] {1, 2}, new boolean[2]);
    private final FlowMemory memory = new FlowMemory();

    private PathFlow flow(int source, int target, double value) {
        Paths paths = Paths.of(line, new int[] {source}, new int[] {target}, Names.NUMBERS);
        return memory.flow(
                paths,
                new double[] {0, 0, 0, 1, 2},
                new double[] {NO_LIMIT, NO_LIMIT, NO_LIMIT, 5, 7},
                value,
                Monitor.NONE);
    }

    @Test
    void aFamilyThatIsPosedAgainGetsTheLastFlow() {
        PathFlow first = flow(0, 2, 10);
        assertThat(flow(0, 2, 8)).isSameAs(first);
    }

    @Test
    void otherSourcesOrTargetsGetTheirOwn() {
        int[][] endsAndAmount = {{0, 2, 5}, {1, 2, 7}, {0, 2, 5}};
        for (int[] each : endsAndAmount) {
            PathFlow flow = flow(each[0], each[1], 10);
            flow.solve(flow.top(), Monitor.NONE);
            assertThat(flow.amount()).isEqualTo(each[2]);
        }
        PathFlow shorter = flow(0, 1, 10);
        assertThat(shorter.value((double) shorter.bottom())).isEqualTo(1);
    }

    @Test
    void nothingFlowsBeforeTheFirstSolve() {
        PathFlow flow = flow(0, 2, 10);
        assertThat(flow.amount()).isZero();
        assertThat(flow.prices()).containsOnly(0);
        assertThat(flow.routes(1, Monitor.NONE).count()).isZero();
    }
}
