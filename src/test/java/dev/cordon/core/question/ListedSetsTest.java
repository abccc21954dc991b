package dev.cordon.core.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.certificate.Check;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.SmallFamily;
import dev.cordon.core.family.SmallFamily.Kind;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Question.Requirement;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is special to listed sets: requirements of their own, a missing property, and the time limit. */
class ListedSetsTest {

    /** Separate triangles, whose sides are the sets, with a half on each corner. */
    private static Problem triangles(int count, Question question, Method method) {
        int[][] sides = new int[3 * count][];
        Arrays.setAll(sides, side -> new int[] {side, side / 3 * 3 + (side + 1) % 3});
        Quantities quantities = Quantities.defaults(sides.length);
        Arrays.fill(quantities.marginal(), 0.5);
        Arrays.fill(quantities.inspectionCost(), 1);
        return new Problem(
                ListedSets.of(sides.length, sides, false, Names.NUMBERS), quantities, question, method, Names.NUMBERS);
    }

    private static Problem requiring(Method method, double... values) {
        List<Requirement> rows = IntStream.range(0, values.length)
                .mapToObj(side -> new Requirement(new int[] {(side + 1) % 3, side % 3}, values[side]))
                .toList();
        return triangles(1, new Question.Decomposition(rows), method);
    }

    private static Answer solve(Problem problem) {
        return Solver.solve(problem, Monitor.NONE).answer();
    }

    private static void assertRefused(Problem problem, String... words) {
        assertThatThrownBy(() -> Solver.validate(problem))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContainingAll(words);
    }

    private static Monitor settlingAfter(int polls) {
        AtomicInteger left = new AtomicInteger(polls);
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return false;
            }

            @Override
            public boolean shouldSettle() {
                return left.decrementAndGet() < 0;
            }
        };
    }

    /** A triangle's sides are hit 2.5 times at most, and independently each 0.75 times. */
    @Test
    void eachSetMayHaveItsOwnRequirement() {
        assertThat(solve(requiring(Method.AUTO, 1, 1, 0.5)).outcome()).isEqualTo(Outcome.SOLVED);
        assertThat(solve(requiring(Method.AUTO, 1, 1, 0.8)).figures().guarantee())
                .isCloseTo(2.5 / 2.8, within(1e-10));
        assertThat(solve(requiring(Method.INDEPENDENT, 0.9, 0.3, 0)).figures().guarantee())
                .isCloseTo(0.75 / 0.9, within(1e-12));
    }

    @Test
    void aSetThatBreaksConditionStarIsTheWitness() {
        for (Method method : List.of(Method.EXACT, Method.INDEPENDENT)) {
            Problem problem = requiring(method, 0.5, 0.7, 0.5);
            problem.quantities().marginal()[2] = 0.1;
            assertThat(solve(problem).outcome()).isEqualTo(Outcome.INFEASIBLE);
            assertThat(solve(problem).witness()).containsExactly(1, 2);
        }
    }

    @Test
    void aTableThatDoesNotFitTheSetsIsRefused() {
        assertRefused(requiring(Method.AUTO, 1), "no requirement for set 1, set 2");
        assertRefused(requiring(Method.AUTO, 1, 1.5, 1), "set 1 is 1.5");
        assertRefused(requiring(Method.AUTO, 1, 1, 1, 0.5), "two requirements for set 0");
        assertRefused(requiring(Method.BLOCKERS, 1, 1, 1), "blockers does not fit", "exact, independent");
        Question stray = new Question.Decomposition(List.of(new Requirement(new int[] {0, 1, 2}, 1)));
        assertRefused(triangles(1, stray, Method.AUTO), "requirement 1 are not one of the listed sets");
        assertRefused(triangles(1, new Question.Deterrence(1, 1), Method.INDEPENDENT), "exact, blockers");
    }

    @Test
    void blockersTellThatTheTriangleLacksTheProperty() {
        assertThatThrownBy(() -> solve(triangles(1, new Question.Deterrence(1, 1), Method.BLOCKERS)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("lacks the weak max-flow/min-cut property");
    }

    /** A triangle takes two corners where the marginal program takes three halves. Twenty go to the integer program. */
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 20})
    void theCertificateSaysWhenItRestsOnTheSolver(int count) {
        Solution solution = Solver.solve(triangles(count, new Question.Deterrence(1, 1), Method.AUTO), Monitor.NONE);
        assertThat(solution.answer().figures().value()).isCloseTo(2.0 * count, within(1e-9));
        assertThat(solution.certificate().checks())
                .filteredOn(Check::restsOnSolver)
                .hasSize(count == 1 ? 0 : 1);
    }

    @Test
    void atTheTimeLimitTheTrueAnswerLiesBetweenThePlanAndTheBound() {
        Random random = new Random(1);
        int apart = 0;
        for (int round = 0; round < 150; round++) {
            RandomProblem problem = RandomProblem.of(SmallFamily.random(Kind.SETS, random), 0, random);
            for (Question question : problem.questions().subList(0, 4)) {
                Answer early = Solver.solve(
                                problem.posed(question, Method.EXACT), settlingAfter(round % 2 * random.nextInt(30)))
                        .answer();
                Figures figures = early.figures();
                if (figures.bound() != null) {
                    double truth = BruteForce.answer(problem, question).orElseThrow();
                    double low = figures.value() == null ? figures.guarantee() : figures.bound();
                    double high = figures.value() == null ? figures.bound() : figures.value();
                    assertThat(truth).isBetween(low - 1e-8, high + 1e-8);
                    assertThat(early.outcome()).isEqualTo(Outcome.APPROXIMATE);
                    assertThat(early.notes()).anyMatch(note -> note.contains("time limit"));
                    apart += high - low > 1e-6 ? 1 : 0;
                }
            }
        }
        assertThat(apart).isGreaterThan(50);
    }

    @Test
    void stopsOnCancel() {
        AtomicInteger polls = new AtomicInteger();
        Problem problem = triangles(8, new Question.Deterrence(1, 1), Method.EXACT);
        assertThatThrownBy(() -> Solver.solve(problem, () -> polls.incrementAndGet() > 10))
                .isInstanceOf(CancellationException.class);
    }
}
