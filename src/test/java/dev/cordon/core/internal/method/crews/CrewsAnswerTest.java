package dev.cordon.core.internal.method.crews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.Replies;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Search;
import dev.cordon.core.question.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** What the question {@code crews} tells its user, on networks whose answers are plain to see. */
class CrewsAnswerTest {
    private static Answer solved(Problem problem) {
        return Solver.solve(problem, Monitor.NONE).answer();
    }

    @Test
    void threeCrewsOnSevenBridgesCatchThreeInSevenAndAFourthMakesItFour() {
        Answer answer = solved(CrewProblems.bridges(7, 3));
        assertThat(answer.outcome()).isEqualTo(Outcome.SOLVED);
        assertThat(answer.figures().value()).isCloseTo(4 / 7.0, within(1e-12));
        assertThat(answer.figures().named(Figures.VALUE_WITH_ONE_MORE)).isCloseTo(3 / 7.0, within(1e-12));
        assertThat(answer.figures().named(Figures.BOUND_WITH_ONE_MORE)).isCloseTo(3 / 7.0, within(1e-12));
        assertThat(answer.plan().sizeDistribution()).containsExactly(new double[] {0, 0, 0, 1}, within(1e-12));
        assertThat(answer.witness()).isEmpty();
    }

    @Test
    void crewsThatCannotHelpStayAtHome() {
        for (int crews : new int[] {4, 9, Integer.MAX_VALUE}) {
            Answer answer = solved(CrewProblems.bridges(4, crews));
            assertThat(answer.figures().value()).isZero();
            assertThat(answer.figures().named(Figures.BOUND_WITH_ONE_MORE)).isZero();
            assertThat(answer.plan().crewsNeeded()).isEqualTo(4);
        }
    }

    @Test
    void aVastPenaltyDoesNotMakeTheGainLookLikeRounding() {
        Problem bridges = CrewProblems.bridges(3, 1);
        bridges.quantities().inspectionCost()[4] = Double.POSITIVE_INFINITY;
        bridges.quantities().cost()[4] = 0.5;
        Answer answer = solved(bridges.asking(new Question.Crews(1, 1, 1e9), bridges.quantities()));
        assertThat(answer.figures().value()).isEqualTo(0.5);
        assertThat(answer.plan().marginals()).containsExactly(new double[] {0, 0, 0.5, 0.5, 0}, within(1e-9));
    }

    @Test
    void aRoutePastNoPlaceIsShownWhereItDecidesTheValue() {
        Problem problem = CrewProblems.bridges(3, 2);
        problem.quantities().inspectionCost()[4] = Double.POSITIVE_INFINITY;
        Answer free = solved(problem);
        assertThat(free.witness()).containsExactly(0, 4, 1);
        assertThat(free.figures().value()).isEqualTo(1);
        assertThat(free.plan().crewsNeeded()).isZero();

        problem.quantities().cost()[4] = 0.5;
        Answer detour = solved(problem);
        assertThat(detour.witness()).containsExactly(0, 4, 1);
        assertThat(detour.figures().value()).isEqualTo(0.5);
        assertThat(detour.plan().crewsNeeded()).isEqualTo(1);

        problem.quantities().cost()[4] = 2;
        assertThat(solved(problem).witness()).isEmpty();
    }

    @Test
    void retimingKeepsTheRatesInFullWhereLevellingAloneCannot() {
        Problem problem = CrewProblems.grid(30, 4, 1);
        Answer levelled = solved(problem.withSearch(new Search(0, 0)));
        Answer retimed = solved(problem.withSearch(new Search(0, 600)));
        assertThat(levelled.figures().named(Figures.GAP)).isGreaterThan(0.02);
        assertThat(retimed.outcome()).isEqualTo(Outcome.SOLVED);
        assertThat(retimed.plan()).isInstanceOf(LevelledPlan.class);
        assertThat(retimed.figures().value()).isCloseTo(levelled.figures().bound(), within(1e-6));
    }

    @Test
    void noRouteBeatsTheValueThatLabelsProveOfRetimedIntervals() {
        int retimed = 0;
        for (int side = 8; side < 14; side++) {
            Problem problem = CrewProblems.grid(side, 2 + side % 2, side % 3 == 0 ? 0.8 : 1);
            Answer answer = solved(problem.withSearch(new Search(0.02, 600)));
            if (answer.proof().has("lead")
                    && Arrays.stream(answer.proof().doubles("lead")).anyMatch(lead -> lead > 0)) {
                retimed++;
                List<InspectionSet> shifts = new ArrayList<>();
                answer.plan().sets(0).forEachRemaining(shifts::add);
                CrewGame game = CrewGame.of(problem, (Question.Crews) problem.question(), Monitor.NONE);
                assertThat(new Replies(game, shifts)
                                .above(game.floor(), 1, Replies.MOST_WORK, Monitor.NONE)
                                .most())
                        .isBetween(
                                answer.figures().bound() - 1e-6,
                                answer.figures().value() + 1e-6);
            }
        }
        assertThat(retimed).isGreaterThan(1);
    }

