package dev.cordon.job.worker;

import dev.cordon.core.question.Solver;
import dev.cordon.format.NetworkData;
import dev.cordon.job.Job;
import dev.cordon.network.NetworkContents;
import dev.cordon.planning.Planner;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.Failures;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Wording;
import dev.cordon.trip.TripTableContents;
import jakarta.inject.Singleton;

/** Finds a claimed job's proved answer, within the memory that this process has. */
@Singleton
final class Solving {

    private final JobLedger ledger;
    private final NetworkContents networks;
    private final TripTableContents trips;
    private final MemoryShares memory;
    private final WarmStarts warmStarts;
    private final DatabaseRetry retry;

    Solving(
            JobLedger ledger,
            NetworkContents networks,
            TripTableContents trips,
            MemoryShares memory,
            WarmStarts warmStarts,
            DatabaseRetry retry) {
        this.ledger = ledger;
        this.networks = networks;
        this.trips = trips;
        this.memory = memory;
        this.warmStarts = warmStarts;
        this.retry = retry;
    }

    /** A job is not failed for what its neighbours do: it runs alone on its last try, and after running out of memory. */
    ProvedAnswer solve(Job job, JobMonitor monitor) {
        long size = retry.with(monitor, () -> ledger.size(job));
        if (!memory.mayHold(size)) {
            throw Refusal.invalid("A network of this size needs about %s MB of memory. %s"
                    .formatted(Wording.rounded(MemoryShares.advisedFor(size)), Failures.moreMemory()));
        }
        for (boolean alone = job.onLastTry(); ; alone = true) {
            try (MemoryShares.Share share = memory.reserve(size, alone, monitor)) {
                try {
                    return loadAndSolve(job, monitor);
                } catch (RuntimeException | OutOfMemoryError failure) {
                    boolean outOfMemory = monitor.reason() == JobMonitor.Stop.MEMORY || Failures.outOfMemory(failure);
                    if (!outOfMemory || alone || !share.hadCompany()) {
                        throw failure;
                    }
                    monitor.stopClock();
                }
            }
        }
    }

    private ProvedAnswer loadAndSolve(Job job, JobMonitor monitor) {
        monitor.report(Job.LOADING, 0);
        NetworkData network = retry.with(monitor, () -> {
            monitor.startClock();
            return networks.of(job.versionId);
        });
        monitor.checkpoint();
        TripSource tables =
                id -> retry.with(monitor, () -> trips.source(job.networkId).get(id));
        Solver.Series series = warmStarts.take(job);
        ProvedAnswer solved = Planner.solve(Definition.stored(job.definition), network, tables, series, monitor);
        monitor.stopClock();
        monitor.report("Storing the result", 0.98);
        if (retry.with(monitor, () -> ledger.hasSequel(job))) {
            warmStarts.handBack(job, series);
        }
        return solved;
    }
}
