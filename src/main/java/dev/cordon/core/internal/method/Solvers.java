package dev.cordon.core.internal.method;

import dev.cordon.core.Monitor;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.method.common.QuestionSolver;
import dev.cordon.core.internal.method.compliance.ComplianceSolver;
import dev.cordon.core.internal.method.crews.CrewsSolver;
import dev.cordon.core.internal.method.paper.BudgetSolver;
import dev.cordon.core.internal.method.paper.CheapestSolver;
import dev.cordon.core.internal.method.paper.DecompositionSolver;
import dev.cordon.core.internal.method.paper.DeterrenceSolver;
import dev.cordon.core.internal.method.paper.EquilibriumSolver;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.proof.common.LevelChecks;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import java.util.Map;
import java.util.Objects;

/** The solver of each question. */
public final class Solvers {
    private static final Map<Class<? extends Question>, QuestionSolver<?>> ALL = Map.ofEntries(
            entry(Question.Equilibrium.class, new EquilibriumSolver()),
            entry(Question.Deterrence.class, new DeterrenceSolver()),
            entry(Question.Compliance.class, new ComplianceSolver()),
            entry(Question.Budget.class, new BudgetSolver()),
            entry(Question.Decomposition.class, new DecompositionSolver()),
            entry(Question.Crews.class, new CrewsSolver()),
            entry(Question.Cheapest.class, new CheapestSolver()));

    private Solvers() {}

    private static <Q extends Question> Map.Entry<Class<Q>, QuestionSolver<Q>> entry(
            Class<Q> type, QuestionSolver<Q> solver) {
        return Map.entry(type, solver);
    }

    /** The solver for questions of this type, and of no other. */
    @SuppressWarnings("unchecked") // Each entry pairs a type with its own solver.
    public static QuestionSolver<Question> of(Class<? extends Question> type) {
        return (QuestionSolver<Question>) Objects.requireNonNull(ALL.get(type), () -> "No solver for " + type);
    }

    /** As {@link QuestionSolver#choose}. */
    public static Method validate(Problem problem) {
        return of(problem.question().getClass()).choose(problem, problem.question());
    }

    /** Validates a problem and answers it, without checking the answer. */
    public static Answer answer(Problem problem, FlowMemory memory, Monitor monitor) {
        Answer answer = of(problem.question().getClass()).solve(problem, problem.question(), memory, monitor);
        return LevelChecks.applyTo(problem) ? levelled(answer, monitor) : answer;
    }

    private static Answer levelled(Answer answer, Monitor monitor) {
        Plan plan = answer.plan();
        if (plan == null) {
            return answer;
        } else if (!plan.listable()) {
            return answer.withNote("Independent inspections cannot be levelled. Choose another method to level them.");
        }
        monitor.report("Levelling the shifts", 0.85);
        return answer.withPlan(LevelledPlan.of(plan));
    }
}
