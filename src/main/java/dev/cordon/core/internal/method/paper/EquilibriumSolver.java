package dev.cordon.core.internal.method.paper;

import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.CriticalElements;
import dev.cordon.core.certificate.SecondEquilibrium;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.method.common.InputRules;
import dev.cordon.core.internal.method.common.QuestionSolver;
import dev.cordon.core.internal.method.intervals.IntervalMethod;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import java.util.List;
import java.util.Set;

/** A Nash equilibrium of the security game (Matuschke, §5). */
public final class EquilibriumSolver implements QuestionSolver<Question.Equilibrium> {
    @Override
    public Set<Quantity> reads() {
        return Set.of(Quantity.CAPACITY, Quantity.COST, Quantity.INSPECTION_COST);
    }

    @Override
    public List<Method> validate(Problem problem, Question.Equilibrium game) {
        InputRules.positive("routerValue", game.routerValue());
        InputRules.positive("interdictorValue", game.interdictorValue());
        return PaperMethods.fitting(problem.family());
    }

    @Override
    public Answer answer(
            Problem problem, Question.Equilibrium game, Method method, FlowMemory memory, Monitor monitor) {
        Answer answer = PaperMethods.of(method, problem, memory, monitor).equilibrium(game);
        if (SecondEquilibrium.fits(problem, answer)) {
            Answer second = new IntervalMethod(problem, memory, monitor).equilibrium(game);
            answer = SecondEquilibrium.attach(
                    answer, second.withCritical(CriticalElements.of(problem, second, monitor)));
        }
        return AllEquilibria.noted(problem, answer);
    }
}
