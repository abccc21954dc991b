package dev.cordon.core.internal.method.paper;

import dev.cordon.core.Monitor;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.method.common.QuestionSolver;
import dev.cordon.core.internal.method.sets.IndependentMethod;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.RequiredHits;
import dev.cordon.core.requirement.RequirementTable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A plan with given marginals that meets every requirement (Matuschke, §2, §3, §6 and §7). */
public final class DecompositionSolver implements QuestionSolver<Question.Decomposition> {
    @Override
    public Set<Quantity> reads() {
        return Set.of(Quantity.CAPACITY, Quantity.MARGINAL, Quantity.DISCOUNT);
    }

    @Override
    public List<Method> validate(Problem problem, Question.Decomposition question) {
        if (RequirementTable.isNeededFor(problem)) {
            return RequirementMethod.fitting(problem);
        } else if (!question.requirements().isEmpty()) {
            RequiredHits.of(problem); // Refuses a table that does not fit the sets.
            return List.of(Method.EXACT, Method.INDEPENDENT);
        }
        return Stream.concat(PaperMethods.fitting(problem.family()).stream(), Stream.of(Method.INDEPENDENT))
                .toList();
    }

    @Override
    public Answer answer(
            Problem problem, Question.Decomposition question, Method method, FlowMemory memory, Monitor monitor) {
        if (RequirementTable.isNeededFor(problem)) {
            return RequirementMethod.answer(problem, method, monitor);
        }
        return method == Method.INDEPENDENT
                ? IndependentMethod.answer(problem, monitor)
                : PaperMethods.of(method, problem, memory, monitor).decomposition();
    }
}
