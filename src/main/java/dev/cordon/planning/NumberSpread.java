package dev.cordon.planning;

import dev.cordon.core.Cancellation;
import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.lp.SolverFailedException;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.question.Solution;
import dev.cordon.core.question.Solver;
import dev.cordon.core.question.UnprovedAnswerException;
import dev.cordon.format.Numbers;
import dev.cordon.planning.definition.Definition;
import dev.cordon.platform.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The two numbers of a scenario that lie furthest apart, where they are too far apart to be sure of a proved answer. Most
 * such scenarios are solved all the same, so the spread alone refuses none.
 */
public final class NumberSpread {
    /** Up to this ratio, the tests prove every answer. */
    private static final double SAFE = 1e9;

    private static final int MOST_ELEMENTS_TRIED = 10_000;
    private static final Duration TRIAL = Duration.ofSeconds(2);

    private record Named(double value, Supplier<String> name) {
        String text() {
            return "%s (%s)".formatted(name.get(), Numbers.format(value));
        }
    }

    private record Pair(Named least, Named most) {
        static Optional<Pair> widest(List<Named> numbers) {
            List<Named> sorted = numbers.stream()
                    .filter(number -> isOrdinary(number.value()))
                    .sorted(Comparator.comparingDouble(Named::value))
                    .toList();
            return sorted.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Pair(sorted.get(0), sorted.get(sorted.size() - 1)));
        }

        double ratio() {
            return most.value() / least.value();
        }
    }

    private NumberSpread() {}

    private static boolean isOrdinary(double value) {
        return value > 0 && Double.isFinite(value);
    }

    /** Solves a small scenario with a wide spread on trial, and refuses it if its answer cannot be proved. */
    public static void refuseIfUnprovable(Definition definition, Problem problem) {
        if (problem.family().size() <= MOST_ELEMENTS_TRIED
                && widest(definition, problem).isPresent()) {
            long start = System.nanoTime();
            try {
                blaming(
                        definition,
                        problem,
                        () -> Solver.solve(problem, () -> System.nanoTime() - start > TRIAL.toNanos()));
            } catch (CancellationException | InvalidProblemException forItsJobToSay) {
                Cancellation.checkpoint();
            }
        }
    }

    /** Solves, and names the two numbers where their spread explains a failure. */
    public static Solution blaming(Definition definition, Problem problem, Supplier<Solution> solver) {
        try {
            return solver.get();
        } catch (UnprovedAnswerException | SolverFailedException failure) {
            Pair pair = widest(definition, problem).orElseThrow(() -> failure);
            throw Refusal.invalid(
                    ("No answer can be proved, because %s and %s lie too far apart. Write 0 for a number that is"
                                    + " too small to matter, and leave a value empty for \"unlimited\" or \"cannot be inspected\".")
                            .formatted(pair.least().text(), pair.most().text()));
        }
    }

    /** Two values of one quantity if they are far enough apart, since they share a unit; otherwise any two numbers. */
    private static Optional<Pair> widest(Definition definition, Problem problem) {
        List<Pair> pairs = Stream.of(Quantity.values())
                .filter(definition.question()::uses)
                .flatMap(quantity -> extremes(quantity, problem).stream())
                .toList();
        List<Named> all = new ArrayList<>();
        pairs.forEach(pair -> all.addAll(List.of(pair.least(), pair.most())));
        definition
                .parameters()
                .forEach((parameter, value) -> all.add(new Named(value, () -> "the question's " + parameter.key())));
        return pairs.stream()
                .max(Comparator.comparingDouble(Pair::ratio))
                .filter(pair -> pair.ratio() > SAFE)
                .or(() -> Pair.widest(all).filter(pair -> pair.ratio() > SAFE));
    }

    private static Optional<Pair> extremes(Quantity quantity, Problem problem) {
        double[] values = problem.quantities().get(quantity);
        int least = -1;
        int most = -1;
        for (int element = 0; element < values.length; element++) {
            if (isOrdinary(values[element])) {
                least = least < 0 || values[element] < values[least] ? element : least;
                most = most < 0 || values[element] > values[most] ? element : most;
            }
        }
        return Pair.widest(IntStream.of(least, most)
                .filter(element -> element >= 0)
                .mapToObj(element -> new Named(
                        values[element],
                        () -> "the %s of %s"
                                .formatted(quantity.key(), problem.names().element(element))))
                .toList());
    }
}
