package dev.cordon.core.requirement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Chains;
import dev.cordon.core.family.Cuts;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Question.Requirement;
import dev.cordon.core.question.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a user is told about a table of requirements. Elements are called by letters. */
class RequirementTableTest {
    private static final Names LETTERS = element -> Character.toString('a' + element);
    private static final Family CROSS = Chains.of(graph("ac", "bc", "cd", "ce"), LETTERS);
    private static final Family WIDE_CROSS = Chains.of(graph("ac", "bc", "cd", "ce", "cf"), LETTERS);

    @Test
    void namesARowThatIsNoMember() {
        assertRefused(problem(CROSS, row("acd", 1), row("ac", 1)), "Requirement 2 is for (a, c)", "maximal chain");
        assertRefused(problem(CROSS, row("abcd", 1)), "Requirement 1 is for (a, b, c, d)");
        assertRefused(problem(CROSS, row("accd", 1)), "not a member");
        assertRefused(problem(CROSS, row("", 1)), "not a member");
        assertRefused(problem(CROSS, row("acz", 1)), "(a, c, element 25)");
    }

    @Test
    void namesAValueThatIsNoProbability() {
        assertRefused(problem(CROSS, row("acd", 1.5)), "Requirement 1, for (a → c → d), is 1.5.");
        assertRefused(problem(CROSS, row("acd", -0.1)), "is -0.1.");
        assertRefused(problem(CROSS, row("acd", Double.NaN)), "is not a number.");
    }

    @Test
    void namesTwoValuesForOneMember() {
        assertRefused(problem(CROSS, row("acd", 0.5), row("dca", 0.6)), "Requirements 1 and 2", "(a → c → d)");
    }

    @Test
    void acceptsRepeatedRowsAndNodesInAnyOrder() {
        Problem problem = problem(CROSS, row("dca", 0.5), row("acd", 0.5), row("eac", 0.5), row("bcd", 0.5));
        assertThat(Solver.validate(problem)).isEqualTo(Method.INTERVALS);
    }

    @Test
    void namesMembersToAdd() {
        assertRefused(problem(CROSS, row("acd", 0.5), row("bcd", 0.5)), "Add one for (b → c → e).");
    }

    @Test
    void namesTheMembersInConflictAndNoOthers() {
        Problem problem = problem(
                WIDE_CROSS, row("acf", 0.3), row("acd", 0.5), row("ace", 0.6), row("bcd", 0.7), row("bce", 0.9));
        assertRefused(
                problem,
                "requirement 5 gives (b → c → e) the value 0.9, but requirement 2 (a → c → d), requirement 3 (a → c → e),"
                        + " requirement 4 (b → c → d) imply 0.8.");
    }

    @Test
    void namesAnImpliedRequirementAboveOne() {
        assertRefused(
                problem(CROSS, row("acd", 0.2), row("ace", 0.7), row("bcd", 0.8)),
                "requirement 1 (a → c → d)",
                "a requirement of 1.3 for (b → c → e)");
    }

    @Test
    void anImpliedRequirementBelowZeroAsksNothing() {
        Problem problem = problem(CROSS, row("acd", 1), row("ace", 0.1), row("bcd", 0.1));
        problem.quantities().marginal()[0] = 0.5;
        problem.quantities().marginal()[3] = 0.5;
        Answer answer = Solver.solve(problem, Monitor.NONE).answer();
        assertThat(answer.plan().hitProbability(nodes("acd"))).isCloseTo(1, within(1e-12));
    }

    @Test
    void methodsThatNeedTheListFitOnlyAWholeTable() {
        Problem basis = problem(CROSS, row("acd", 0.5), row("ace", 0.5), row("bcd", 0.5));
        assertRefused(by(Method.EXACT, basis), "Choose auto, intervals, oracle, blockers, independent.");
        Problem lawless = problem(CROSS, row("acd", 0.5), row("ace", 0.5), row("bcd", 0.5), row("bce", 0.9));
        assertRefused(by(Method.INTERVALS, lawless), "Choose auto, exact, independent.");
    }

