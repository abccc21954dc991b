package dev.cordon.benchmark;

import dev.cordon.core.Monitor;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Search;
import dev.cordon.core.question.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Times the question {@code crews}: its first proved plan against the question {@code budget}, and its search against a
 * plain double oracle. {@code docs/contributing/performance.md} has the arguments.
 */
public final class CrewsBenchmark {
    private final String[] arguments;

    private CrewsBenchmark(String[] arguments) {
        this.arguments = arguments;
    }

    private record Timed(double seconds, Figures figures) {
        static Timed of(Problem problem) {
            long start = System.nanoTime();
            Figures figures = Solver.solve(problem, Monitor.NONE).answer().figures();
            return new Timed((System.nanoTime() - start) / 1e9, figures);
        }

        /** The run of median time. */
        static Timed of(Problem problem, int runs) {
            return IntStream.range(0, runs)
                    .mapToObj(run -> of(problem))
                    .sorted((one, other) -> Double.compare(one.seconds(), other.seconds()))
                    .toList()
                    .get(runs / 2);
        }

        double gap() {
            return Objects.requireNonNull(figures.named(Figures.GAP));
        }
    }

    public static void main(String[] arguments) throws IOException {
        new CrewsBenchmark(arguments).run();
    }

    private String option(String name, String otherwise) {
        return Arrays.stream(arguments)
                .filter(argument -> argument.startsWith("--" + name + "="))
                .map(argument -> argument.substring(name.length() + 3))
                .findFirst()
                .orElse(otherwise);
    }

    private void run() throws IOException {
        List<CrewsInstance> instances = new ArrayList<>();
        for (String argument : arguments) {
            if (!argument.startsWith("--")) {
                instances.addAll(CrewsInstance.in(Path.of(argument)));
            }
        }
        instances.add(CrewsInstance.grid(Grids.FRONT));
        instances.add(CrewsInstance.grid(Grids.POINTS));
        instances.removeIf(instance -> !instance.name().matches(option("only", ".*")));
        System.out.println(
                "| Scenario | Budget s | First plan s | Ratio | Its gap | Search s | Gap | Value | Bound | Baseline |");
        double[] gaps = instances.stream()
                .mapToDouble(this::measure)
                .filter(gap -> !Double.isNaN(gap))
                .sorted()
                .toArray();
        if (gaps.length > 0) {
            System.out.printf(
                    "Median gap %.2f%%, worst %.2f%%%n",
                    50 * (gaps[gaps.length / 2] + gaps[(gaps.length - 1) / 2]), 100 * gaps[gaps.length - 1]);
        }
    }

    /** Prints a row, and returns the gap of a listed scenario; NaN for a grid. */
    private double measure(CrewsInstance instance) {
        Search search =
                new Search(Double.parseDouble(option("gap", "0.01")), Double.parseDouble(option("seconds", "30")));
        Problem problem = instance.problem().get().withSearch(search);
        boolean grid = Double.isNaN(instance.knownBound());
        int runs = grid ? 1 : 5;
        Timed budget = Timed.of(CrewsInstance.budgetLike(problem), runs);
        Timed first = Timed.of(problem.withSearch(new Search(1, 0)), runs);
        Timed searched = Timed.of(problem);
        double bound = Objects.requireNonNull(first.figures().bound());
        if (Math.abs(bound - instance.knownBound()) > 1e-6 * Math.abs(bound)) {
            throw new IllegalStateException("The first bound is %s, not %s.".formatted(bound, instance.knownBound()));
        }
        double baselineSeconds = grid ? 0 : Double.parseDouble(option("baseline", "30"));
        System.out.printf(
                "| %s | %.3f | %.3f | %.1f | %.2f%% | %.2f | %.2f%% | %.4f | %.4f | %s |%n",
                instance.name(),
                budget.seconds(),
                first.seconds(),
                first.seconds() / budget.seconds(),
                100 * first.gap(),
                searched.seconds(),
                100 * searched.gap(),
                searched.figures().value(),
                searched.figures().bound(),
                baselineSeconds > 0 ? baseline(problem, baselineSeconds, searched.figures()) : "");
        if (grid) {
            cancel(problem, first.seconds());
        }
        return grid ? Double.NaN : searched.gap();
    }

    /** The baseline's own gap, and that of its plan against Cordon's bound. */
    private static String baseline(Problem problem, double seconds, Figures figures) {
        long start = System.nanoTime();
        PlainDoubleOracle.Result result = PlainDoubleOracle.run(problem, seconds);
        double bound = Objects.requireNonNull(figures.bound());
        if (result.value() < bound - 1e-6 || result.bound() > Objects.requireNonNull(figures.value()) + 1e-6) {
            throw new IllegalStateException("The baseline's %s contradicts %s.".formatted(result, figures));
        }
        double unguarded = Objects.requireNonNull(figures.named(Figures.UNGUARDED));
        return "%.1f%% (%.1f%%) in %.1f s"
                .formatted(
                        100 * result.gap(),
                        100 * (result.value() - bound) / (unguarded - bound),
                        (System.nanoTime() - start) / 1e9);
    }

    /** Runs up to a moment well into the search, and prints the longest wait that a cancellation before it would have. */
    private static void cancel(Problem problem, double firstSeconds) {
        long start = System.nanoTime();
        long end = start + (long) ((firstSeconds + 10) * 1e9);
        long[] lastAndLongest = {start, 0};
        Thread solver = Thread.currentThread();
        Monitor asked = () -> {
            long now = System.nanoTime();
            if (Thread.currentThread().equals(solver)) {
                lastAndLongest[1] = Math.max(lastAndLongest[1], now - lastAndLongest[0]);
                lastAndLongest[0] = now;
            }
            return now > end;
        };
        try {
            Solver.solve(problem, asked);
        } catch (CancellationException cancelled) {
            lastAndLongest[1] = Math.max(lastAndLongest[1], System.nanoTime() - end);
        }
        System.out.printf("A cancellation waits at most %d ms.%n", lastAndLongest[1] / 1_000_000);
    }
}
