package dev.cordon.core.certificate;

import static dev.cordon.core.certificate.Damage.failures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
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

/** Damages right answers, and expects the check that guards that part to fail. */
class IntervalChecksTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Question GAME = new Question.Equilibrium(10, 2);
    private static final Question DETERRENCE = new Question.Deterrence(10, 20);
    private static final Question BUDGET = new Question.Budget(10, 20, 1);
    private static final Question DECOMPOSITION = new Question.Decomposition(List.of());
    private static final Question CHEAPEST = new Question.Cheapest();

    /** Nodes 0, 1 and 2; links 3 (0→1), 4 and 5 (1→2), 6 (0→2) and 7 (0→2, dear and not inspectable). */
    private static Problem problem(Question question) {
        Graph graph = new Graph(
                new boolean[] {true, true, true}, new int[] {0, 1, 1, 0, 0}, new int[] {1, 2, 2, 2, 2}, new boolean[5]);
        Quantities quantities = new Quantities(
                new double[] {NONE, NONE, NONE, 4, 2, 9, 5, NONE},
                new double[] {0, 0, 0, 1, 2, 4, 7, 11},
                new double[] {NONE, NONE, NONE, 6, 10, 20, 2, NONE},
                new double[] {0, 0, 0, 0.5, 0.5, 0.25, 1, 0},
                new double[] {0, 0, 0, 0, 0, 0.25, 0, 1});
        return new Problem(Paths.of(graph, new int[] {0}, new int[] {2}, Names.NUMBERS), quantities, question);
    }

    static Stream<Arguments> damages() {
        return Stream.of(
                damage(GAME, "probabilities are those", d -> d.marginals[3] += 1e-5),
                damage(GAME, "probabilities are those", d -> d.marginals[3] = Double.NaN),
                damage(GAME, "often enough", d -> replan(d, 3, 0.9)),
                damage(GAME, "often enough", d -> d.capacityPrices[4] = 0),
                damage(GAME, "often enough", d -> d.proof = labels(0, 0, 0)),
                damage(GAME, "often enough", d -> d.proof = labels(1, 1, 1)),
                damage(GAME, "what can be inspected", d -> d.plan = plan(d.marginals, 7, 0.1)),
                damage(GAME, "inspection cost is that", d -> d.inspectionCost *= 1.001),
                damage(GAME, "adversary can take", d -> d.elements[1] = 4),
                damage(GAME, "adversary can take", d -> d.elements[0] = 1),
                damage(GAME, "adversary can take", d -> d.flow[0] = -1),
                damage(GAME, "keeps to the capacities", d -> d.scaleFlow(1.001)),
                damage(GAME, "stop more than it costs", d -> d.scaleFlow(1.001)),
                damage(GAME, "Neither side gains", d -> d.scaleFlow(0.999)),
                damage(GAME, "Neither side gains", d -> d.capacityPrices[5] = 0.001),
                damage(GAME, "limited capacity", d -> d.capacityPrices[7] = 1),
                damage(GAME, "limited capacity", d -> d.capacityPrices[5] = -1),
                damage(GAME, "The value", d -> d.value += 0.001),
                damage(GAME, "router's payoff", d -> d.routerPayoff += 0.001),
                damage(GAME, "interdictor's payoff", d -> d.interdictorPayoff += 0.001),
                damage(GAME, "critical", d -> d.critical = new int[] {3}),
                damage(GAME, "critical", d -> d.critical = new int[] {3, 4, 6}),
                damage(GAME, "critical", d -> d.critical = null),
                damage(GAME, "well formed", d -> d.elements[1] = 99),
                damage(GAME, "well formed", d -> d.start[1] = Integer.MAX_VALUE),
                damage(GAME, "well formed", d -> d.plan = null),
                damage(GAME, "well formed", d -> d.value = null),
                damage(GAME, "well formed", d -> d.guarantee = 0.5),
                damage(GAME, "well formed", d -> d.bound = 3.0),
                damage(GAME, "well formed", d -> d.proof = Columns.EMPTY),
                damage(GAME, "well formed", d -> d.proof = labels(0, Double.NaN, 1)),
                damage(GAME, "well formed", d -> d.marginals = new double[2]),
                damage(GAME, "well formed", d -> d.capacityPrices = new double[0]),
                damage(GAME, "well formed", d -> d.outcome = Outcome.APPROXIMATE),
                damage(GAME, "well formed", d -> d.outcome = Outcome.INFEASIBLE),
                damage(GAME, "well formed", d -> d.method = Method.AUTO),
                damage(DETERRENCE, "often enough", d -> replan(d, 6, 0.999)),
                damage(DETERRENCE, "No cheaper plan", d -> replan(d, 6, 1.001)),
                damage(DETERRENCE, "stop more than it costs", d -> d.scaleFlow(1.001)),
                damage(DETERRENCE, "The value", d -> d.value *= 0.999),
                damage(DETERRENCE, "well formed", d -> d.critical = new int[0]),
                damage(BUDGET, "often enough", d -> d.value -= 0.001),
                damage(BUDGET, "No cheaper plan", d -> d.value += 0.001),
                damage(BUDGET, "keeps to the budget", d -> replan(d, 3, 1.001)),
                damage(BUDGET, "leaves the attacker less", d -> d.scaleFlow(0)),
                damage(BUDGET, "leaves the attacker less", d -> d.witness = new int[] {0, 6, 2}),
                damage(DECOMPOSITION, "keeps the given", d -> d.plan = plan(d.marginals, 5, 0.3)),
                damage(DECOMPOSITION, "often enough", d -> d.plan = IntervalPlan.of(new double[8], d.marginals)),
                damage(DECOMPOSITION, "guarantee", d -> d.guarantee = 0.9),
                damage(DECOMPOSITION, "well formed", d -> d.inspectionCost = 1.0),
                damage(CHEAPEST, "costs what is stated", d -> d.value = 2.9),
                damage(CHEAPEST, "adversary can take", d -> d.witness = new int[] {0, 3, 1}),
                damage(CHEAPEST, "No route is cheaper", d -> {
                    d.witness[3] = 5;
                    d.value = 5.0;
                    d.proof = labels(0, 1, 5);
                }));
    }

    private static Arguments damage(Question question, String check, Consumer<Damage> change) {
        return arguments(question, check, change);
    }

    private static Columns labels(double... labels) {
        return Columns.EMPTY.with(ArrivalLabels.COLUMN, labels);
    }

    private static IntervalPlan plan(double[] marginals, int element, double marginal) {
        marginals[element] = marginal;
        return IntervalPlan.of(new double[marginals.length], marginals);
    }

    /** Stretches one interval, and keeps the stated marginals and cost in step with it. */
    private static void replan(Damage damage, int element, double factor) {
        double[] starts = new double[damage.marginals.length];
        Arrays.setAll(starts, e -> ((IntervalPlan) damage.plan).interval(e).start());
        damage.inspectionCost += (factor - 1)
                * damage.marginals[element]
                * problem(GAME).quantities().inspectionCost()[element];
        damage.marginals[element] *= factor;
        damage.plan = IntervalPlan.of(starts, damage.marginals);
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("damages")
    void rejects(Question question, String check, Consumer<Damage> change) {
        Damage.assertCaught(problem(question), check, change);
    }

    @Test
    void rejectsAPlanThatLeavesMoneyUnspent() {
        Answer thrifty = Solver.solve(problem(BUDGET), Monitor.NONE).answer();
        assertThat(failures(problem(new Question.Budget(10, 20, 1.01)), thrifty))
                .containsExactly("No plan within the budget leaves the attacker less");
    }

    @Test
    void rejectsAWitnessThatCanBeCovered() {
        for (Question question : List.of(GAME, DETERRENCE, BUDGET, DECOMPOSITION, CHEAPEST)) {
            for (int[] witness : new int[][] {{0, 6, 2}, {0, 7, 2}, {0}, {}}) {
                assertThat(failures(problem(question), Answer.infeasible(Method.INTERVALS, witness)))
                        .isNotEmpty();
            }
        }
    }

    @Test
    void rejectsAWitnessThroughAClosedElement() {
        Problem problem = problem(new Question.Deterrence(12, 20));
        Answer answer = Solver.solve(problem, Monitor.NONE).answer();
        assertThat(answer.witness()).containsExactly(0, 7, 2);
        problem.quantities().capacity()[7] = 0;
        assertThat(failures(problem, answer)).anyMatch(name -> name.contains("adversary can take"));
    }

    @Test
    void neverAcceptsShiftedIntervalsThatMissAPath() {
        Random random = new Random(5);
        int uncovered = 0;
        for (int round = 0; round < 5000; round++) {
            SmallGame game = SmallGame.random(random);
            Problem problem = game.asking(DECOMPOSITION);
            Damage damage = new Damage(Solver.solve(problem, Monitor.NONE).answer());
            if (damage.plan instanceof IntervalPlan right) {
                double[] starts = new double[damage.marginals.length];
                Arrays.setAll(
                        starts,
                        e -> random.nextInt(3) == 0
                                ? random.nextDouble()
                                : right.interval(e).start());
                damage.plan = IntervalPlan.of(starts, damage.marginals);
                double[] discounts = game.quantities().discount();
                if (game.open().stream()
                        .anyMatch(p -> damage.plan.hitProbability(p) + Members.weight(p, discounts) < 1 - 1e-6)) {
                    uncovered++;
                    assertThat(failures(problem, damage.answer())).isNotEmpty();
                }
            }
        }
        assertThat(uncovered).isGreaterThan(100);
    }
}
