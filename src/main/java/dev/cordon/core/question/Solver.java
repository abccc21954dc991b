package dev.cordon.core.question;

import dev.cordon.core.Cancellation;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.certificate.Checker;
import dev.cordon.core.certificate.CriticalElements;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.Both;
import dev.cordon.core.internal.method.Solvers;
import dev.cordon.core.internal.method.intervals.ShortRoutes;
import dev.cordon.core.internal.proof.Checkers;
import dev.cordon.core.internal.proof.paper.CriticalChecks;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import java.util.Set;
import java.util.function.Supplier;

/** Answers a problem, and returns only what the independent checker accepts. */
public final class Solver {
    private Solver() {}

    /**
     * Solves a problem and proves the answer.
     *
     * @throws InvalidProblemException if the problem is ill posed, or its method does not fit
     * @throws UnprovedAnswerException if the answer fails its certificate
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static Solution solve(Problem problem, Monitor monitor) {
        return series().solve(problem, monitor);
    }

    private static Solution prove(Problem problem, Answer answer, Monitor monitor) {
        monitor.report("Checking the answer", 0.9);
        Solution solution = CriticalChecks.areMissing(problem, answer)
                ? withCritical(problem, answer, monitor)
                : new Solution(answer, Checker.check(problem, answer, monitor));
        if (!solution.certificate().valid()) {
            throw new UnprovedAnswerException(solution.certificate());
        }
        return solution;
    }

    /** Reads the critical elements off an equilibrium while that is checked. */
    private static Solution withCritical(Problem problem, Answer answer, Monitor monitor) {
        Both<Certificate, int[]> both = Both.of(
                problem.family().size(),
                () -> Checkers.runWithoutCritical(problem, answer, monitor).certificate(),
                () -> CriticalElements.of(problem, answer, monitor));
        return new Solution(answer.withCritical(both.second()), both.first());
    }

    /**
     * Solves related problems in turn, such as the points of a sweep, each from the solution before it where that is
     * faster. A series is for one thread.
     */
    public static Series series() {
        FlowMemory memory = new FlowMemory();
        return (problem, monitor) ->
                Cancellation.during(monitor, () -> prove(problem, Solvers.answer(problem, memory, monitor), monitor));
    }

    /** See {@link #series()}. */
    public interface Series {
        /** As {@link Solver#solve}. */
        Solution solve(Problem problem, Monitor monitor);
    }

    /**
     * Refuses, without solving, a problem that is ill posed.
     *
     * @return the method that would run
     * @throws InvalidProblemException with the cause and the fix
     */
    public static Method validate(Problem problem) {
        return Solvers.validate(problem);
    }

    /** The quantities on which the answers to a kind of question depend. */
    public static Set<Quantity> reads(Class<? extends Question> type) {
        return Solvers.of(type).reads();
    }

    /**
     * An equally good and proved solution whose routes are shorter, or the same one.
     *
     * @param lengths by element; asked for only where routes can be shortened
     */
    public static Solution withShortRoutes(
            Problem problem, Solution solution, Supplier<double[]> lengths, Monitor monitor) {
        return ShortRoutes.of(problem, solution, lengths, monitor);
    }
}
