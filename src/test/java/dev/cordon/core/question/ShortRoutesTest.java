package dev.cordon.core.question;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.certificate.Checker;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.internal.method.intervals.ShortRoutes;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShortRoutesTest {
    private static double travelled(Answer answer, double[] lengths) {
        double[] loads = answer.routes().loads(lengths.length);
        return Members.weight(answer.witness(), lengths)
                + IntStream.range(0, loads.length)
                        .mapToDouble(e -> loads[e] * lengths[e])
                        .sum();
    }

    /** From 0 to 1, and on to 4 by way of 2 (links 6 and 7) or of 3 (links 8 and 9). Only the first link, 5, is narrow. */
    @Test
    void theFlowTakesWhicheverWayIsShorter() {
        Graph graph = new Graph(
                new boolean[] {true, true, true, true, true},
                new int[] {0, 1, 2, 1, 3},
                new int[] {1, 2, 4, 3, 4},
                new boolean[5]);
        Quantities quantities = Quantities.defaults(10);
        Arrays.fill(quantities.inspectionCost(), 5, 10, 3);
        quantities.inspectionCost()[5] = 1;
        Problem problem = new Problem(
                Paths.of(graph, new int[] {0}, new int[] {4}, Names.NUMBERS),
                quantities,
                new Question.Equilibrium(10, 1));
        Solution solved = Solver.solve(problem, Monitor.NONE);

        Solution north =
                ShortRoutes.of(problem, solved, () -> new double[] {0, 0, 0, 0, 0, 1, 1, 1, 9, 9}, Monitor.NONE);
        Solution south =
                ShortRoutes.of(problem, solved, () -> new double[] {0, 0, 0, 0, 0, 1, 9, 9, 1, 1}, Monitor.NONE);

        assertThat(north.answer().routes().elements()).containsExactly(0, 5, 1, 6, 2, 7, 4);
        assertThat(south.answer().routes().elements()).containsExactly(0, 5, 1, 8, 3, 9, 4);
    }

    @Test
    void routesNeverGrowAndTheAnswerStaysProved() {
        Random random = new Random(17);
        int shortened = 0;
        for (int round = 0; round < 600; round++) {
            SmallGame game = SmallGame.random(random);
            Arrays.fill(game.quantities().cost(), 0);
            Problem problem = game.asking(List.of(
                            new Question.Equilibrium(9, 2),
                            new Question.Deterrence(9, 12),
                            new Question.Budget(9, 12, 1))
                    .get(round % 3));
            double[] lengths = random.doubles(problem.family().size()).toArray();
            Solution solved = Solver.solve(problem, Monitor.NONE);

            Answer after =
                    ShortRoutes.of(problem, solved, () -> lengths, Monitor.NONE).answer();

            assertThat(Checker.check(problem, after, Monitor.NONE).valid()).isTrue();
            assertThat(after.figures()).isEqualTo(solved.answer().figures());
            double saved = travelled(solved.answer(), lengths) - travelled(after, lengths);
            assertThat(saved).isGreaterThan(-1e-9);
            shortened += saved > 1e-9 ? 1 : 0;
        }
        assertThat(shortened).isGreaterThan(20);
    }
}
