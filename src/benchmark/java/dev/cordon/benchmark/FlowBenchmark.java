package dev.cordon.benchmark;

import dev.cordon.benchmark.FlowJobs.Timed;
import dev.cordon.benchmark.FlowPeer.Run;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.Paths;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.question.Solver;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Times Cordon's whole solve of a game on paths, as a job of the packaged application and as a call of the warm library,
 * against other solvers' flow step alone. They take turns, and it fails if their values differ. Then it takes the
 * {@link FlowMeasures}. {@code docs/contributing/performance.md} has the arguments.
 */
public final class FlowBenchmark {
    private static final int RUNS = 5;
    private static final double WARM_UP_SECONDS = 1.5;
    private static final double FIRST_WARM_UP_SECONDS = 6;
    /** A solver is not run again on an instance once it has had this long. */
    private static final double ENOUGH_SECONDS = 5;

    /** Around a job, so that neither process is timed while the other still compiles, collects or writes. */
    private static final long PAUSE_MILLIS = 500;

    private static final String ROW = "%-16s %8s %7s %6s %7s %8s %6s %7s %9s %7s %10s %9s%n";

    private final List<FlowInstance> instances = FlowInstance.grids();
    private List<FlowPeer> peers = List.of(FlowPeer.values());
    private FlowClock clock = FlowClock.WALL;
    private boolean libraryOnly;
    private Pattern only = Pattern.compile("");
    private final List<Double> jobRatios = new ArrayList<>();
    private final List<Double> libraryRatios = new ArrayList<>();

    private FlowBenchmark(String[] args) throws IOException {
        for (String arg : args) {
            String value = arg.substring(arg.indexOf('=') + 1);
            if (arg.equals("--library") || arg.equals("--cpu")) {
                libraryOnly = true;
                clock = arg.equals("--cpu") ? FlowClock.CPU : clock;
            } else if (arg.startsWith("--only=")) {
                only = Pattern.compile(value);
            } else if (arg.startsWith("--peers=")) {
                peers = Stream.of(value.toUpperCase(Locale.ROOT).split(",", -1))
                        .filter(name -> !name.isEmpty())
                        .map(FlowPeer::valueOf)
                        .toList();
            } else {
                instances.addAll(FlowInstance.in(Path.of(arg)));
            }
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        new FlowBenchmark(args).run();
    }

    private void run() throws IOException, InterruptedException {
        instances.removeIf(instance -> !only.matcher(instance.name()).find());
        try (FlowJobs jobs = libraryOnly || instances.isEmpty() ? null : new FlowJobs()) {
            System.out.printf("Median %s seconds; each ratio is Cordon's time over LEMON's.%n", clock);
            System.out.printf(ROW, (Object[])
                    "instance,links,job,ratio,click,library,ratio,LEMON,OR-Tools,LP,Cordon MB,LEMON MB".split(",", -1));
            for (FlowInstance instance : instances) {
                compare(instance, instance.upload() == null ? null : jobs, instance.equals(instances.get(0)));
            }
        }
        summarise("Jobs", jobRatios);
        summarise("The library", libraryRatios);
        new FlowMeasures(clock).run(only.asPredicate());
    }

    private static void summarise(String what, List<Double> ratios) {
        if (!ratios.isEmpty()) {
            System.out.printf(
                    "%s against LEMON, without ties and maximum flows: geometric mean %.2f, worst %.2f, of %d%n",
                    what,
                    Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow()),
                    Collections.max(ratios),
                    ratios.size());
        }
    }

