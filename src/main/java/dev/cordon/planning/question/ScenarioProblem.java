package dev.cordon.planning.question;

import dev.cordon.core.Monitor;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.question.Solver;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Families;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** A scenario laid on a network: the problem for the core, and what the user should know about it. */
public record ScenarioProblem(Problem problem, List<String> warnings) {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** Refuses unknown nodes and columns, values out of range and an ill-posed family. */
    public static ScenarioProblem of(Definition definition, NetworkData network, TripSource tables) {
        List<String> warnings = new ArrayList<>();
        List<String> ofQuantities = new ArrayList<>();
        Problem problem = Problem.of(
                network.graph().elementCount(),
                () -> Families.of(definition.family(), network, tables, warnings),
                () -> definition.quantities(network, ofQuantities),
                (family, quantities) -> new Problem(
                        family,
                        quantities,
                        Presenters.of(definition).question(definition, network),
                        definition.method(),
                        new ElementNames(network),
                        definition.level() && !definition.question().searches(),
                        definition.search()));
        warnings.addAll(problem.family().warnings());
        warnings.addAll(ofQuantities);
        return new ScenarioProblem(problem, List.copyOf(warnings));
    }

    /** Also refuses whatever else can be known to be wrong without solving. */
    public static ScenarioProblem checked(Definition definition, NetworkData network, TripSource tables) {
        ScenarioProblem posed = of(definition, network, tables);
        Refusal.blaming("question", () -> Solver.validate(posed.problem));
        return posed;
    }

    /** Solves while a request waits, to suggest a value. Empty if that takes more than a few seconds. */
    public Optional<Answer> solveBriefly() {
        long start = System.nanoTime();
        Monitor impatient = () -> System.nanoTime() - start > PATIENCE.toNanos();
        try {
            return Optional.of(Refusal.blaming("family", () -> Solver.solve(problem, impatient))
                    .answer());
        } catch (CancellationException slow) {
            return Optional.empty();
        }
    }
}
