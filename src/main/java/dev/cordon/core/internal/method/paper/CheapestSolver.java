package dev.cordon.core.internal.method.paper;

import dev.cordon.core.Monitor;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.method.common.QuestionSolver;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import java.util.List;
import java.util.Set;

/** The member of least cost (Matuschke, §4). */
public final class CheapestSolver implements QuestionSolver<Question.Cheapest> {
    @Override
    public Set<Quantity> reads() {
        return Set.of(Quantity.CAPACITY, Quantity.COST);
    }

    @Override
    public List<Method> validate(Problem problem, Question.Cheapest question) {
        return PaperMethods.fitting(problem.family());
    }

    @Override
    public Answer answer(
            Problem problem, Question.Cheapest question, Method method, FlowMemory memory, Monitor monitor) {
        return PaperMethods.of(method, problem, memory, monitor).cheapest();
    }
}
