package dev.cordon.core.internal.method.crews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.Case;
import dev.cordon.core.Cases;
import dev.cordon.core.Monitor;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Search;
import dev.cordon.core.question.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The question {@code crews} against the linear program over all sets of k places. */
class CrewsPropertiesTest {
    private static final Search OPTIMUM = new Search(0, 600);
    private static final int SEEDS = 300;

    static List<Case> cases() {
        return Cases.load("crews");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theSmallCasesReachTheirValue(Case example) {
        Answer answer = Cases.assertSolved(
                new Case(example.name(), example.problem().withSearch(OPTIMUM), example.elements(), example.expect()));
        assertThat(answer.figures().bound()).isEqualTo(answer.figures().value());
        assertThat(answer.figures().named(Figures.UNGUARDED))
                .isCloseTo(example.expect().get("unguarded").asDouble(), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paths", "chains", "SETS"})
    void gapZeroReachesTheOptimum(String kind) {
        forEach(kind, game -> {
            Answer answer = solved(game, OPTIMUM);
            int crews = game.question().crews();
            double optimum = game.optimum(crews);
            assertThat(answer.outcome()).isEqualTo(Outcome.SOLVED);
            assertThat(answer.figures().value()).isCloseTo(optimum, within(game.tolerance()));
            assertThat(game.bestAgainst(answer.plan())).isCloseTo(optimum, within(game.tolerance()));
            int needed = answer.plan().crewsNeeded();
            assertThat(answer.plan().sizeDistribution()[needed]).isCloseTo(1, within(1e-9));
            if (needed < crews) {
                assertThat(game.optimum(needed)).isCloseTo(optimum, within(game.tolerance()));
            }
            assertThat(game.optimum(crews + 1))
                    .isBetween(
                            answer.figures().named(Figures.BOUND_WITH_ONE_MORE) - game.tolerance(),
                            answer.figures().named(Figures.VALUE_WITH_ONE_MORE) + game.tolerance());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"paths", "chains", "SETS", "ARBORESCENCES", "JOINS", "CUTS"})
    void valueAndBoundEncloseTheOptimumWheneverTheSearchStops(String kind) {
        forEach(kind, game -> {
            double optimum = game.optimum(game.question().crews());
            for (Search search : List.of(new Search(0, 0), new Search(0.05, 600))) {
                Answer answer = solved(game, search);
                assertThat(answer.figures().bound()).isLessThan(optimum + game.tolerance());
                assertThat(game.bestAgainst(answer.plan()))
                        .isLessThan(answer.figures().value() + game.tolerance());
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"paths", "SETS", "ARBORESCENCES", "JOINS", "CUTS"})
    void crewsWithoutLimitLeaveNoPlaceThatWouldHelpAndEachShiftIsListedOnce(String kind) {
        forEach(kind, game -> {
            Quantities quantities = game.problem().quantities();
            Question many = new Question.Crews(
                    Integer.MAX_VALUE, game.question().gain(), game.question().penalty());
            Plan plan = Solver.solve(game.problem().asking(many, quantities).withSearch(OPTIMUM), Monitor.NONE)
                    .answer()
                    .plan();
            int[] everywhere = IntStream.range(0, quantities.cost().length)
                    .filter(element -> Double.isFinite(quantities.inspectionCost()[element]))
                    .toArray();
            double least = game.members().stream()
                    .mapToDouble(member -> game.payoff(member, everywhere))
                    .max()
                    .orElseThrow();
            assertThat(game.bestAgainst(plan)).isCloseTo(least, within(game.tolerance()));
            List<String> shifts = new ArrayList<>();
            plan.sets(0).forEachRemaining(shift -> shifts.add(Arrays.toString(shift.elements())));
            assertThat(shifts).doesNotHaveDuplicates();
        });
    }

    private static Answer solved(SmallCrewGame game, Search search) {
        Answer answer =
                Solver.solve(game.problem().withSearch(search), Monitor.NONE).answer();
        answer.plan()
                .sets(0)
                .forEachRemaining(shift -> assertThat(shift.elements().length)
                        .isLessThanOrEqualTo(game.question().crews()));
        return answer;
    }

    private static void forEach(String kind, Consumer<SmallCrewGame> test) {
        for (int seed = 0; seed < SEEDS; seed++) {
            try {
                test.accept(SmallCrewGame.random(kind, new Random(31L * seed * seed + seed)));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed %d of %s: %s".formatted(seed, kind, failure), failure);
            }
        }
    }
}
