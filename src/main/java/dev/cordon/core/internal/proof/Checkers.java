package dev.cordon.core.internal.proof;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.QuestionChecker;
import dev.cordon.core.internal.proof.compliance.ComplianceChecker;
import dev.cordon.core.internal.proof.crews.CrewsChecker;
import dev.cordon.core.internal.proof.paper.BudgetChecker;
import dev.cordon.core.internal.proof.paper.CheapestChecker;
import dev.cordon.core.internal.proof.paper.DecompositionChecker;
import dev.cordon.core.internal.proof.paper.DeterrenceChecker;
import dev.cordon.core.internal.proof.paper.EquilibriumChecker;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import java.util.Map;
import java.util.Objects;

/** The checker of each question. */
public final class Checkers {
    private static final Map<Class<? extends Question>, QuestionChecker<?>> ALL = Map.ofEntries(
            entry(Question.Equilibrium.class, new EquilibriumChecker()),
            entry(Question.Deterrence.class, new DeterrenceChecker()),
            entry(Question.Compliance.class, new ComplianceChecker()),
            entry(Question.Budget.class, new BudgetChecker()),
            entry(Question.Decomposition.class, new DecompositionChecker()),
            entry(Question.Crews.class, new CrewsChecker()),
            entry(Question.Cheapest.class, new CheapestChecker()));

    private Checkers() {}

    private static <Q extends Question> Map.Entry<Class<Q>, QuestionChecker<Q>> entry(
            Class<Q> type, QuestionChecker<Q> checker) {
        return Map.entry(type, checker);
    }

    /** The checker for questions of this type, and of no other. */
    @SuppressWarnings("unchecked") // Each entry pairs a type with its own checker.
    public static QuestionChecker<Question> of(Class<? extends Question> type) {
        return (QuestionChecker<Question>) Objects.requireNonNull(ALL.get(type), () -> "No checker for " + type);
    }

    /** Puts an answer through all its checks. */
    public static Audit run(Problem problem, Answer answer, Monitor monitor) {
        return Audit.run(of(problem.question().getClass()), problem, answer, monitor, false);
    }

    /** The same for an equilibrium whose critical elements the caller is about to read off it. */
    public static Audit runWithoutCritical(Problem problem, Answer answer, Monitor monitor) {
        return Audit.run(of(problem.question().getClass()), problem, answer, monitor, true);
    }
}
