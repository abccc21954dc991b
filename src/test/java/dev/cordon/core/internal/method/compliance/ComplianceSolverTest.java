package dev.cordon.core.internal.method.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.Case;
import dev.cordon.core.Cases;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Paths;
import dev.cordon.core.internal.trips.GridCity;
import dev.cordon.core.internal.trips.PairCosts;
import dev.cordon.core.internal.trips.SmallCity;
import dev.cordon.core.internal.trips.TripFamily;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Search;
import dev.cordon.core.question.Solver;
import dev.cordon.core.trips.FareFigures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ComplianceSolverTest {
    /** So much time that no machine is stopped by it. */
    private static final Search UNHURRIED = new Search(0.01, 3600);

    private static Answer solve(Problem problem) {
        return Solver.solve(problem.withSearch(UNHURRIED), Monitor.NONE).answer();
    }

    static List<Case> cases() {
        return Cases.load("compliance");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void enclosesTheKnownOptimum(Case example) {
        Figures figures = solve(example.problem()).figures();

        double optimum = example.expect().get("optimum").asDouble();
        assertThat(optimum).isBetween(figures.value() * (1 - 1e-7), figures.bound() * (1 + 1e-7));
        assertThat(figures.named(Figures.GAP)).isLessThan(0.015);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itsDrawsMakeEveryPairBearWhatIsClaimed(Case example) {
        Problem problem = example.problem();
        Answer answer = solve(problem);
        SplittableRandom random = new SplittableRandom(1);
        int count = 4000;
        List<int[]> draws =
                Stream.generate(() -> answer.plan().draw(random)).limit(count).toList();

        Question.Compliance asked = (Question.Compliance) problem.question();
        assertThat(draws).allMatch(set -> set.length == asked.crews());
        double[] detection = problem.quantities().get(Quantity.DETECTION);
        PairCosts pairs = PairCosts.of(problem, answer);
        SmallCity city = new SmallCity(problem);
        pairs.routed().forEach(pair -> {
            int[] route = pairs.evaderRoute(pair);
            double caught = 0;
            for (int[] set : draws) {
                double missed = 1;
                for (int element : route) {
                    missed *= Arrays.binarySearch(set, element) < 0 ? 1 : 1 - detection[element];
                }
                caught += (1 - missed) / count;
            }
            double claimed = (pairs.evading()[pair] - city.detour(pair, route)) / asked.fine();
            assertThat(caught).isGreaterThan(claimed - 1e-9 - 3 * Math.sqrt(Math.max(0, claimed) / count));
        });
    }

    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithListingEveryRouteAndEverySet(int seed) {
        Problem problem = SmallCity.random(seed);
        Answer answer = solve(problem);

        SmallCity city = new SmallCity(problem);
        PairCosts pairs = PairCosts.of(problem, answer);
        Plan plan = answer.plan();
        double[] detection = problem.quantities().get(Quantity.DETECTION);
        double value = 0;
        for (int pair = 0; pair < pairs.honest().length; pair++) {
            assertThat(pairs.hasRoute(pair)).isEqualTo(!city.routes(pair).isEmpty());
            if (pairs.hasRoute(pair)) {
                assertThat(pairs.honest()[pair]).isCloseTo(city.honest(pair), within(1e-9));
                assertThat(pairs.evading()[pair])
                        .isLessThan(1e-9 + city.evading(pair, route -> plan.caughtProbability(route, detection)));
                assertThat(city.routes(pair)).contains(pairs.evaderRoute(pair));
                value += pairs.trips().count()[pair] * Math.min(pairs.honest()[pair], pairs.evading()[pair]);
            }
        }
        Figures figures = answer.figures();
        assertThat(figures.value()).isCloseTo(value, within(1e-6));
        assertThat(city.optimum()).isBetween(value * (1 - 1e-7) - 1e-6, figures.bound() * (1 + 1e-7) + 1e-6);
        assertThat(figures.named(FareFigures.FARES) + figures.named(FareFigures.FINES))
                .isLessThan(value * 1.02 + 1e-6);
        if (((Question.Compliance) problem.question()).crews() == 1) {
            assertThat(figures.named(Figures.GAP)).isLessThanOrEqualTo(0.01);
        }
    }

    @Test
    void withOneCrewAGapOfZeroReachesTheOptimum() {
        for (Case example : cases()) {
            if (((Question.Compliance) example.problem().question()).crews() == 1) {
                Answer answer = Solver.solve(example.problem().withSearch(new Search(0, 3600)), Monitor.NONE)
                        .answer();

                double optimum = example.expect().get("optimum").asDouble();
                assertThat(answer.figures().value()).as(example.name()).isCloseTo(optimum, within(1e-6 * optimum));
            }
        }
    }

    @Test
    void enoughCrewsMakeEveryonePay() {
        Answer answer = solve(GridCity.of(5, 8, 0));

        assertThat(answer.outcome()).isEqualTo(Outcome.SOLVED);
        assertThat(answer.figures().named(FareFigures.PAYING_SHARE)).isEqualTo(1);
        assertThat(answer.figures().named(FareFigures.FARES))
                .isCloseTo(2.5 * answer.figures().named(FareFigures.TRAVELLER_COUNT), within(1e-6));
        assertThat(answer.routes().count()).isZero();
    }

    @Test
    void namesNoPlaceThatWouldHardlyEverBeDrawn() {
        for (int side = 5; side < 9; side++) {
            assertThat(Arrays.stream(solve(GridCity.of(side, 3, 0)).marginals()))
                    .noneMatch(rate -> rate > 0 && rate < 1e-4);
        }
    }

    @Test
    void aLeastRateIsKeptAndCostsWhatAPlanWithoutItGains() {
        Answer bound = solve(GridCity.of(6, 2, 0.025));
        double free = solve(GridCity.of(6, 2, 0)).figures().value();

        assertThat(Arrays.stream(bound.marginals(), 36, bound.marginals().length)
                        .min()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(0.025);
        assertThat(bound.figures().named(FareFigures.LEAST_RATE_COST))
                .isGreaterThan(0.01 * free)
                .isCloseTo(free - bound.figures().value(), within(0.005 * free));
    }

    @Test
    void givesTheSameAnswerOnOneThreadAsOnSeveral() {
        Problem problem = GridCity.of(15, 8, 0);
        assertThat(((TripFamily) problem.family()).inBatches(origins -> origins))
                .hasSizeGreaterThan(1);
        List<Answer> answers = new ArrayList<>();
        for (int threads : new int[] {1, 4}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            answers.add(pool.submit(() -> solve(problem)).join());
            pool.shutdown();
        }

        assertThat(answers.get(0).marginals()).isEqualTo(answers.get(1).marginals());
        assertThat(answers.get(0).figures()).isEqualTo(answers.get(1).figures());
        assertThat(answers.get(0).figures().named(Figures.GAP)).isLessThan(0.02);
    }

    private static Monitor watching(List<Double> gaps, BooleanSupplier settle, BooleanSupplier cancel) {
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return cancel.getAsBoolean();
            }

            @Override
            public boolean shouldSettle() {
                return settle.getAsBoolean();
            }

            @Override
            public void reportGap(double gap) {
                gaps.add(gap);
            }
        };
    }

    @Test
    void reportsItsGapAndKeepsAProvedPlanWhenStopped() {
        List<Double> gaps = new ArrayList<>();
        Problem problem = GridCity.of(10, 4, 0).withSearch(UNHURRIED);

        Answer answer = Solver.solve(problem, watching(gaps, () -> gaps.size() >= 2, () -> false))
                .answer();

        assertThat(gaps).hasSize(2);
        assertThat(gaps.get(1)).isLessThan(gaps.get(0));
        assertThat(answer.figures().named(Figures.GAP)).isBetween(0.01, gaps.get(1));
        assertThat(answer.notes()).singleElement().asString().contains("stopped before");
    }

    @Test
    void withNoTimeItKeepsTheBetterSimplePlan() {
        Figures figures = Solver.solve(GridCity.of(10, 4, 0).withSearch(new Search(0.01, 0)), Monitor.NONE)
                .answer()
                .figures();

        assertThat(figures.value())
                .isCloseTo(
                        Math.max(figures.named(FareFigures.EVEN_VALUE), figures.named(FareFigures.TRAFFIC_VALUE)),
                        within(1e-3 * figures.value()));
    }

    @Test
    void canBeCancelled() {
        List<Double> gaps = new ArrayList<>();

        assertThatThrownBy(
                        () -> Solver.solve(GridCity.of(15, 8, 0), watching(gaps, () -> false, () -> !gaps.isEmpty())))
                .isInstanceOf(CancellationException.class);
    }

    private static void assertRefused(Problem problem, String... words) {
        assertThatThrownBy(() -> Solver.validate(problem))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void refusesWhatIsIllPosedWithTheFix() {
        Problem city = GridCity.of(3, 2, 0);
        TripFamily family = (TripFamily) city.family();
        Quantities quantities = city.quantities();

        assertRefused(
                city.asking(new Question.Compliance(2, 2, 2.5, 0), quantities),
                "fine 2 is below the fare 2.5,",
                "Raise");
        assertRefused(city.asking(new Question.Compliance(0, 60, 2.5, 0), quantities), "crews is 0");
        assertRefused(city.asking(new Question.Compliance(2, 60, -1, 0), quantities), "fare is -1");
        assertRefused(
                city.asking(new Question.Compliance(2, 60, 2, 0.3), quantities),
                "12 places needs 4 crews",
                "0.166 or less");
        assertRefused(city.asking(new Question.Compliance(2, 60, 2, 5), quantities), "least rate is 5");
        assertRefused(city.asking(new Question.Deterrence(1, 2), quantities), "only with each other");
        assertRefused(
                new Problem(
                        Paths.of(family.graph(), new int[] {0}, new int[] {8}, Names.NUMBERS),
                        quantities,
                        city.question()),
                "only with each other");
        assertRefused(city.asking(city.question(), quantities.with(Quantity.WORTH, new double[21])), "worth");
        family.trips().fare()[1] = 75;
        assertRefused(city, "fare 75 from element 0 to element 6");
        family.trips().fare()[1] = 1;
        Arrays.fill(quantities.capacity(), 0);
        assertRefused(city, "capacity of 0");
    }

    @Test
    void saysWhichPairsItLeavesOut() {
        Problem city = GridCity.of(3, 1, 0);
        city.quantities().capacity()[6] = 0;

        assertThat(solve(city).notes())
                .anyMatch(note -> note.matches("No route joins 4 of the 6 pairs.*element 0 to element 6.*"));
    }
}
