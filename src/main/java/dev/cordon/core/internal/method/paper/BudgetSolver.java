package dev.cordon.core.internal.method.paper;

import dev.cordon.core.Monitor;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.method.common.InputRules;
import dev.cordon.core.internal.method.common.QuestionSolver;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import java.util.List;
import java.util.Set;

/** The plan within an expected cost that leaves the attacker least. */
public final class BudgetSolver implements QuestionSolver<Question.Budget> {
    @Override
    public Set<Quantity> reads() {
        return Set.of(Quantity.CAPACITY, Quantity.COST, Quantity.INSPECTION_COST);
    }

    @Override
    public List<Method> validate(Problem problem, Question.Budget attack) {
        InputRules.attack(attack.gain(), attack.penalty());
        InputRules.amount("budget", attack.budget());
        return PaperMethods.fitting(problem.family());
    }

    @Override
    public Answer answer(Problem problem, Question.Budget attack, Method method, FlowMemory memory, Monitor monitor) {
        return PaperMethods.of(method, problem, memory, monitor).budget(attack);
    }
}
