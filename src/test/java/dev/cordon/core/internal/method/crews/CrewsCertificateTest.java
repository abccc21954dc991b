package dev.cordon.core.internal.method.crews;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.Check;
import dev.cordon.core.certificate.Checker;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.plan.Staffing;
import dev.cordon.core.internal.proof.crews.IntervalLabels;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Routes;
import dev.cordon.core.problem.Search;
import dev.cordon.core.question.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers for crews, damaged in each way that the certificate checks. */
class CrewsCertificateTest {
    private static final String PLACES = "No shift has more places than there are crews";
    private static final String VALUE = "No route gains more than the value";
    private static final String BOUND = "No plan for these crews leaves less than the bound";
    private static final String ONE_MORE = "One more crew would bring what is stated";
    private static final String MALFORMED = "The answer is complete and well formed";

    /** An answer with its problem, and copies of it with one part changed. */
    private record Solved(Problem problem, Answer answer) {
        static Solved of(Problem problem) {
            return new Solved(problem, Solver.solve(problem, Monitor.NONE).answer());
        }

        List<String> failures(Figures figures, Plan plan, Routes mix, int[] witness, Columns proof) {
            Answer damaged = new Answer(
                    answer.outcome(),
                    answer.method(),
                    figures,
                    plan,
                    plan.marginals(),
                    new double[0],
                    mix,
                    null,
                    witness,
                    proof,
                    List.of());
            return Checker.check(problem, damaged, Monitor.NONE).checks().stream()
                    .filter(check -> !check.passed())
                    .map(Check::name)
                    .toList();
        }

        List<String> with(Figures figures) {
            return failures(figures, answer.plan(), answer.routes(), answer.witness(), answer.proof());
        }

        List<String> with(Plan plan) {
            return failures(answer.figures(), plan, answer.routes(), answer.witness(), answer.proof());
        }

