package dev.cordon.core.internal.method.common;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.trips.TripFamily;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Answers one question. It is registered in {@code Solvers}, and keeps no state. */
public interface QuestionSolver<Q extends Question> {

    /** The quantities on which the answer depends. Their ranges are checked before {@link #answer} is called. */
    Set<Quantity> reads();

    /** Whether the question is about the travellers of a trip table rather than one adversary. */
    default boolean isAboutTrips() {
        return false;
    }

    /**
     * Refuses what is ill posed, with an {@link InvalidProblemException} that gives the cause and the fix.
     *
     * @return the methods that fit, the best first
     */
    List<Method> validate(Problem problem, Q question);

    /** Answers by one of the methods that fit. The answer is checked afterwards. */
    Answer answer(Problem problem, Q question, Method method, FlowMemory memory, Monitor monitor);

    /** Refuses a problem that is ill posed, or whose method does not fit, and says which method would run. */
    default Method choose(Problem problem, Q question) {
        if (isAboutTrips() != (problem.family() instanceof TripFamily)) {
            throw new InvalidProblemException(
                    "The family trips and the question compliance go only with each other. Choose both, or neither.");
        }
        InputRules.check(problem, reads());
        List<Method> fitting = validate(problem, question);
        if (problem.method() == Method.AUTO) {
            return fitting.get(0);
        } else if (!fitting.contains(problem.method())) {
            throw new InvalidProblemException("The method %s does not fit this family and question. Choose auto, %s."
                    .formatted(
                            name(problem.method()),
                            fitting.stream().map(QuestionSolver::name).collect(Collectors.joining(", "))));
        }
        return problem.method();
    }

    /** Validates a problem and answers it. The answer is neither levelled nor checked. */
    default Answer solve(Problem problem, Q question, FlowMemory memory, Monitor monitor) {
        return answer(problem, question, choose(problem, question), memory, monitor);
    }

    private static String name(Method method) {
        return method.name().toLowerCase(Locale.ROOT);
    }
}