    private void compare(FlowInstance instance, @Nullable FlowJobs jobs, boolean first)
            throws IOException, InterruptedException {
        String scenario = jobs == null ? "" : instance.upload().apply(jobs.api());
        List<Timed> firstJob = jobs != null && first ? List.of(jobs.run(scenario)) : List.of();
        double without = liveMegabytes();
        Problem game = instance.game().get();
        double megabytes = peakMegabytes(game) - without;
        double start = clock.now();
        double value = solve(game);
        while (clock.now() - start < (first ? FIRST_WARM_UP_SECONDS : WARM_UP_SECONDS)) {
            solve(game);
        }
        Circulation circulation = Circulation.of(game);
        List<Timed> asJobs = new ArrayList<>();
        List<Double> asLibrary = new ArrayList<>();
        Map<FlowPeer, List<Run>> runs = new EnumMap<>(FlowPeer.class);
        for (int round = 0; round < RUNS; round++) {
            if (jobs != null && isDue(asJobs, Timed::solve, round)) {
                Thread.sleep(PAUSE_MILLIS);
                asJobs.add(jobs.run(scenario));
                Thread.sleep(PAUSE_MILLIS);
            }
            if (isDue(asLibrary, Double::doubleValue, round)) {
                asLibrary.add(clock.time(() -> solve(game)));
            }
            for (FlowPeer peer : peers) {
                List<Run> earlier = runs.computeIfAbsent(peer, unseen -> new ArrayList<>());
                if (isDue(earlier, Run::seconds, round)) {
                    peer.solve(circulation, clock).ifPresent(earlier::add);
                }
            }
        }
        runs.forEach((peer, ofPeer) -> ofPeer.forEach(run -> requireSame(value, run.value(), peer.name())));
        Stream.concat(firstJob.stream(), asJobs.stream()).forEach(job -> requireSame(value, job.value(), "a job"));
        int links = ((Paths) game.family()).graph().linkCount();
        List<Run> lemon = runs.getOrDefault(FlowPeer.LEMON, List.of());
        if (!firstJob.isEmpty()) {
            print("first job", links, firstJob, Double.NaN, Double.NaN, Map.of(FlowPeer.LEMON, lemon));
        }
        print(instance.name(), links, asJobs, FlowClock.median(asLibrary), megabytes, runs);
        if (instance.counts() && !lemon.isEmpty()) {
            libraryRatios.add(FlowClock.median(asLibrary) / median(lemon, Run::seconds));
            if (!asJobs.isEmpty()) {
                jobRatios.add(median(asJobs, Timed::solve) / median(lemon, Run::seconds));
            }
        }
    }

    private static <T> boolean isDue(List<T> earlier, ToDoubleFunction<T> seconds, int round) {
        return earlier.size() == round && earlier.stream().mapToDouble(seconds).sum() < ENOUGH_SECONDS;
    }

    private static void print(
            String name, int links, List<Timed> jobs, double library, double megabytes, Map<FlowPeer, List<Run>> runs) {
        List<Run> lemon = runs.getOrDefault(FlowPeer.LEMON, List.of());
        System.out.printf(
                ROW,
                name,
                links,
                text("%.3f", median(jobs, Timed::solve)),
                text("%.3f", median(jobs, Timed::solve) / median(lemon, Run::seconds)),
                text("%.2f", median(jobs, Timed::click)),
                text("%.3f", library),
                text("%.3f", library / median(lemon, Run::seconds)),
                text("%.3f", median(lemon, Run::seconds)),
                text("%.3f", median(runs.getOrDefault(FlowPeer.ORTOOLS, List.of()), Run::seconds)),
                text("%.3f", median(runs.getOrDefault(FlowPeer.LP, List.of()), Run::seconds)),
                text("%.0f", megabytes),
                text("%.0f", median(lemon, Run::megabytes)));
    }

    /** NaN if there are no runs. */
    private static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
        return runs.isEmpty()
                ? Double.NaN
                : FlowClock.median(runs.stream().map(figure::applyAsDouble).toList());
    }

    private static String text(String format, double number) {
        return Double.isNaN(number) ? "-" : String.format(Locale.ROOT, format, number);
    }

    private static double solve(Problem game) {
        return Solver.solve(game, Monitor.NONE).answer().figures().value();
    }

    private static void requireSame(double value, double other, String who) {
        if (!(Math.abs(other - value) <= 1e-7 * value)) {
            throw new IllegalStateException("The library finds %s, but %s finds %s.".formatted(value, who, other));
        }
    }

    /** The largest heap, the problem included, that a full collection leaves at moments spread over one solve. */
    private static double peakMegabytes(Problem game) {
        double[] peak = {0};
        long[] next = {0};
        Solver.solve(game, () -> {
            synchronized (peak) {
                if (System.nanoTime() - next[0] > 0 || next[0] == 0) {
                    long start = System.nanoTime();
                    peak[0] = Math.max(peak[0], liveMegabytes());
                    next[0] = System.nanoTime() + (System.nanoTime() - start) / 2;
                }
            }
            return false;
        });
        return peak[0];
    }

    private static double liveMegabytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / (double) (1 << 20);
    }
}
