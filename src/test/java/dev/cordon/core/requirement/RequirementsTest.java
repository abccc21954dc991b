package dev.cordon.core.requirement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.Case;
import dev.cordon.core.Cases;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Chains;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Members;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Question.Requirement;
import dev.cordon.core.question.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds Theorem 13 and Lemma 15 against the listed members of random posets and acyclic graphs. */
class RequirementsTest {

    static Stream<Case> cases() {
        return Cases.load("chains").stream()
                .filter(example -> RequirementTable.isNeededFor(example.problem()))
                .flatMap(example -> Stream.of(Method.AUTO, Method.INTERVALS, Method.ORACLE, Method.BLOCKERS)
                        .map(example::by));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheKnownAnswer(Case example) {
        Cases.assertSolved(example);
    }

    @Test
    void theBasisIsAsFewMembersAsSpanAll() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            SmallTable table = SmallTable.random(random);
            List<int[]> asked = new ArrayList<>();

            List<Requirement> basis = Requirements.from(table.game().family(), nodes -> {
                asked.add(nodes);
                return table.requirement(nodes);
            });

            assertThat(asked).hasSize(SmallTable.rank(table.rows())).hasSize(SmallTable.rank(basis));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERVALS", "ORACLE", "BLOCKERS"})
    void anyTableThatDeterminesAllMembersGetsThemAllCovered(Method method) {
        Random random = new Random(2);
        int solved = 0;
        for (int round = 0; round < 200; round++) {
            SmallTable table = SmallTable.random(random);
            List<Requirement> given = round % 2 == 0
                    ? Requirements.from(table.game().family(), table::requirement)
                    : shortestSpanningStart(table, random);

            Answer answer =
                    Solver.solve(table.asking(given, method), Monitor.NONE).answer();

            assertThat(answer.method()).isEqualTo(method);
            assertThat(answer.outcome()).isEqualTo(table.marginalsSuffice() ? Outcome.SOLVED : Outcome.INFEASIBLE);
            double[] marginals = table.game().quantities().marginal();
            if (answer.outcome() == Outcome.INFEASIBLE) {
                assertThat(table.game().open()).contains(answer.witness());
                assertThat(Members.weight(answer.witness(), marginals)).isLessThan(table.requirement(answer.witness()));
                continue;
            }
            solved++;
            for (int[] member : table.game().open()) {
                assertThat(hit(answer.plan(), member)).isGreaterThan(table.requirement(member) - 1e-8);
            }
            for (int element = 0; element < marginals.length; element++) {
                assertThat(hit(answer.plan(), element)).isCloseTo(marginals[element], within(1e-9));
            }
        }
        assertThat(solved).isBetween(50, 195);
    }

    @Test
    void theMembersNamedAsMissingAreWhatATableLacks() {
        Random random = new Random(3);
        Pattern member = Pattern.compile("\\(([^)]*)\\)");
        for (int round = 0; round < 200; round++) {
            SmallTable table = SmallTable.random(random);
            List<Requirement> spanning = shortestSpanningStart(table, random);
            if (spanning.size() == 1) {
                continue;
            }
            List<Requirement> given = new ArrayList<>(spanning.subList(0, random.nextInt(1, spanning.size())));
            int rank = SmallTable.rank(given);
            int lacking = Math.min(5, SmallTable.rank(table.rows()) - rank);

            String message = refusal(table, given);

            List<Requirement> named = member.matcher(message)
                    .results()
                    .map(match -> Stream.of(
                                    match.group(1).replace("element ", "").split(" → "))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .map(nodes -> new Requirement(nodes, table.requirement(nodes)))
                    .toList();
            given.addAll(named);
            assertThat(named).hasSize(lacking);
            assertThat(SmallTable.rank(given)).isEqualTo(rank + lacking);
        }
    }

    @Test
    void theMembersNamedInAConflictDependOnEachOther() {
        Random random = new Random(4);
        Pattern number = Pattern.compile("requirement (\\d+)");
        int conflicts = 0;
        for (int round = 0; round < 200; round++) {
            SmallTable table = SmallTable.random(random);
            List<Requirement> given = new ArrayList<>(table.rows());
            Collections.shuffle(given, random);
            Requirement last = given.remove(0);
            if (SmallTable.rank(given) == given.size()) {
                continue;
            }
            given.replaceAll(row -> new Requirement(row.nodes(), random.nextDouble()));
            conflicts++;

            String message = refusal(table, given);

            assertThat(message).contains("break the conservation law");
            List<Requirement> named = number.matcher(message)
                    .results()
                    .map(match -> given.get(Integer.parseInt(match.group(1)) - 1))
                    .toList();
            assertThat(named).doesNotContain(last);
            if (!message.contains(" more ")) {
                assertThat(SmallTable.rank(named)).isEqualTo(named.size() - 1);
            }
        }
        assertThat(conflicts).isGreaterThan(50);
    }

    @Test
    void aTableOfAllMembersNeedObeyNoLaw() {
        Random random = new Random(5);
        int solved = 0;
        while (solved < 15) {
            SmallTable lawful = SmallTable.random(random);
            if (SmallTable.rank(lawful.rows()) == lawful.rows().size()) {
                continue;
            }
            SmallTable table = new SmallTable(
                    lawful.game(),
                    lawful.rows().stream()
                            .map(row -> new Requirement(row.nodes(), random.nextDouble()))
                            .toList());

            Answer answer = Solver.solve(table.asking(table.rows(), Method.AUTO), Monitor.NONE)
                    .answer();

            assertThat(answer.method()).isEqualTo(Method.EXACT);
            assertThat(answer.notes()).anyMatch(note -> note.contains("treated as listed sets"));
            assertThat(answer.outcome() != Outcome.INFEASIBLE).isEqualTo(table.marginalsSuffice());
            if (answer.outcome() != Outcome.INFEASIBLE) {
                solved++;
                for (int[] member : table.game().open()) {
                    assertThat(hit(answer.plan(), member))
                            .isGreaterThan(answer.figures().guarantee() * table.requirement(member) - 1e-7);
                }
            }
        }
    }

    /** Random chains make a dense system, in which rounding must hide no dependence and invent no conflict. */
    @Test
    void aLargeTableOfRandomChainsIsAccepted() {
        int width = 8;
        int nodes = width * width;
        int[] from = IntStream.range(0, (nodes - width) * width)
                .map(link -> link / width)
                .toArray();
        int[] to = IntStream.range(0, from.length)
                .map(link -> (from[link] / width + 1) * width + link % width)
                .toArray();
        Family chains = Chains.of(new Graph(new boolean[nodes], from, to, new boolean[from.length]), Names.NUMBERS);
        Random random = new Random(6);
        double[] discounts = random.doubles(nodes, 0, 1.0 / width).toArray();
        List<Requirement> table = Stream.generate(() -> IntStream.range(0, width)
                        .map(layer -> layer * width + random.nextInt(width))
                        .toArray())
                .limit(15L * nodes)
                .map(chain -> new Requirement(chain, 1 - Members.weight(chain, discounts)))
                .toList();
        Quantities quantities = Quantities.defaults(chains.size());
        Arrays.setAll(quantities.marginal(), element -> element < nodes ? 1.0 / width - discounts[element] : 0);

        Answer answer = Solver.solve(new Problem(chains, quantities, new Question.Decomposition(table)), Monitor.NONE)
                .answer();

        assertThat(answer.method()).isEqualTo(Method.INTERVALS);
        assertThat(answer.outcome()).isEqualTo(Outcome.SOLVED);
    }

    /** Random members, up to the one with which they span all. */
    private static List<Requirement> shortestSpanningStart(SmallTable table, Random random) {
        List<Requirement> rows = new ArrayList<>(table.rows());
        Collections.shuffle(rows, random);
        int rank = SmallTable.rank(rows);
        int count = rank;
        while (SmallTable.rank(rows.subList(0, count)) < rank) {
            count++;
        }
        return rows.subList(0, count);
    }

    private static String refusal(SmallTable table, List<Requirement> given) {
        return catchThrowable(() -> Solver.validate(table.asking(given, Method.AUTO)))
                .getMessage();
    }

    private static double hit(Plan plan, int... member) {
        double[] hit = {0};
        plan.sets(0).forEachRemaining(set -> {
            boolean meets = IntStream.of(member).anyMatch(element -> Arrays.binarySearch(set.elements(), element) >= 0);
            hit[0] += meets ? set.probability() : 0;
        });
        return hit[0];
    }
}
