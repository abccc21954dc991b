package dev.cordon.core.internal.method.crews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.Case;
import dev.cordon.core.Cases;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.Checker;
import dev.cordon.core.family.SmallFamily;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.plan.Staffing;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.plan.Plans;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.question.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LevellingTest {
    static Stream<Case> released() {
        return Stream.of("paths", "chains", "arborescences", "joins", "cuts", "abstract", "sets")
                .flatMap(file -> Cases.load(file).stream());
    }

    @ParameterizedTest
    @MethodSource("released")
    void theReleasedCasesKeepTheirAnswersAndRates(Case example) {
        Answer answer = Cases.assertSolved(
                new Case(example.name(), example.problem().withLevel(true), example.elements(), example.expect()));
        Plan before = Solver.solve(example.problem(), Monitor.NONE).answer().plan();
        if (before != null) {
            assertThat(rates(listed(answer.plan()), before.marginals().length))
                    .containsExactly(before.marginals(), within(1e-9));
            assertThat(answer.plan().crewsNeeded()).isLessThanOrEqualTo(before.crewsNeeded());
        }
    }

    @Test
    void levellingKeepsTheRatesAndMeetsEverySetOfPlacesAtLeastAsOften() {
        Random random = new Random(1);
        int levelled = 0;
        for (int round = 0; round < 200; round++) {
            Plan base = intervals(8, random);
            Plan plan = LevelledPlan.of(base);
            levelled += plan instanceof LevelledPlan ? 1 : 0;
            List<InspectionSet> shifts = listed(plan);
            assertThat(rates(shifts, 8)).containsExactly(base.marginals(), within(1e-10));
            for (int mask = 1; mask < 1 << 8; mask++) {
                int[] member = SmallFamily.bits(mask);
                assertThat(caught(shifts, member, ones(8))).isGreaterThan(base.hitProbability(member) - 1e-10);
            }
            int fewer = plan.crewsNeeded() - 1;
            if (fewer > 0) {
                assertThat(new LevelledPlan(base, Staffing.keepingRates(fewer)).busyShare())
                        .isGreaterThan(1);
            }
        }
        assertThat(levelled).isGreaterThan(100);
    }

    @Test
    void aPlanAgreesWithItsOwnListingAndItsStoredForm() {
        Random random = new Random(2);
        for (int round = 0; round < 60; round++) {
            Plan base = intervals(8, random);
            double[] detection =
                    round % 2 == 0 ? ones(8) : random.doubles(8, 0.2, 1).toArray();
            Staffing staffing = new Staffing(
                    1 + random.nextInt(4),
                    1,
                    IntStream.range(0, round % 2 * 8).toArray(),
                    Arrays.stream(detection)
                            .limit(round % 2 * 8L)
                            .map(q -> 1 / q)
                            .toArray(),
                    random.ints(0, 8).distinct().limit(round % 3 * 2L).toArray());
            double stretch = (round % 5 == 0 ? 0.7 : 1) / new LevelledPlan(base, staffing).busyShare();
            Plan made = new LevelledPlan(base, staffing.stretched(stretch));
            Plan plan = Plans.restore(made.kind(), 8, made.columns());
            List<InspectionSet> shifts = listed(plan);
            assertThat(shifts.stream().map(shift -> Arrays.toString(shift.elements())))
                    .doesNotHaveDuplicates();
            assertThat(plan.marginals()).containsExactly(rates(shifts, 8), within(1e-10));
            double[] sizes = new double[plan.crewsNeeded() + 1];
            shifts.forEach(shift -> sizes[shift.elements().length] += shift.probability());
            assertThat(plan.sizeDistribution()).containsExactly(sizes, within(1e-10));
            assertThat(plan.crewsNeeded()).isLessThanOrEqualTo(staffing.crews());
            for (int mask = 1; mask < 1 << 8; mask += 7) {
                int[] member = SmallFamily.bits(mask);
                assertThat(plan.caughtProbability(member, detection))
                        .isCloseTo(caught(shifts, member, detection), within(1e-9))
                        .isGreaterThan(stretch * base.hitProbability(member) - 1e-9);
                assertThat(plan.hitProbability(member)).isCloseTo(caught(shifts, member, ones(8)), within(1e-9));
            }
            List<InspectionSet> drawn = Stream.generate(() -> new InspectionSet(1 / 2000.0, plan.draw(random)))
                    .limit(2000)
                    .toList();
            assertThat(rates(drawn, 8)).containsExactly(plan.marginals(), within(0.05));
        }
    }

    @Test
    void aLongListingIsReadFromAnyPosition() {
        Plan plan = LevelledPlan.of(intervals(600, new Random(3)));
        assertThat(plan.setCount() * plan.crewsNeeded()).isGreaterThan(1_000_000);
        List<InspectionSet> shifts = listed(plan);
        assertThat(rates(shifts, 600)).containsExactly(plan.marginals(), within(1e-9));
        for (int position : new int[] {0, 1, 77, shifts.size() / 2, shifts.size() - 2, shifts.size() - 1}) {
            assertThat(plan.sets(position).next()).usingRecursiveComparison().isEqualTo(shifts.get(position));
        }
        assertThat(plan.sets(shifts.size() + 5L).hasNext()).isFalse();
    }

    @Test
    void theCertificateRejectsLevellingThatIsTooTightOrTooLoose() {
        Problem problem = released()
                .map(example -> example.problem().withLevel(true))
                .filter(posed -> Solver.solve(posed, Monitor.NONE).answer().plan() instanceof LevelledPlan plan
                        && plan.crewsNeeded() > 1)
                .findFirst()
                .orElseThrow();
        Answer answer = Solver.solve(problem, Monitor.NONE).answer();
        Plan base = LevelledPlan.baseOf(answer.plan());
        Staffing right = Staffing.keepingRates(answer.plan().crewsNeeded());
        for (Plan wrong : List.of(
                base,
                new LevelledPlan(base, Staffing.keepingRates(right.crews() - 1)),
                new LevelledPlan(base, right.stretched(0.9)))) {
            assertThat(Checker.check(problem, answer.withPlan(wrong), Monitor.NONE)
                            .valid())
                    .isFalse();
        }
    }

    @Test
    void independentInspectionsStayAsTheyAreAndSaySo() {
        Problem problem = released()
                .filter(example -> example.expect().has("guarantee"))
                .findFirst()
                .orElseThrow()
                .by(Method.INDEPENDENT)
                .problem();
        Answer answer = Solver.solve(problem.withLevel(true), Monitor.NONE).answer();
        assertThat(answer.notes()).anyMatch(note -> note.contains("cannot be levelled"));
        assertThatThrownBy(() -> new LevelledPlan(answer.plan(), Staffing.keepingRates(1)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static Plan intervals(int size, Random random) {
        return IntervalPlan.of(
                random.doubles(size, 0, 0.3).toArray(),
                random.doubles(size, 0, 0.3).toArray());
    }

    private static double[] ones(int size) {
        return IntStream.range(0, size).mapToDouble(element -> 1).toArray();
    }

    private static List<InspectionSet> listed(Plan plan) {
        List<InspectionSet> shifts = new ArrayList<>();
        plan.sets(0).forEachRemaining(shifts::add);
        assertThat((long) shifts.size()).isEqualTo(plan.setCount());
        assertThat(shifts.stream().mapToDouble(InspectionSet::probability).sum())
                .isCloseTo(1, within(1e-9));
        assertThat(shifts.stream().mapToInt(shift -> shift.elements().length).max())
                .hasValue(plan.crewsNeeded());
        return shifts;
    }

    private static double[] rates(List<InspectionSet> shifts, int size) {
        double[] rates = new double[size];
        shifts.forEach(shift -> IntStream.of(shift.elements()).forEach(place -> rates[place] += shift.probability()));
        return rates;
    }

    private static double caught(List<InspectionSet> shifts, int[] member, double[] detection) {
        double caught = 0;
        for (InspectionSet shift : shifts) {
            double missed = 1;
            for (int place : shift.elements()) {
                missed *= Arrays.binarySearch(member, place) < 0 ? 1 : 1 - detection[place];
            }
            caught += shift.probability() * (1 - missed);
        }
        return caught;
    }
}
