package dev.cordon.core.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.certificate.Check;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.internal.proof.common.AnswerPart;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.QuestionChecker;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.Solver;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A checker that forgets something cannot pass an answer. */
class CheckersTest {
    private static final Problem PROBLEM = new Problem(
            ListedSets.of(1, new int[][] {{0}}, false, Names.NUMBERS), Quantities.defaults(1), new Question.Cheapest());
    private static final Answer RIGHT = Solver.solve(PROBLEM, Monitor.NONE).answer();

    private static List<String> failures(Answer answer, Claim... examined) {
        QuestionChecker<Question> checker = new QuestionChecker<>() {
            @Override
            public Set<AnswerPart> parts(Problem problem, Answer given) {
                return Set.of(AnswerPart.values());
            }

            @Override
            public void check(Audit audit, Question question) {
                audit.require("Something else holds", true, () -> "");
                Stream.of(examined).forEach(claim -> audit.within(claim, "It holds", 0, () -> ""));
            }
        };
        return Audit.run(checker, PROBLEM, answer, Monitor.NONE, false).certificate().checks().stream()
                .filter(check -> !check.passed())
                .map(Check::detail)
                .toList();
    }

    @Test
    void eachClaimNeedsACheck() {
        assertThat(failures(RIGHT, Claim.values())).isEmpty();
        assertThat(failures(RIGHT, Claim.FEASIBILITY)).containsExactly("Nothing checked its optimality.");
        assertThat(failures(RIGHT, Claim.OPTIMALITY)).containsExactly("Nothing checked its feasibility.");
        assertThat(failures(RIGHT)).containsExactly("Nothing checked its feasibility and optimality.");
    }

    @Test
    void soDoesEachNamedFigure() {
        Answer boastful = new Answer(
                RIGHT.outcome(),
                RIGHT.method(),
                RIGHT.figures().with("savings", 1e6),
                null,
                RIGHT.marginals(),
                RIGHT.capacityPrices(),
                RIGHT.routes(),
                null,
                RIGHT.witness(),
                RIGHT.proof(),
                List.of());
        assertThat(failures(boastful, Claim.values())).containsExactly("Nothing checked its savings.");
    }
}