        Figures figures(double value, double bound) {
            return new Figures(
                    value, null, bound, null, null, null, answer.figures().named());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paths", "chains", "SETS", "ARBORESCENCES", "JOINS", "CUTS"})
    void figuresBetterThanBruteForceAllowsAreRejected(String kind) {
        for (int seed = 0; seed < 40; seed++) {
            SmallCrewGame game = SmallCrewGame.random(kind, new Random(977L * seed));
            Solved solved = Solved.of(game.problem().withSearch(new Search(0, seed % 2 * 600)));
            Figures right = solved.answer().figures();
            int crews = game.question().crews();
            double step = 100 * game.tolerance();
            double value = game.bestAgainst(solved.answer().plan());
            double next = game.optimum(crews + 1);
            assertThat(solved.with(right)).isEmpty();
            assertThat(solved.with(solved.figures(value - step, right.bound()))).contains(VALUE);
            assertThat(solved.with(solved.figures(right.value(), game.optimum(crews) + step)))
                    .contains(BOUND);
            assertThat(solved.with(right.with(Figures.VALUE_WITH_ONE_MORE, next - step)))
                    .containsExactly(ONE_MORE);
            assertThat(solved.with(right.with(Figures.BOUND_WITH_ONE_MORE, next + step)))
                    .containsExactly(ONE_MORE);
        }
    }

    @Test
    void onePlaceTooManyIsRejected() {
        Solved solved = Solved.of(CrewProblems.bridges(7, 3));
        List<InspectionSet> shifts = new ArrayList<>();
        solved.answer().plan().sets(0).forEachRemaining(shifts::add);
        InspectionSet first = shifts.get(0);
        int[] longer = IntStream.concat(IntStream.of(first.elements()), IntStream.range(2, 9))
                .distinct()
                .limit(4)
                .sorted()
                .toArray();
        assertThat(solved.with(MixturePlan.of(9, shifts))).isEmpty();
        shifts.set(0, new InspectionSet(first.probability(), longer));
        assertThat(solved.with(MixturePlan.of(9, shifts))).containsExactly(PLACES);

        LevelledPlan plan = (LevelledPlan) solved.answer().plan();
        Staffing four = Staffing.keepingRates(4).stretched(plan.staffing().stretch());
        assertThat(solved.with(new LevelledPlan(plan.base(), four))).containsExactly(PLACES);
    }

    @Test
    void aLevelledPlanIsJudgedAsItIsDrawn() {
        Solved solved = Solved.of(CrewProblems.grid(30, 2, 0.8));
        LevelledPlan plan = (LevelledPlan) solved.answer().plan();
        Staffing staffing = plan.staffing();
        assertThat(solved.with(new LevelledPlan(plan.base(), staffing.stretched(1.01 * staffing.stretch()))))
                .contains(MALFORMED);
        assertThat(solved.with(new LevelledPlan(plan.base(), staffing.stretched(0.99 * staffing.stretch()))))
                .containsExactly(VALUE);
        Staffing blindToMisses = Staffing.keepingRates(2).stretched(staffing.stretch());
        assertThat(solved.with(new LevelledPlan(plan.base(), blindToMisses))).containsExactly(VALUE);
        double[] rates = plan.base().marginals();
        Plan allAtOnce = IntervalPlan.of(new double[rates.length], rates);
        Staffing fitting = staffing.stretched(1 / new LevelledPlan(allAtOnce, staffing.stretched(1)).busyShare());
        assertThat(solved.with(new LevelledPlan(allAtOnce, fitting))).containsExactly(VALUE);
    }

    @Test
    void raisedLabelsProveNoMore() {
        Solved solved = Solved.of(CrewProblems.grid(30, 4, 1));
        Answer answer = solved.answer();
        Columns raised = answer.proof()
                .with(
                        "reached",
                        Arrays.stream(answer.proof().doubles("reached"))
                                .map(a -> a + 0.1)
                                .toArray())
                .with(
                        "lead",
                        Arrays.stream(answer.proof().doubles("lead"))
                                .map(b -> b + 0.1)
                                .toArray());
        Figures lower =
                solved.figures(answer.figures().bound() - 0.01, answer.figures().bound());
        assertThat(solved.failures(lower, answer.plan(), answer.routes(), answer.witness(), raised))
                .contains(VALUE);
    }

    @Test
    void intervalsTooShortToBeDrawnProveNothingHoweverFarTheyAreStretched() {
        Solved solved = Solved.of(CrewProblems.bridges(3, 1));
        double sliver = 0x1p-46;
        Plan base = IntervalPlan.of(new double[] {0, 0, 0.5, 0.5, 0.5}, new double[] {0, 0, sliver, sliver, sliver});
        Plan idle = new LevelledPlan(base, Staffing.keepingRates(1).stretched(1 / sliver));
        assertThat(idle.emptyProbability()).isEqualTo(1);
        Columns labels = new IntervalLabels(sliver, new double[] {0, sliver}, new double[] {0, -0.5}).columns();
        Answer answer = solved.answer();
        Columns proof = answer.proof().withAll("", labels);
        assertThat(solved.failures(answer.figures(), idle, answer.routes(), answer.witness(), proof))
                .containsExactly(VALUE);
    }

    @Test
    void vastLabelsGainNothingByRounding() {
        Solved solved = Solved.of(CrewProblems.bridges(3, 1));
        Plan base = IntervalPlan.of(new double[5], new double[] {0, 0, 0.6, 0.6, 0.6});
        Plan tooRare = new LevelledPlan(base, Staffing.keepingRates(1).stretched(0.4));
        assertThat(tooRare.hitProbability(new int[] {0, 2, 1})).isLessThan(0.25);
        double vast = 0x1p52;
        Columns labels = new IntervalLabels(1, new double[] {vast, vast + 1}, new double[] {vast, vast}).columns();
        Answer answer = solved.answer();
        Columns proof = answer.proof().withAll("", labels);
        assertThat(solved.failures(answer.figures(), tooRare, answer.routes(), answer.witness(), proof))
                .containsExactly(VALUE);
    }

    @Test
    void theOtherPartsAreCheckedToo() {
        Solved solved = Solved.of(CrewProblems.bridges(3, 1));
        Answer answer = solved.answer();
        Figures right = answer.figures();
        assertThat(solved.with(right.with(Figures.UNGUARDED, 2)))
                .singleElement()
                .asString()
                .contains("no inspection");
        assertThat(solved.with(right.with(Figures.GAP, 0.1)))
                .singleElement()
                .asString()
                .contains("gap");
        assertThat(solved.with(MixturePlan.of(5, List.of(new InspectionSet(1, new int[] {0})))))
                .contains("Only what can be inspected is inspected");
        assertThat(solved.failures(right, answer.plan(), answer.routes(), new int[] {0, 2, 1}, answer.proof()))
                .singleElement()
                .asString()
                .contains("route shown");
        for (Routes mix : List.of(
                Routes.of(List.<int[]>of(new int[] {0, 1}), new double[] {1}),
                Routes.of(List.<int[]>of(new int[] {0, 2, 1}), new double[] {3}))) {
            assertThat(solved.failures(right, answer.plan(), mix, answer.witness(), answer.proof()))
                    .containsExactly(MALFORMED);
        }
    }
}
