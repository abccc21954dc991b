package dev.cordon.core.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SecondEquilibriumTest {

    @ParameterizedTest
    @EnumSource(names = {"ORACLE", "BLOCKERS"})
    void twinLinksAreBothCriticalWhateverTheMethodAndNoOtherListPasses(Method method) {
        Graph line = new Graph(new boolean[] {true, true, true}, new int[] {0, 1}, new int[] {1, 2}, new boolean[2]);
        Quantities quantities = Quantities.defaults(5);
        for (int link = 3; link < 5; link++) {
            quantities.cost()[link] = 1;
            quantities.inspectionCost()[link] = 6;
        }
        Problem problem = new Problem(
                Paths.of(line, new int[] {0}, new int[] {2}, Names.NUMBERS),
                quantities,
                new Question.Equilibrium(10, 2),
                method,
                Names.NUMBERS);
        Answer answer = Solver.solve(problem, Monitor.NONE).answer();

        assertThat(answer.method()).isEqualTo(method);
        assertThat(answer.critical()).containsExactly(3, 4);
        assertThat(Checker.check(problem, answer.withCritical(new int[] {3}), Monitor.NONE)
                        .valid())
                .isFalse();
        answer.proof().doubles("second.routeFlow")[0] /= 2;
        assertThat(Checker.check(problem, answer, Monitor.NONE).valid()).isFalse();
    }
}
