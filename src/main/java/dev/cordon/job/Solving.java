package dev.cordon.job;

import dev.cordon.core.question.Solution;
import dev.cordon.core.question.Solver;
import dev.cordon.format.NetworkData;
import dev.cordon.network.NetworkContents;
import dev.cordon.platform.Failures;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Wording;
import dev.cordon.scenario.Definition;
import dev.cordon.scenario.Posed;
import jakarta.inject.Singleton;
import java.util.List;

/** Finds a claimed job's proved answer, within the memory that this process has. */
@Singleton
final class Solving {
    record Solved(Solution solution, List<String> warnings, double seconds) {}

    private final JobLedger ledger;
    private final NetworkContents networks;
    private final Heap heap;
    private final WarmStarts warmStarts;
    private final Patience patience;

    Solving(JobLedger ledger, NetworkContents networks, Heap heap, WarmStarts warmStarts, Patience patience) {
        this.ledger = ledger;
        this.networks = networks;
        this.heap = heap;
        this.warmStarts = warmStarts;
        this.patience = patience;
    }

    /** A job is not failed for what its neighbours do: it runs alone on its last try, and after running out of memory. */
    Solved solve(Job job, Watch watch) {
        long size = patience.with(watch, () -> ledger.size(job));
        if (!heap.mayHold(size)) {
            throw Refusal.invalid("A network of this size needs about %s MB of memory. %s"
                    .formatted(Wording.rounded(Heap.advisedFor(size)), Failures.moreMemory()));
        }
        for (boolean alone = job.onLastTry(); ; alone = true) {
            try (Heap.Share share = heap.reserve(size, alone, watch)) {
                try {
                    return loadAndSolve(job, watch);
                } catch (RuntimeException | OutOfMemoryError failure) {
                    boolean outOfMemory = watch.reason() == Watch.Stop.MEMORY || Failures.outOfMemory(failure);
                    if (!outOfMemory || alone || !share.hadCompany()) {
                        throw failure;
                    }
                    watch.stopClock();
                }
            }
        }
    }

    private Solved loadAndSolve(Job job, Watch watch) {
        watch.report(Job.LOADING, 0);
        NetworkData network = patience.with(watch, () -> {
            watch.startClock();
            return networks.of(job.versionId);
        });
        watch.checkpoint();
        long start = System.nanoTime();
        Posed posed = Posed.of(Definition.stored(job.definition), network);
        watch.checkpoint();
        Solver.Series series = warmStarts.take(job);
        Solution solution = series.solve(posed.problem(), watch);
        double seconds = (System.nanoTime() - start) / 1e9;
        watch.stopClock();
        watch.report("Storing the result", 0.98);
        if (patience.with(watch, () -> ledger.hasSequel(job))) {
            warmStarts.handBack(job, series);
        }
        return new Solved(solution, posed.warnings(), seconds);
    }
}
