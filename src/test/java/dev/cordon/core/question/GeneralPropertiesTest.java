package dev.cordon.core.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.SmallFamily;
import dev.cordon.core.family.SmallFamily.Kind;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Arborescences, joins, cuts and listed sets against brute force, on seeded random problems. */
class GeneralPropertiesTest {

    private static RandomProblem problem(Kind kind, int decades, int seed) {
        Random random = new Random(seed * 7919L + kind.name().hashCode());
        return RandomProblem.of(SmallFamily.random(kind, random), decades, random);
    }

    private static Answer solve(RandomProblem problem, Question question, Method method) {
        return Solver.solve(problem.posed(question, method), Monitor.NONE).answer();
    }

    private static Double result(Answer answer) {
        return answer.figures().value() == null
                ? answer.figures().guarantee()
                : answer.figures().value();
    }

    @ParameterizedTest
    @EnumSource
    void everyQuestionHasTheAnswerOfBruteForce(Kind kind) {
        for (int seed = 0; seed < 60; seed++) {
            RandomProblem problem = problem(kind, 0, seed);
            for (Question question : problem.questions()) {
                OptionalDouble expected = BruteForce.answer(problem, question);
                if (expected.isEmpty() && question instanceof Question.Cheapest) {
                    assertThatThrownBy(() -> solve(problem, question, Method.AUTO))
                            .isInstanceOf(InvalidProblemException.class)
                            .hasMessageContaining("capacity 0");
                    continue;
                }
                for (RandomProblem posed : kind == Kind.SETS ? List.of(problem) : List.of(problem, problem.opaque())) {
                    Answer answer = solve(posed, question, Method.AUTO);
                    assertThat(answer.outcome() == Outcome.INFEASIBLE)
                            .as("seed %d, %s", seed, question)
                            .isEqualTo(expected.isEmpty());
                    expected.ifPresent(value -> assertThat(result(answer))
                            .as("%s", question)
                            .isCloseTo(value, within(1e-7 * value + 1e-10)));
                    assertSetsCover(problem, question, answer);
                }
            }
        }
    }

    /** Adds up the listed sets, so it trusts neither the certificate nor the plan's own arithmetic. */
    private static void assertSetsCover(RandomProblem problem, Question question, Answer answer) {
        if (answer.plan() == null) {
            return;
        }
        List<InspectionSet> sets = new ArrayList<>();
        answer.plan().sets(0).forEachRemaining(sets::add);
        assertThat(sets).allMatch(set -> set.probability() > 1e-9);
        for (int element = 0; element < problem.family().size(); element++) {
            assertThat(hit(sets, element)).isCloseTo(answer.marginals()[element], within(1e-9));
        }
        for (int[] member : problem.openMembers()) {
            assertThat(hit(sets, member)).isGreaterThan(needed(problem, question, answer, member) - 1e-9);
        }
    }

    private static double hit(List<InspectionSet> sets, int... member) {
        return sets.stream()
                .filter(set -> IntStream.of(member).anyMatch(e -> Arrays.binarySearch(set.elements(), e) >= 0))
                .mapToDouble(InspectionSet::probability)
                .sum();
    }

    private static double needed(RandomProblem problem, Question question, Answer answer, int[] member) {
        double cost = Members.weight(member, problem.quantities().cost());
        if (question instanceof Question.Equilibrium game) {
            return 1 - (cost + Members.weight(member, answer.capacityPrices())) / game.routerValue();
        }
        if (question instanceof Question.Deterrence attack) {
            return (attack.gain() - cost) / attack.penalty();
        }
        if (question instanceof Question.Budget attack) {
            return (attack.gain() - result(answer) - cost) / attack.penalty();
        }
        return result(answer) * (1 - Members.weight(member, problem.quantities().discount()));
    }

    /** Brute force is itself too imprecise here, so the certificate judges, and the general routine the direct one. */
    @ParameterizedTest
    @EnumSource
    void answersAreProvedAcrossWideRangesOfMagnitude(Kind kind) {
        for (int seed = 0; seed < 200; seed++) {
            RandomProblem problem = problem(kind, 1 + seed % 9, seed);
            for (Question question : problem.questions().subList(0, 4)) {
                Answer answer = solve(problem, question, Method.AUTO);
                if (kind != Kind.SETS) {
                    assertThat(solve(problem.opaque(), question, Method.BLOCKERS)
                                    .outcome())
                            .isEqualTo(answer.outcome());
                }
            }
        }
    }

    /** One last place of the gain is worth much of this budget, and the cheap inspection must not pay for that. */
    @Test
    void roundingOfABudgetFallsOnTheDearestInspection() {
        Quantities quantities = Quantities.defaults(2);
        quantities.inspectionCost()[0] = 1;
        quantities.inspectionCost()[1] = 1e12;
        quantities.cost()[1] = 0.7;
        Family two = ListedSets.of(2, new int[][] {{0}, {1}}, false, Names.NUMBERS);
        for (Method method : List.of(Method.BLOCKERS, Method.EXACT)) {
            for (int budget = 1; budget < 20; budget++) {
                Problem problem =
                        new Problem(two, quantities, new Question.Budget(1, 1, budget), method, Names.NUMBERS);
                Answer answer = Solver.solve(problem, Monitor.NONE).answer();
                assertThat(answer.marginals()[0]).isCloseTo(0.7, within(1e-9));
                assertThat(answer.figures().expectedInspectionCost()).isCloseTo(budget, within(1e-9));
            }
        }
    }

    /** Lemma 12. */
    @ParameterizedTest
    @EnumSource(names = {"ARBORESCENCES", "JOINS", "CUTS"})
    void withPositiveCostsAnEquilibriumSometimesInspectsNothing(Kind kind) {
        for (int seed = 0; seed < 100; seed++) {
            RandomProblem problem = problem(kind, 0, seed);
            Arrays.setAll(problem.quantities().cost(), element -> 1 + element % 3);
            Arrays.setAll(problem.quantities().inspectionCost(), element -> 0.1 + element % 4 / 10.0);
            Answer answer = solve(problem, new Question.Equilibrium(20, 1), Method.BLOCKERS);
            assertThat(answer.plan().emptyProbability()).isGreaterThan(0.04);
            assertThat(answer.notes()).anyMatch(note -> note.contains("all equilibria"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void independentGuaranteeIsReachedOrSaidToBeALowerBound(Kind kind) {
        for (int seed = 0; seed < 300; seed++) {
            RandomProblem problem = problem(kind, seed % 3, seed);
            Answer answer = solve(problem, new Question.Decomposition(List.of()), Method.INDEPENDENT);
            if (answer.outcome() == Outcome.INFEASIBLE) {
                continue;
            }
            double reached = 1;
            for (int[] member : problem.openMembers()) {
                double requirement =
                        1 - Members.weight(member, problem.quantities().discount());
                double missed = IntStream.of(member)
                        .mapToDouble(element -> 1 - answer.marginals()[element])
                        .reduce(1, (one, other) -> one * other);
                reached = requirement > 1e-9 ? Math.min(reached, (1 - missed) / requirement) : reached;
            }
            assertThat(result(answer)).isBetween(kind == Kind.SETS ? reached - 1e-8 : 1 - 1 / Math.E, reached + 1e-8);
            assertThat(answer.notes().stream().anyMatch(note -> note.contains("lower bound")))
                    .isEqualTo(kind != Kind.SETS && answer.outcome() == Outcome.APPROXIMATE);
        }
    }
}
