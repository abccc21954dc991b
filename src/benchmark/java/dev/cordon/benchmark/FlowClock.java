package dev.cordon.benchmark;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.DoubleStream;

/** How {@link FlowBenchmark} tells the time. */
enum FlowClock {
    WALL,
    /** This thread's processor time plus the garbage collector's pauses, which is steadier on a busy machine. */
    CPU;

    /** In seconds from some fixed moment. */
    double now() {
        if (this == WALL) {
            return System.nanoTime() / 1e9;
        }
        long paused = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9 + paused / 1e3;
    }

    double time(Runnable work) {
        double start = now();
        work.run();
        return now() - start;
    }

    /** The median time of several runs, after as many to warm up. */
    double warmMedian(int runs, Runnable work) {
        return median(DoubleStream.generate(() -> time(work))
                .limit(2L * runs)
                .boxed()
                .toList()
                .subList(runs, 2 * runs));
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
