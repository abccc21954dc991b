package dev.cordon.core.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Refusals, notes and cancellation, on two links in a row: the elements 3 and 4. */
class SolverTest {
    private static final Question GAME = new Question.Equilibrium(10, 2);
    private static final Question DECOMPOSITION = new Question.Decomposition(List.of());

    private static Problem problem(Question question, Consumer<Quantities> change) {
        Graph graph = new Graph(new boolean[] {true, true, true}, new int[] {0, 1}, new int[] {1, 2}, new boolean[2]);
        Quantities quantities = Quantities.defaults(5);
        change.accept(quantities);
        return new Problem(Paths.of(graph, new int[] {0}, new int[] {2}, Names.NUMBERS), quantities, question);
    }

    private static Answer solve(Question question, Consumer<Quantities> change) {
        return Solver.solve(problem(question, change), Monitor.NONE).answer();
    }

    private static void assertRefused(Question question, Consumer<Quantities> change, String message) {
        assertThatThrownBy(() -> Solver.validate(problem(question, change)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesANumberThatMakesNoSense() {
        assertRefused(GAME, q -> q.cost()[3] = -1.5, "cost of element 3 is -1.5");
        assertRefused(GAME, q -> q.cost()[3] = Double.POSITIVE_INFINITY, "cost of element 3 is infinite");
        assertRefused(GAME, q -> q.capacity()[1] = Double.NaN, "capacity of element 1 is not a number");
        assertRefused(GAME, q -> q.capacity()[1] = 1e300, "leave it empty for no limit");
        assertRefused(GAME, q -> q.inspectionCost()[4] = -2, "inspectionCost of element 4 is -2");
        assertRefused(DECOMPOSITION, q -> q.marginal()[4] = 1.2, "marginal of element 4 is 1.2");
        assertRefused(DECOMPOSITION, q -> q.discount()[4] = -0.2, "discount of element 4 is -0.2");
        assertRefused(new Question.Equilibrium(0, 1), q -> {}, "routerValue is 0");
        assertRefused(new Question.Equilibrium(1, Double.NaN), q -> {}, "interdictorValue is not a number");
        assertRefused(new Question.Deterrence(5, 4), q -> {}, "penalty 4 is below the gain 5");
        assertRefused(new Question.Budget(5, 5, -1), q -> {}, "budget is -1");
    }

    @Test
    void listsTheMethodsThatFit() {
        Problem game = problem(GAME, q -> {});
        assertThat(Solver.validate(game)).isEqualTo(Method.INTERVALS);
        Problem exact = new Problem(game.family(), game.quantities(), GAME, Method.EXACT, game.names());
        assertThatThrownBy(() -> Solver.validate(exact)).hasMessageContainingAll("exact does not fit", "intervals");
    }

    @Test
    void readsDecimalsExactly() {
        Answer answer = solve(new Question.Equilibrium(0.8, 3), q -> {
            q.cost()[3] = 0.1;
            q.cost()[4] = 0.7;
        });
        assertThat(answer.outcome()).isEqualTo(Outcome.SOLVED);
        assertThat(answer.figures().value()).isZero();
        assertThat(answer.notes()).noneMatch(note -> note.contains("rounded"));
    }

    @Test
    void saysWhenItHadToRound() {
        Answer answer = solve(GAME, q -> {
            q.cost()[3] = Math.PI * 1e-12;
            q.capacity()[3] = 1;
        });
        assertThat(answer.notes()).anyMatch(note -> note.contains("costs") && note.contains("rounded"));
    }

    @Test
    void aHugeCapacityCostsASmallOneNoDigits() {
        Answer answer = solve(new Question.Equilibrium(1, 1), q -> {
            q.capacity()[3] = 1e40;
            q.capacity()[4] = 0.000123;
        });
        assertThat(answer.figures().value()).isEqualTo(0.000123);
    }

    @Test
    void saysWhenTheResultDescribesAllEquilibria() {
        assertThat(solve(GAME, q -> q.inspectionCost()[3] = 1).notes()).isEmpty();
        for (int costly : new int[] {3, 4}) {
            Answer answer = solve(GAME, q -> {
                q.inspectionCost()[3] = 1;
                q.cost()[costly] = 1;
            });
            assertThat(answer.notes()).singleElement().asString().contains("all equilibria");
        }
    }

    @Test
    void stopsAtWhicheverCheckpointIsCancelled() {
        for (Question question : List.of(GAME, new Question.Budget(5, 5, 0.5), DECOMPOSITION)) {
            Problem problem = problem(question, q -> q.inspectionCost()[3] = 1);
            AtomicInteger asked = new AtomicInteger();
            Solver.solve(problem, () -> asked.incrementAndGet() < 0);
            assertThat(asked).hasValueGreaterThan(1);
            for (int calls = 0; calls < asked.get(); calls++) {
                AtomicInteger left = new AtomicInteger(calls);
                assertThatThrownBy(() -> Solver.solve(problem, () -> left.getAndDecrement() <= 0))
                        .isInstanceOf(CancellationException.class);
            }
        }
    }
}
