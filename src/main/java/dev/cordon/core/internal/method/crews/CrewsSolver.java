package dev.cordon.core.internal.method.crews;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.Paths;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.method.common.InputRules;
import dev.cordon.core.internal.method.common.QuestionSolver;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The plan that leaves the attacker least and never inspects more places in a set than there are crews. */
public final class CrewsSolver implements QuestionSolver<Question.Crews> {
    @Override
    public Set<Quantity> reads() {
        return Set.of(Quantity.CAPACITY, Quantity.COST, Quantity.INSPECTION_COST, Quantity.DETECTION, Quantity.WORTH);
    }

    @Override
    public List<Method> validate(Problem problem, Question.Crews question) {
        if (question.crews() < 1) {
            throw new InvalidProblemException(
                    "The number of crews is %d. Give a whole number of at least 1.".formatted(question.crews()));
        }
        InputRules.positive("gain", question.gain());
        InputRules.positive("penalty", question.penalty());
        requirePlaces(problem);
        requireWorthOnNodesOfPaths(problem);
        return List.of(Method.SEARCH);
    }

    private static void requirePlaces(Problem problem) {
        Quantities quantities = problem.quantities();
        int elements = CrewGame.memberElements(problem.family());
        if (IntStream.range(0, elements)
                .noneMatch(e -> quantities.capacity()[e] > 0
                        && Double.isFinite(quantities.inspectionCost()[e]))) {
            throw new InvalidProblemException(("Nothing can be inspected, so the crews have nowhere to go. Give an"
                            + " inspectionCost, such as 1, to the open %s where a crew can stand.")
                    .formatted(elements < problem.family().size() ? "nodes" : "links or nodes"));
        }
    }

    /** A column of worths may well have numbers on nodes that are no targets; those mean nothing. */
    private static void requireWorthOnNodesOfPaths(Problem problem) {
        double[] worth = problem.quantities().get(Quantity.WORTH);
        int first = problem.family() instanceof Paths paths ? paths.graph().nodeCount() : 0;
        for (int element = first; element < worth.length; element++) {
            if (worth[element] != 1) {
                throw new InvalidProblemException(
                        "The worth of %s is %s, but only the targets of paths have a worth. Leave it empty."
                                .formatted(problem.names().element(element), InputRules.text(worth[element])));
            }
        }
    }

    @Override
    public Answer answer(Problem problem, Question.Crews question, Method method, FlowMemory memory, Monitor monitor) {
        return new CrewsAnswer(problem, question, monitor).find();
    }
}
