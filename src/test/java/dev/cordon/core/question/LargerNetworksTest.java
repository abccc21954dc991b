package dev.cordon.core.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Networks too large for brute force, in which the simplex tree has many clusters. */
class LargerNetworksTest {
    private static final int ENDS = 20;

    /** Links join nearby nodes, the first nodes are sources and the last are targets. A small range makes ties. */
    private static Problem game(int nodes, int range, Random random) {
        int[] from = random.ints(5L * nodes, 0, nodes).toArray();
        int[] to = IntStream.of(from)
                .map(node -> Math.max(0, Math.min(nodes - 1, node + random.nextInt(-30, 31))))
                .toArray();
        boolean[] through = new boolean[nodes];
        boolean[] twoWay = new boolean[from.length];
        Arrays.fill(through, true);
        Quantities quantities = Quantities.defaults(nodes + from.length);
        for (int link = 0; link < from.length; link++) {
            twoWay[link] = random.nextInt(4) == 0;
            quantities.cost()[nodes + link] = random.nextInt(range);
            quantities.inspectionCost()[nodes + link] = random.nextInt(5 * range);
        }
        Paths paths = Paths.of(
                new Graph(through, from, to, twoWay),
                IntStream.range(0, ENDS).toArray(),
                IntStream.range(nodes - ENDS, nodes).toArray(),
                Names.NUMBERS);
        return new Problem(paths, quantities, new Question.Equilibrium(nodes * range / 30.0, 1));
    }

    private static Problem asking(Problem problem, Question question) {
        return new Problem(problem.family(), problem.quantities(), question);
    }

    private static double value(Solution solution) {
        return solution.answer().figures().value();
    }

    @Test
    void agreesWithAnotherFlowSolver() {
        Loader.loadNativeLibraries();
        Random random = new Random(1);
        for (int round = 0; round < 10; round++) {
            Problem game = game(300 * (1 + random.nextInt(4)), round % 2 == 0 ? 2 : 100, random);
            double expected = circulation(game);
            assertThat(expected).isPositive();
            assertThat(value(Solver.solve(game, Monitor.NONE))).isCloseTo(expected, within(1e-12 * expected));
        }
    }

    private static double circulation(Problem game) {
        Graph graph = ((Paths) game.family()).graph();
        int hub = graph.nodeCount();
        MinCostFlow flow = new MinCostFlow();
        for (int link = 0; link < graph.linkCount(); link++) {
            long bound = (long) game.quantities().inspectionCost()[graph.element(link)];
            long cost = (long) game.quantities().cost()[graph.element(link)];
            flow.addArcWithCapacityAndUnitCost(graph.from(link), graph.to(link), bound, cost);
            flow.addArcWithCapacityAndUnitCost(graph.to(link), graph.from(link), graph.twoWay(link) ? bound : 0, cost);
        }
        long value = (long) ((Question.Equilibrium) game.question()).routerValue();
        for (int end = 0; end < ENDS; end++) {
            flow.addArcWithCapacityAndUnitCost(hub, end, 1_000_000, 0);
            flow.addArcWithCapacityAndUnitCost(hub - 1 - end, hub, 1_000_000, -value);
        }
        assertThat(flow.solve()).isEqualTo(MinCostFlowBase.Status.OPTIMAL);
        return (double) -flow.getOptimalCost();
    }

    @Test
    void aSeriesGivesTheValuesOfSeparateSolves() {
        Random random = new Random(2);
        Problem game = game(300, 100, random);
        Solver.Series series = Solver.series();
        for (int point = 0; point < 90; point++) {
            double gain = Math.pow(10, random.nextDouble(2, 4));
            gain = random.nextBoolean() ? Math.rint(gain) : gain;
            Question question = switch (point / 10 % 3) {
                case 0 -> new Question.Budget(point % 10 < 7 ? 1000 : gain, 50_000, random.nextDouble(20));
                case 1 -> new Question.Deterrence(gain, 2 * gain);
                default -> new Question.Equilibrium(gain, 3);
            };
            if (point % 25 == 24) {
                Arrays.setAll(game.quantities().cost(), e -> game.quantities().cost()[e] * 0.9);
            }
            double expected = value(Solver.solve(asking(game, question), Monitor.NONE));
            assertThat(value(series.solve(asking(game, question), Monitor.NONE)))
                    .isCloseTo(expected, within(1e-9 * (1 + expected)));
        }
    }

    @Test
    void aSeriesGoesOnAfterACancelledSolve() {
        Problem game = game(3000, 100, new Random(3));
        AtomicInteger asked = new AtomicInteger();
        Monitor cancelsAmongThePivots = new Monitor() {
            @Override
            public boolean cancelled() {
                return asked.get() > 3;
            }

            @Override
            public void report(String phase, double fraction) {
                assertThat(phase).isEqualTo("Finding the flow");
                asked.incrementAndGet();
            }
        };
        Solver.Series series = Solver.series();
        assertThatThrownBy(() -> series.solve(game, cancelsAmongThePivots)).isInstanceOf(CancellationException.class);
        assertThat(value(series.solve(game, Monitor.NONE))).isEqualTo(value(Solver.solve(game, Monitor.NONE)));
    }
}
