package dev.cordon.core.question;

import static dev.cordon.core.family.Members.weight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.Case;
import dev.cordon.core.Cases;
import dev.cordon.core.Monitor;
import dev.cordon.core.lp.Program;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the intervals method with brute force over all members and all of a plan's sets. */
class IntervalMethodTest {
    private static final double EPSILON = 1e-8;
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    static Stream<Case> cases() {
        return Stream.concat(Cases.load("paths").stream(), Cases.load("chains").stream())
                .filter(example -> !(example.problem().question() instanceof Question.Decomposition decomposition)
                        || decomposition.requirements().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheKnownAnswer(Case example) {
        Cases.assertSolved(example);
    }

    @Test
    void neitherPlayerGainsByDeviating() {
        forRandomGames(400, (game, random) -> {
            Question.Equilibrium question = new Question.Equilibrium(1 + random.nextInt(6), 1 + random.nextInt(3));
            Answer answer = solve(game, question);
            Quantities quantities = game.quantities();
            boolean unstoppable = game.open().stream()
                    .anyMatch(member -> weight(member, quantities.cost()) < question.routerValue() - EPSILON
                            && allInfinite(member, quantities.capacity())
                            && allInfinite(member, quantities.inspectionCost()));
            assertThat(answer.outcome()).isEqualTo(unstoppable ? Outcome.INFEASIBLE : Outcome.SOLVED);
            if (!unstoppable) {
                assertRouterCannotGain(game, question, answer);
                assertInterdictorCannotGain(game, question, answer);
            }
        });
    }

    private static void assertRouterCannotGain(SmallGame game, Question.Equilibrium question, Answer answer) {
        double earned = 0;
        for (int route = 0; route < answer.routes().count(); route++) {
            int[] member = answer.routes().route(route);
            assertThat(game.open()).contains(member);
            earned += answer.routes().flow()[route] * profit(game, question, answer, member);
        }
        assertThat(answer.figures().routerPayoff()).isCloseTo(earned, within(EPSILON));
        try (Program best = Program.linear(Monitor.NONE)) {
            int[] rows = Arrays.stream(game.quantities().capacity())
                    .mapToInt(capacity -> best.constraint(0, Math.min(capacity, 100)))
                    .toArray();
            for (int[] member : game.open()) {
                int flow = best.variable(0, INFINITE, -profit(game, question, answer, member));
                IntStream.of(member).forEach(element -> best.setTerm(rows[element], flow, 1));
            }
            assertThat(-best.minimise().bound()).isCloseTo(earned, within(1e-6));
        }
    }

    private static double profit(SmallGame game, Question.Equilibrium question, Answer answer, int[] member) {
        return question.routerValue() * (1 - hit(answer, member))
                - weight(member, game.quantities().cost());
    }

    /** Only subsets of the elements that carry flow can stop any. */
    private static void assertInterdictorCannotGain(SmallGame game, Question.Equilibrium question, Answer answer) {
        double[] loads = answer.routes().loads(game.family().size());
        int[] used = IntStream.range(0, loads.length)
                .filter(e -> loads[e] > 0 && game.quantities().inspectionCost()[e] < INFINITE)
                .limit(10)
                .toArray();
        for (int mask = 0; mask < 1 << used.length; mask++) {
            int chosen = mask;
            int[] set = IntStream.range(0, used.length)
                    .filter(at -> (chosen >> at & 1) == 1)
                    .map(at -> used[at])
                    .toArray();
            assertThat(interdictorPayoff(game, question, answer, set)).isLessThan(EPSILON);
        }
        for (InspectionSet set : sets(answer)) {
            assertThat(interdictorPayoff(game, question, answer, set.elements()))
                    .isCloseTo(0, within(EPSILON));
        }
    }

    private static double interdictorPayoff(SmallGame game, Question.Equilibrium question, Answer answer, int[] set) {
        double stopped = IntStream.range(0, answer.routes().count())
                .filter(route -> meets(set, answer.routes().route(route)))
                .mapToDouble(route -> answer.routes().flow()[route])
                .sum();
        return question.interdictorValue() * stopped
                - weight(set, game.quantities().inspectionCost());
    }

    /** An element is critical exactly if the value falls as soon as it is any cheaper to inspect. */
    @Test
    void criticalElementsAreThoseThatSomeOptimalPlanInspects() {
        forRandomGames(400, (game, random) -> {
            Question.Equilibrium question = new Question.Equilibrium(1 + random.nextInt(4), 1 + random.nextInt(2));
            Answer answer = solve(game, question);
            if (answer.outcome() == Outcome.INFEASIBLE) {
                return;
            }
            double[] inspectionCost = game.quantities().inspectionCost();
            int elements = game.family().holdsLinks()
                    ? game.family().size()
                    : game.family().graph().nodeCount();
            List<Integer> critical = new ArrayList<>();
            for (int element = 0; element < elements; element++) {
                double given = inspectionCost[element];
                inspectionCost[element] = Math.max(0, given - 0.01);
                double lowered = solve(game, question).figures().value();
                inspectionCost[element] = given;
                if (lowered < answer.figures().value() - EPSILON
                        || (given == 0 && game.quantities().capacity()[element] > 0)) {
                    critical.add(element);
                }
            }
            assertThat(IntStream.of(answer.critical()).boxed().toList()).isEqualTo(critical);
        });
    }

    @Test
    void deterrenceIsTheCheapestPlanUnderWhichNoPathPays() {
        forRandomGames(400, (game, random) -> {
            double gain = 1 + random.nextInt(5);
            double penalty = gain + random.nextInt(3);
            Answer answer = solve(game, new Question.Deterrence(gain, penalty));
            if (leastGain(game, gain, penalty, 1e6) > EPSILON) {
                assertThat(answer.outcome()).isEqualTo(Outcome.INFEASIBLE);
                return;
            }
            assertThat(bestGain(game, answer, gain, penalty)).isLessThan(EPSILON);
            double value = answer.figures().value();
            if (value > 0) {
                assertThat(leastGain(game, gain, penalty, value * 0.9999)).isGreaterThan(EPSILON);
            }
        });
    }

    @Test
    void aBudgetLeavesTheAttackerTheLeastPossible() {
        forRandomGames(400, (game, random) -> {
            double gain = 1 + random.nextInt(5);
            double penalty = gain + random.nextInt(3);
            double budget = random.nextInt(12) / 3.0;
            Answer answer = solve(game, new Question.Budget(gain, penalty, budget));
            double least = leastGain(game, gain, penalty, budget);
            assertThat(answer.figures().value()).isCloseTo(least, within(1e-7));
            assertThat(bestGain(game, answer, gain, penalty)).isCloseTo(least, within(1e-7));
            double spent = answer.figures().expectedInspectionCost();
            assertThat(spent).isLessThan(budget + EPSILON);
            if (spent > 0) {
                assertThat(leastGain(game, gain, penalty, spent * 0.9999)).isGreaterThan(least + EPSILON);
            }
        });
    }

    private static double bestGain(SmallGame game, Answer answer, double gain, double penalty) {
        return game.open().stream()
                .mapToDouble(member -> gain - weight(member, game.quantities().cost()) - penalty * hit(answer, member))
                .reduce(0, Math::max);
    }

    /** By a linear program with a row for every member. */
    private static double leastGain(SmallGame game, double gain, double penalty, double budget) {
        try (Program program = Program.linear(Monitor.NONE)) {
            int left = program.variable(0, INFINITE, 1);
            int spending = program.constraint(0, budget);
            int[] marginal = new int[game.family().size()];
            for (int element = 0; element < marginal.length; element++) {
                double cost = game.quantities().inspectionCost()[element];
                marginal[element] = program.variable(0, cost < INFINITE ? 1 : 0, 0);
                program.setTerm(spending, marginal[element], cost < INFINITE ? cost : 0);
            }
            for (int[] member : game.open()) {
                int row = program.constraint(
                        gain - weight(member, game.quantities().cost()), INFINITE);
                program.setTerm(row, left, 1);
                IntStream.of(member).forEach(element -> program.setTerm(row, marginal[element], penalty));
            }
            return program.minimise().bound();
        }
    }

    @Test
    void aDecompositionKeepsTheMarginalsAndCoversEveryPath() {
        forRandomGames(600, (game, random) -> {
            Quantities quantities = game.quantities();
            Answer answer = solve(game, new Question.Decomposition(List.of()));
            boolean possible = game.open().stream()
                    .allMatch(p -> weight(p, quantities.marginal()) + weight(p, quantities.discount()) > 1 - EPSILON);
            assertThat(answer.outcome()).isEqualTo(possible ? Outcome.SOLVED : Outcome.INFEASIBLE);
            for (int element = 0; possible && element < game.family().size(); element++) {
                assertThat(hit(answer, new int[] {element}))
                        .isCloseTo(quantities.marginal()[element], within(1e-12));
            }
            for (int[] member : possible ? game.open() : List.<int[]>of()) {
                assertThat(hit(answer, member)).isGreaterThan(1 - weight(member, quantities.discount()) - EPSILON);
            }
        });
    }

    @Test
    void findsTheCheapestOpenMember() {
        forRandomGames(400, (game, random) -> {
            if (game.open().isEmpty()) {
                assertThatThrownBy(() -> solve(game, new Question.Cheapest())).hasMessageContaining("capacity 0");
                return;
            }
            double[] cost = game.quantities().cost();
            Answer answer = solve(game, new Question.Cheapest());
            assertThat(game.open()).contains(answer.witness());
            assertThat(game.open())
                    .allMatch(p -> weight(p, cost) > answer.figures().value() - EPSILON);
            int[] cheapest = game.family().cheapest(cost);
            assertThat(game.members())
                    .contains(cheapest)
                    .allMatch(p -> weight(p, cost) > weight(cheapest, cost) - EPSILON);
        });
    }

    /** Every answer has passed its certificate, which is what is tested here. */
    @Test
    void provesAnswersWhoseNumbersSpanManyMagnitudes() {
        forRandomGames(3000, (game, random) -> {
            Quantities quantities = game.quantities();
            int span = 1 + random.nextInt(20);
            double unit = Math.pow(10, random.nextInt(41) - 20);
            for (int element = 0; element < game.family().size(); element++) {
                quantities.capacity()[element] *= Math.pow(10, span * random.nextDouble(-1, 1));
                quantities.inspectionCost()[element] *= Math.pow(10, span * random.nextDouble(-1, 1));
                quantities.cost()[element] *= unit * Math.pow(10, span * random.nextDouble(-1, 0.2));
            }
            double gain = unit * random.nextDouble(1, 5);
            double penalty = gain * Math.pow(10, span * random.nextDouble());
            double budget = Math.pow(10, span * random.nextDouble(-1, 1));
            for (Question question : List.of(
                    new Question.Equilibrium(gain, Math.pow(10, random.nextDouble(-6, 6))),
                    new Question.Deterrence(gain, penalty),
                    new Question.Budget(gain, penalty, budget))) {
                assertThat(Solver.solve(game.asking(question), Monitor.NONE)
                                .certificate()
                                .checks())
                        .isNotEmpty()
                        .allMatch(check -> check.residual() < 1e-8);
            }
        });
    }

    /** Users write a vast number for "never", and a budget then runs out just where such a route starts to pay. */
    @Test
    void provesABudgetBesideVastInspectionCosts() {
        forRandomGames(3000, (game, random) -> {
            double[] inspectionCost = game.quantities().inspectionCost();
            Arrays.setAll(inspectionCost, e -> random.nextInt(3) == 0 ? 1e22 : inspectionCost[e] / 7);
            double budget = random.nextInt(9) / 7.0;
            Answer answer = solve(game, new Question.Budget(3, 3, budget));
            assertThat(answer.figures().expectedInspectionCost()).isLessThan(budget + EPSILON);
            assertThat(bestGain(game, answer, 3, 3)).isCloseTo(answer.figures().value(), within(EPSILON));
        });
    }

    private static void forRandomGames(int count, BiConsumer<SmallGame, Random> test) {
        for (int seed = 0; seed < count; seed++) {
            Random random = new Random(seed * 7919L);
            try {
                test.accept(SmallGame.random(random), random);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ": " + failure, failure);
            }
        }
    }

    private static Answer solve(SmallGame game, Question question) {
        return Solver.solve(game.asking(question), Monitor.NONE).answer();
    }

    private static List<InspectionSet> sets(Answer answer) {
        List<InspectionSet> sets = new ArrayList<>();
        answer.plan().sets(0).forEachRemaining(sets::add);
        return sets;
    }

    private static double hit(Answer answer, int[] member) {
        return sets(answer).stream()
                .filter(set -> meets(set.elements(), member))
                .mapToDouble(InspectionSet::probability)
                .sum();
    }

    private static boolean meets(int[] set, int[] member) {
        return IntStream.of(member).anyMatch(element -> Arrays.binarySearch(set, element) >= 0);
    }

    private static boolean allInfinite(int[] member, double[] values) {
        return IntStream.of(member).allMatch(element -> values[element] == INFINITE);
    }
}
