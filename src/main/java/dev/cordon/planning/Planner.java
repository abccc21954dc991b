package dev.cordon.planning;

import dev.cordon.core.Cancellation;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.certificate.Checker;
import dev.cordon.core.lp.SolverFailedException;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.question.Solution;
import dev.cordon.core.question.Solver;
import dev.cordon.core.question.UnprovedAnswerException;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.place.LinkLengths;
import dev.cordon.planning.question.ScenarioProblem;
import dev.cordon.platform.Refusal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The way from a scenario to its proved answer. Jobs, the check of a report or an archive, and the commands all take it. */
public final class Planner {
    /** How long a check may take while a request waits for it. */
    public static final Duration LONGEST_CHECK = Duration.ofMinutes(5);

    private Planner() {}

    /**
     * Poses a scenario on its network, solves it and checks the answer. {@link #explain} has the words for what it throws.
     *
     * @param series lets related scenarios start from each other's solutions
     */
    public static ProvedAnswer solve(
            Definition definition, NetworkData network, TripSource tables, Solver.Series series, Monitor monitor) {
        long start = System.nanoTime();
        ScenarioProblem posed = Cancellation.during(monitor, () -> ScenarioProblem.of(definition, network, tables));
        monitor.checkpoint();
        Solution found =
                NumberSpread.blaming(definition, posed.problem(), () -> series.solve(posed.problem(), monitor));
        Solution solution = Solver.withShortRoutes(posed.problem(), found, () -> LinkLengths.of(network), monitor);
        return new ProvedAnswer(
                definition, network, tables, solution, posed.warnings(), (System.nanoTime() - start) / 1e9);
    }

    /** Puts an answer that came from a file through the independent checker. Nothing is solved. */
    public static Certificate check(ScenarioProblem posed, Answer answer, Duration longest) {
        long start = System.nanoTime();
        try {
            return Checker.check(
                    posed.problem(),
                    answer,
                    () -> Duration.ofNanos(System.nanoTime() - start).compareTo(longest) > 0);
        } catch (CancellationException late) {
            throw Refusal.invalid(
                    "Checking the answer took more than %d minutes and was stopped. Try again when the server is less busy."
                            .formatted(longest.toMinutes()));
        }
    }

    /** What to tell the user of a failure to solve; empty for one that has no words for a user. */
    public static Optional<String> explain(Throwable failure) {
        boolean worded = failure instanceof Refusal
                || failure instanceof InvalidProblemException
                || failure instanceof UnprovedAnswerException
                || failure instanceof SolverFailedException;
        return worded ? Optional.of(String.valueOf(failure.getMessage())) : Optional.empty();
    }
}
