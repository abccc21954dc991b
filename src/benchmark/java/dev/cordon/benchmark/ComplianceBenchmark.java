package dev.cordon.benchmark;

import com.sun.management.OperatingSystemMXBean;
import dev.cordon.core.Monitor;
import dev.cordon.core.internal.trips.FareModel;
import dev.cordon.core.internal.trips.Lengths;
import dev.cordon.core.internal.trips.RouteTree;
import dev.cordon.core.internal.trips.TripFamily;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.question.Solver;
import dev.cordon.core.trips.FareFigures;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Times the question {@code compliance}, from the problem in memory to the checked answer.
 *
 * <p>Arguments: the folder of public files, and any of {@code cities}, {@code lp} and {@code regional}; by default all.
 */
public final class ComplianceBenchmark {
    private static final int WARM_UPS = 3;
    private static final int RUNS = 5;
    private static final int PASSES = 100;

    /** A small network gets more passes, so that they last long enough to time. */
    private static final long LEAST_ARCS = 10_000_000;

    /** The LP is stopped once it has taken this many times as long as Cordon. */
    private static final int LP_LIMIT = 120;

    private ComplianceBenchmark() {}

    /** Elapsed seconds, and seconds of processor time on all cores. */
    private record Time(double elapsed, double processor) {
        static Time of(Runnable work) {
            OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
            long used = system.getProcessCpuTime();
            long start = System.nanoTime();
            work.run();
            return new Time(
                    (double) (System.nanoTime() - start) / 1e9, (double) (system.getProcessCpuTime() - used) / 1e9);
        }

        static Time median(List<Time> times) {
            return new Time(median(times, Time::elapsed), median(times, Time::processor));
        }

        private static double median(List<Time> times, ToDoubleFunction<Time> part) {
            return times.stream().mapToDouble(part).sorted().toArray()[times.size() / 2];
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        List<String> parts = arguments.length > 1 ? List.of(arguments) : List.of("cities", "lp", "regional");
        if (parts.contains("cities") || parts.contains("lp")) {
            Map<String, Problem> cities = ComplianceInstances.cities(folder);
            IntStream.range(0, WARM_UPS).forEach(run -> cities.values().forEach(ComplianceBenchmark::solve));
            if (parts.contains("cities")) {
                cities.forEach(ComplianceBenchmark::againstTrees);
            }
            if (parts.contains("lp")) {
                List.of("Anaheim", "Barcelona").forEach(name -> againstLp(name, cities.get(name)));
            }
        }
        if (parts.contains("regional")) {
            regional(ComplianceInstances.regional(folder, 2_000_000));
        }
    }

    private static Figures solve(Problem problem) {
        return Solver.solve(problem, Monitor.NONE).answer().figures();
    }

    /** Solves and passes take turns, so that both meet the same load on the machine. */
    private static void againstTrees(String name, Problem problem) {
        int count = (int)
                Math.max(PASSES, LEAST_ARCS / FareModel.of(problem).family().workOfPass());
        List<Time> solves = new ArrayList<>();
        List<Time> passes = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            solves.add(Time.of(() -> solve(problem)));
            passes.add(Time.of(() -> growTrees(problem, count)));
        }
        Time solve = Time.median(solves);
        Time trees = Time.median(passes);
        System.out.printf(
                "%s: %s; %.3f s, or %.0f passes of trees on all cores; %.2f s of processor time, or %.0f passes%n",
                name,
                describe(problem, solve(problem)),
                solve.elapsed(),
                count * solve.elapsed() / trees.elapsed(),
                solve.processor(),
                count * solve.processor() / trees.processor());
    }

    private static void growTrees(Problem problem, int passes) {
        FareModel model = FareModel.of(problem);
        TripFamily family = model.family();
        Lengths costs = Lengths.of(family, model.cost());
        for (int pass = 0; pass < passes; pass++) {
            family.inBatches(origins -> {
                RouteTree tree = new RouteTree(family, Monitor.NONE);
                IntStream.of(origins).forEach(origin -> tree.grow(origin, costs));
                return tree;
            });
        }
    }

    private static void againstLp(String name, Problem problem) {
        double seconds = Time.median(IntStream.range(0, RUNS)
                        .mapToObj(run -> Time.of(() -> solve(problem)))
                        .toList())
                .elapsed();
        CompliancePeer.Run peer = CompliancePeer.solve(problem, problem.search().gap(), LP_LIMIT * seconds);
        System.out.printf(
                "%s: Cordon %.3f s; the LP %s after %.1f s (%.0f times as long) and %d rounds, between %.0f and %.0f (%.2f%%)%n",
                name,
                seconds,
                peer.finished() ? "reached the gap" : "was stopped",
                peer.seconds(),
                peer.seconds() / seconds,
                peer.rounds(),
                peer.value(),
                peer.bound(),
                100 * peer.gap());
    }

    private static void regional(Problem problem) {
        List<Figures> found = new ArrayList<>();
        long start = System.nanoTime();
        Monitor printing = new Monitor() {
            @Override
            public boolean cancelled() {
                return false;
            }

            @Override
            public void reportGap(double gap) {
                System.out.printf("  gap %.1f%% after %.0f s%n", 100 * gap, (double) (System.nanoTime() - start) / 1e9);
            }
        };
        Time time =
                Time.of(() -> found.add(Solver.solve(problem, printing).answer().figures()));
        long held = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getPeakUsage)
                .mapToLong(usage -> usage.getUsed())
                .max()
                .orElse(0);
        System.out.printf(
                "Chicago regional: %s; %.0f s, %.0f s of processor time; at most %d MB in the largest pool of a %d MB heap%n",
                describe(problem, found.get(0)),
                time.elapsed(),
                time.processor(),
                held >> 20,
                Runtime.getRuntime().maxMemory() >> 20);
    }

    private static String describe(Problem problem, Figures figures) {
        return "%,d pairs, value %.0f, bound %.0f, gap %.2f%%, %.0f%% pay; even rates reach %.0f%% of the value, traffic's %.0f%%"
                .formatted(
                        FareModel.of(problem).family().trips().pairCount(),
                        figures.value(),
                        figures.bound(),
                        100 * figures.named(Figures.GAP),
                        100 * figures.named(FareFigures.PAYING_SHARE),
                        100 * figures.named(FareFigures.EVEN_VALUE) / figures.value(),
                        100 * figures.named(FareFigures.TRAFFIC_VALUE) / figures.value());
    }
}
