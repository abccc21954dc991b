package dev.cordon.core.question;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Case;
import dev.cordon.core.Cases;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Question;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every small case, by each of {@code blockers}, {@code exact} and {@code independent} that fits it. */
class GeneralCasesTest {

    static Stream<Case> withoutRequirements() {
        return Stream.of("paths", "chains", "arborescences", "joins", "cuts", "abstract", "sets")
                .flatMap(file -> Cases.load(file).stream())
                .filter(example -> !(example.problem().question() instanceof Question.Decomposition decomposition)
                        || decomposition.requirements().isEmpty());
    }

    static Stream<Case> listed() {
        return withoutRequirements().filter(example -> example.problem().family() instanceof ListedSets);
    }

    static Stream<Case> decompositions() {
        return withoutRequirements().filter(example -> example.problem().question() instanceof Question.Decomposition);
    }

    @ParameterizedTest
    @MethodSource("withoutRequirements")
    void blockersAnswerOrShowThatThePropertyIsMissing(Case example) {
        try {
            assertThat(Cases.assertSolved(example.by(Method.BLOCKERS)).method()).isEqualTo(Method.BLOCKERS);
        } catch (InvalidProblemException refusal) {
            assertThat(refusal).hasMessageContainingAll("lacks the weak max-flow/min-cut property", "exact");
            assertThat(example.name()).startsWith("sets-").doesNotContain("ideal");
        }
    }

    @ParameterizedTest
    @MethodSource("withoutRequirements")
    void autoIsExact(Case example) {
        assertThat(Cases.assertSolved(example).method()).isNotEqualTo(Method.INDEPENDENT);
    }

    @ParameterizedTest
    @MethodSource("listed")
    void exactAnswersListedSets(Case example) {
        assertThat(Cases.assertSolved(example.by(Method.EXACT)).figures().bound())
                .isNull();
    }

    @ParameterizedTest
    @MethodSource("decompositions")
    void independentReachesTheorem17AndNoMoreThanTheBest(Case example) {
        Answer answer = Solver.solve(example.by(Method.INDEPENDENT).problem(), Monitor.NONE)
                .answer();
        if (example.expect().get("outcome").asText().equals("infeasible")) {
            assertThat(answer.outcome()).isEqualTo(Outcome.INFEASIBLE);
        } else {
            assertThat(answer.figures().guarantee())
                    .isBetween(1 - 1 / Math.E, example.expect().get("guarantee").asDouble() + 1e-9);
        }
    }
}
