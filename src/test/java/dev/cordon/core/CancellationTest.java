package dev.cordon.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.core.family.Arborescences;
import dev.cordon.core.family.Chains;
import dev.cordon.core.family.Cuts;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Joins;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Question.Requirement;
import dev.cordon.core.question.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each monitor here cancels only when it is asked from inside the named method, so nothing outside can stop the work. */
class CancellationTest {
    /** Node 5 leads into a cycle, from which node 4 hangs. */
    private static Graph graph() {
        return new Graph(new boolean[6], new int[] {0, 1, 2, 2, 3, 5}, new int[] {2, 2, 3, 4, 1, 0}, new boolean[6]);
    }

    private static Monitor inside(String method) {
        return () -> StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals(method)));
    }

    private static void assertStopsInside(String method, Family family, Question question) {
        Quantities quantities = Quantities.defaults(family.size());
        Arrays.setAll(quantities.cost(), element -> family.size() - element);
        Problem problem = new Problem(family, quantities, question, Method.AUTO, Names.NUMBERS);
        assertThat(Solver.solve(problem, Monitor.NONE).certificate().valid()).isTrue();
        assertThatThrownBy(() -> Solver.solve(problem, inside(method))).isInstanceOf(CancellationException.class);
        Cancellation.checkpoint();
    }

    @Test
    void oneCallForTheCheapestMemberNoticesACancel() {
        assertStopsInside(
                "cheapest", Joins.of(graph(), new int[] {0, 1, 3, 4}, Names.NUMBERS), new Question.Cheapest());
        assertStopsInside("cheapest", Cuts.of(graph(), Names.NUMBERS), new Question.Cheapest());
        assertStopsInside("cheapest", Arborescences.of(graph(), 5, Names.NUMBERS), new Question.Cheapest());
    }

    @Test
    void theValidationOfATableNoticesACancel() {
        List<Requirement> table = Stream.of(new int[] {0, 2, 3}, new int[] {0, 2, 4}, new int[] {1, 2, 3})
                .map(nodes -> new Requirement(nodes, 0.5))
                .toList();
        Graph order = new Graph(new boolean[5], new int[] {0, 1, 2, 2}, new int[] {2, 2, 3, 4}, new boolean[4]);
        Family chains = Chains.of(order, Names.NUMBERS);
        assertStopsInside("validate", chains, new Question.Decomposition(table));
    }
}
