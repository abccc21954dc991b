package dev.cordon.benchmark;

import dev.cordon.benchmark.FlowPeer.Run;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.Paths;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.question.Solver;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times Cordon's whole solve of a game on paths, with plan and certificate, against other solvers' flow step alone, and
 * fails if their values differ. Then it takes the {@link FlowMeasures}.
 *
 * <p>Arguments: a folder of networks (see {@link FlowInstance#in}); {@code --only=REGEX} for some instances or measures;
 * {@code --peers=lemon,ortools,lp}; and {@code --cpu} for processor time in place of wall time.
 */
public final class FlowBenchmark {
    private static final int RUNS = 5;
    private static final double WARM_UP_SECONDS = 1.5;
    /** A peer is not run again on an instance once it has had this long. */
    private static final double PEER_SECONDS = 5;

    private static final String ROW = "%-16s %8s %8s %8s %6s %9s %6s %8s %6s %10s %9s%n";

    private final List<FlowInstance> instances = FlowInstance.grids();
    private List<FlowPeer> peers = List.of(FlowPeer.values());
    private FlowClock clock = FlowClock.WALL;
    private Pattern only = Pattern.compile("");
    private final List<Double> ratios = new ArrayList<>();

    private FlowBenchmark(String[] args) throws IOException {
        for (String arg : args) {
            String value = arg.substring(arg.indexOf('=') + 1);
            if (arg.equals("--cpu")) {
                clock = FlowClock.CPU;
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
        new FlowBenchmark(args).run();
    }

    private void run() throws IOException, InterruptedException {
        System.out.printf("Median %s seconds; each ratio is Cordon's time over the peer's.%n", clock);
        System.out.printf(
                ROW,
                "instance",
                "links",
                "Cordon",
                "LEMON",
                "ratio",
                "OR-Tools",
                "ratio",
                "LP",
                "ratio",
                "Cordon MB",
                "LEMON MB");
        for (FlowInstance instance : instances) {
            if (only.matcher(instance.name()).find()) {
                compare(instance);
            }
        }
        if (!ratios.isEmpty()) {
            System.out.printf(
                    "Against LEMON, without ties and maximum flows: geometric mean %.2f, worst %.2f, of %d%n",
                    Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow()),
                    ratios.stream().reduce(0.0, Math::max),
                    ratios.size());
        }
        new FlowMeasures(clock).run(only.asPredicate());
    }

    private void compare(FlowInstance instance) throws IOException, InterruptedException {
        Problem game = instance.game().get();
        double megabytes = liveMegabytes(game);
        double value = solve(game);
        for (double start = clock.now(); clock.now() - start < WARM_UP_SECONDS; ) {
            solve(game);
        }
        Circulation circulation = Circulation.of(game);
        List<Double> own = new ArrayList<>();
        Map<FlowPeer, List<Run>> runs = new EnumMap<>(FlowPeer.class);
        for (int round = 0; round < RUNS; round++) {
            own.add(clock.time(() -> solve(game)));
            for (FlowPeer peer : peers) {
                List<Run> earlier = runs.computeIfAbsent(peer, unseen -> new ArrayList<>());
                if (earlier.size() == round
                        && earlier.stream().mapToDouble(Run::seconds).sum() < PEER_SECONDS) {
                    peer.solve(circulation, clock).ifPresent(run -> earlier.add(agreeing(run, value, peer)));
                }
            }
        }
        print(instance, ((Paths) game.family()).graph().linkCount(), FlowClock.median(own), megabytes, runs);
    }

    private void print(FlowInstance instance, int links, double own, double megabytes, Map<FlowPeer, List<Run>> runs) {
        List<Object> cells = new ArrayList<>(List.of(instance.name(), links, text("%.3f", own)));
        for (FlowPeer peer : FlowPeer.values()) {
            List<Double> times = runs.getOrDefault(peer, List.of()).stream()
                    .map(Run::seconds)
                    .toList();
            double seconds = times.isEmpty() ? Double.NaN : FlowClock.median(times);
            cells.addAll(List.of(text("%.3f", seconds), text("%.3f", own / seconds)));
            if (peer == FlowPeer.LEMON && instance.counts() && !times.isEmpty()) {
                ratios.add(own / seconds);
            }
        }
        double lemonMegabytes = runs.getOrDefault(FlowPeer.LEMON, List.of()).stream()
                .mapToDouble(Run::megabytes)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        cells.addAll(List.of(text("%.0f", megabytes), text("%.0f", lemonMegabytes)));
        System.out.printf(ROW, cells.toArray());
    }

    private static String text(String format, double number) {
        return Double.isNaN(number) ? "-" : String.format(Locale.ROOT, format, number);
    }

    private static double solve(Problem game) {
        return Solver.solve(game, Monitor.NONE).answer().figures().value();
    }

    private static Run agreeing(Run run, double value, FlowPeer peer) {
        if (!(Math.abs(run.value() - value) <= 1e-7 * value)) {
            throw new IllegalStateException("Cordon finds %s, but %s finds %s.".formatted(value, peer, run.value()));
        }
        return run;
    }

    /** The largest heap, the problem included, that a full collection leaves at moments spread over one solve. */
    private static double liveMegabytes(Problem game) {
        long[] peak = {0};
        long[] next = {0};
        Solver.solve(game, () -> {
            if (System.nanoTime() - next[0] > 0 || next[0] == 0) {
                long start = System.nanoTime();
                ManagementFactory.getMemoryMXBean().gc();
                peak[0] = Math.max(
                        peak[0],
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
                next[0] = System.nanoTime() + (System.nanoTime() - start) / 2;
            }
            return false;
        });
        return peak[0] / (double) (1 << 20);
    }
}