    @Test
    void parallelLinksShareARequirementAndEachIsCovered() {
        Family twins = Paths.of(graph("ab", "ab"), nodes("a"), nodes("b"), LETTERS);
        assertThat(Requirements.basis(twins, LETTERS)).containsExactly(nodes("ab"));
        for (Method method : List.of(Method.AUTO, Method.EXACT)) {
            Problem problem = by(method, problem(twins, row("ab", 0.5)));
            problem.quantities().marginal()[2] = 0.5;
            Answer answer = Solver.solve(problem, Monitor.NONE).answer();
            assertThat(answer.witness()).containsExactly(0, 3, 1);
            assertThat(answer.notes()).anyMatch(note -> note.contains("parallel links"));
            problem.quantities().marginal()[3] = 0.5;
            assertThat(Solver.solve(problem, Monitor.NONE).answer().outcome()).isEqualTo(Outcome.SOLVED);
        }
    }

    /** No discounts on the graph's own elements could ask more of the longer path. */
    @Test
    void aPathThatPassesASourceHasARequirementOfItsOwn() {
        Problem problem =
                problem(Paths.of(graph("ab", "bc"), nodes("ab"), nodes("c"), LETTERS), row("abc", 0.8), row("bc", 0.5));
        problem.quantities().marginal()[0] = 0.3;
        problem.quantities().marginal()[1] = 0.5;
        Answer answer = Solver.solve(problem, Monitor.NONE).answer();
        assertThat(answer.plan().hitProbability(nodes("abc"))).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void namesACycleButIgnoresOneThatNoPathCanUse() {
        Family cyclic = Paths.of(graph("ab", "bc", "cb", "cd"), nodes("a"), nodes("d"), LETTERS);
        assertRefused(problem(cyclic, row("abcd", 1)), "without cycles", "from c to b");
        Family aside = Paths.of(graph("ab", "ba", "bc", "bd", "de", "ed"), nodes("a"), nodes("c"), LETTERS);
        assertThat(Requirements.basis(aside, LETTERS)).containsExactly(nodes("abc"));
    }

    @Test
    void listedSetsAreTheirOwnBasisAndOtherFamiliesHaveNone() {
        int[][] sets = {{0, 1}, {1, 2}};
        assertThat(Requirements.basis(ListedSets.of(3, sets, false, LETTERS), LETTERS))
                .containsExactly(sets);
        assertRefused(problem(Cuts.of(graph("ab"), LETTERS), row("ab", 1)), "give discounts");
    }

    private static void assertRefused(Problem problem, String... parts) {
        assertThatThrownBy(() -> Solver.validate(problem))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContainingAll(parts);
    }

    private static Problem problem(Family family, Requirement... rows) {
        Question question = new Question.Decomposition(List.of(rows));
        return new Problem(family, Quantities.defaults(family.size()), question, Method.AUTO, LETTERS);
    }

    private static Problem by(Method method, Problem problem) {
        return new Problem(problem.family(), problem.quantities(), problem.question(), method, LETTERS);
    }

    private static Requirement row(String nodes, double value) {
        return new Requirement(nodes(nodes), value);
    }

    private static int[] nodes(String letters) {
        return letters.chars().map(letter -> letter - 'a').toArray();
    }

    private static Graph graph(String... links) {
        boolean[] through = new boolean
                [1 + IntStream.of(nodes(String.join("", links))).max().orElseThrow()];
        Arrays.fill(through, true);
        int[] from = Arrays.stream(links).mapToInt(link -> nodes(link)[0]).toArray();
        int[] to = Arrays.stream(links).mapToInt(link -> nodes(link)[1]).toArray();
        return new Graph(through, from, to, new boolean[links.length]);
    }
}