    @Test
    void theGapIsReportedAsItFalls() {
        Recorder recorder = new Recorder(asked -> false, asked -> false);
        Answer answer = Solver.solve(CrewProblems.grid(30, 4, 1), recorder).answer();
        assertThat(recorder.gaps).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(recorder.gaps.get(0)).isGreaterThan(0.02);
        assertThat(recorder.gaps).endsWith(answer.figures().named(Figures.GAP));
    }

    @Test
    void settlingAtAnyMomentKeepsAProvedPlan() {
        Problem problem = CrewProblems.grid(12, 5, 0.4).withSearch(new Search(0, 600));
        double last = Double.POSITIVE_INFINITY;
        for (int questions : new int[] {0, 30, 1_000, 10_000}) {
            Answer answer = Solver.solve(problem, new Recorder(asked -> false, asked -> asked > questions))
                    .answer();
            assertThat(answer.figures().named(Figures.GAP)).isGreaterThanOrEqualTo(questions == 0 ? 0.02 : 0);
            assertThat(answer.plan().crewsNeeded()).isEqualTo(5);
            assertThat(answer.figures().bound()).isLessThan(last + 1e-6);
            last = answer.figures().value();
        }
    }

    @Test
    void aCancellationIsNeverTakenForTheEndOfTheTime() {
        Problem problem = CrewProblems.grid(12, 5, 0.4).withSearch(new Search(0, 600));
        for (int questions : new int[] {0, 30, 1_000, 10_000}) {
            assertThatThrownBy(() -> Solver.solve(problem, new Recorder(asked -> asked > questions, asked -> false)))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void badInputIsNamed() {
        Problem good = CrewProblems.bridges(2, 1);
        assertRefused(CrewProblems.bridges(2, 0), "number of crews is 0");
        assertRefused(good.asking(new Question.Crews(1, 1, 0), good.quantities()), "penalty is 0");
        assertRefused(with(good, Quantity.DETECTION, 1, 1, 0, 1), "detection of element 2 is 0");
        assertRefused(with(good, Quantity.DETECTION, 1, 1, 1, 1.5), "detection of element 3 is 1.5");
        assertRefused(with(good, Quantity.WORTH, 1, -2, 1, 1), "worth of element 1 is -2");
        assertRefused(with(good, Quantity.WORTH, 1, 1, 3, 1), "only the targets of paths have a worth");
        assertRefused(with(good, Quantity.CAPACITY, 1, 1, 0, 0), "Nothing can be inspected");
        assertRefused(with(good, Quantity.CAPACITY, 1, 0, 1, 1), "Every route passes an element of capacity 0");
        Problem weighted = with(good, Quantity.WORTH, 1, 2, 1, 1);
        ListedSets sets = ListedSets.of(4, new int[][] {{1, 2}}, false, Names.NUMBERS);
        assertRefused(new Problem(sets, weighted.quantities(), good.question()), "only the targets of paths");
    }

    @Test
    void aWorthThatNoTargetHasIsPointedOut() {
        Answer answer = solved(with(CrewProblems.bridges(2, 1), Quantity.WORTH, 5, 1, 1, 1));
        assertThat(answer.figures().value()).isCloseTo(0.5, within(1e-12));
        assertThat(answer.notes()).singleElement().asString().contains("changes nothing");
    }

    private static Problem with(Problem problem, Quantity quantity, double... values) {
        return problem.asking(problem.question(), problem.quantities().with(quantity, values));
    }

    private static void assertRefused(Problem problem, String words) {
        assertThatThrownBy(() -> solved(problem))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(words);
    }

    /** Cancels or settles by how often it has been asked, not by the clock. */
    private static final class Recorder implements Monitor {
        private final List<Double> gaps = new ArrayList<>();
        private final IntPredicate cancels;
        private final IntPredicate settles;
        private int asked;

        Recorder(IntPredicate cancels, IntPredicate settles) {
            this.cancels = cancels;
            this.settles = settles;
        }

        @Override
        public boolean cancelled() {
            return cancels.test(++asked);
        }

        @Override
        public boolean shouldSettle() {
            return settles.test(asked);
        }

        @Override
        public void reportGap(double gap) {
            gaps.add(gap);
        }
    }
}
