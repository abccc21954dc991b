package dev.cordon.core.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Members;
import dev.cordon.core.plan.IndependentPlan;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.SmallGame;
import dev.cordon.core.question.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages the oracle method's answers, and expects the check that guards that part to fail. */
class OracleChecksTest {
    private static final Question GAME = new Question.Equilibrium(10, 2);
    private static final Question DETERRENCE = new Question.Deterrence(10, 20);
    private static final Question BUDGET = new Question.Budget(10, 20, 1);
    private static final Question DECOMPOSITION = new Question.Decomposition(List.of());
    private static final Question CHEAPEST = new Question.Cheapest();

    private static Problem problem(Question question) {
        int[][] paths = {{0, 1}, {0, 2}, {3}};
        Quantities quantities = new Quantities(
                new double[] {4, 2, 9, 5},
                new double[] {1, 2, 4, 7},
                new double[] {6, 10, 20, 2},
                new double[] {0.5, 0.5, 0.25, 1},
                new double[] {0, 0, 0.25, 0});
        return new Problem(ListedSets.of(4, paths, true, Names.NUMBERS), quantities, question);
    }

    static Stream<Arguments> damages() {
        return Stream.of(
                damage(GAME, "probabilities are those", d -> d.marginals[0] += 1e-5),
                damage(GAME, "often enough", d -> shorten(d, 3)),
                damage(GAME, "often enough", d -> d.proof = distances(1, 1, 1, 1)),
                damage(GAME, "adversary can take", d -> d.elements[0] = 2),
                damage(GAME, "Neither side gains", d -> d.scaleFlow(0.999)),
                damage(GAME, "well formed", d -> d.proof = Columns.EMPTY),
                damage(GAME, "well formed", d -> d.proof = distances(0, 0, 0)),
                damage(GAME, "well formed", d -> d.proof = distances(0, Double.NaN, 0, 0)),
                damage(GAME, "well formed", d -> d.outcome = Outcome.APPROXIMATE),
                damage(GAME, "well formed", d -> d.critical = new int[] {0}),
                damage(DETERRENCE, "often enough", d -> shorten(d, 3)),
                damage(DETERRENCE, "stop more than it costs", d -> d.scaleFlow(1.001)),
                damage(BUDGET, "often enough", d -> d.value -= 0.001),
                damage(BUDGET, "No cheaper plan", d -> d.value += 0.001),
                damage(DECOMPOSITION, "keeps the given", d -> shorten(d, 0)),
                damage(DECOMPOSITION, "often enough", d -> d.plan = IntervalPlan.of(new double[4], d.marginals)),
                damage(DECOMPOSITION, "well formed", d -> d.plan = new IndependentPlan(d.marginals)),
                damage(DECOMPOSITION, "guarantee", d -> d.guarantee = 0.9),
                damage(CHEAPEST, "costs what is stated", d -> d.value = 2.9),
                damage(CHEAPEST, "adversary can take", d -> d.witness = new int[] {0}),
                damage(CHEAPEST, "No route is cheaper", d -> {
                    d.witness = new int[] {0, 2};
                    d.value = 5.0;
                    d.proof = distances(0, 1, 1, 0);
                }));
    }

    private static Arguments damage(Question question, String check, Consumer<Damage> change) {
        return arguments(question, check, change);
    }

    private static Columns distances(double... distances) {
        return Columns.EMPTY.with(BlockedPoints.COLUMN, distances);
    }

    private static void shorten(Damage damage, int element) {
        damage.marginals[element] *= 0.999;
        damage.plan = IntervalPlan.of(damage.proof.doubles(BlockedPoints.COLUMN), damage.marginals);
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("damages")
    void rejects(Question question, String check, Consumer<Damage> change) {
        Damage.assertCaught(problem(question), check, change);
    }

    @Test
    void rejectsAWitnessThatCanBeCovered() {
        for (Question question : List.of(GAME, DETERRENCE, BUDGET, DECOMPOSITION, CHEAPEST)) {
            assertThat(Damage.failures(problem(question), Answer.infeasible(Method.ORACLE, new int[] {0, 1})))
                    .isNotEmpty();
        }
    }

    @Test
    void theResidualBoundsWhatAnyPathLacksWhereverTheIntervalsLie() {
        Random random = new Random(5);
        int uncovered = 0;
        for (int round = 0; round < 1000; round++) {
            SmallGame game = SmallGame.random(random);
            Quantities quantities = game.quantities();
            Problem problem = new Problem(game.family(), quantities, DECOMPOSITION, Method.ORACLE, Names.NUMBERS);
            Damage damage = new Damage(Solver.solve(problem, Monitor.NONE).answer());
            if (damage.plan == null) {
                continue;
            }
            double[] starts = damage.proof.doubles(BlockedPoints.COLUMN);
            Arrays.setAll(starts, element -> random.nextInt(3) == 0 ? random.nextDouble() : starts[element]);
            damage.plan = IntervalPlan.of(starts, damage.marginals);
            double lacking = game.open().stream()
                    .mapToDouble(
                            path -> 1 - Members.weight(path, quantities.discount()) - damage.plan.hitProbability(path))
                    .reduce(0, Math::max);
            uncovered += lacking > 1e-6 ? 1 : 0;
            assertThat(Checker.check(problem, damage.answer(), Monitor.NONE).checks())
                    .anyMatch(check -> check.name().contains("often enough") && check.residual() > lacking - 1e-12);
        }
        assertThat(uncovered).isGreaterThan(30);
    }
}
