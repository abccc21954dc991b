package dev.cordon.job;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.question.Solution;
import dev.cordon.core.question.Solver;
import dev.cordon.core.question.UnprovedAnswerException;
import dev.cordon.format.NetworkData;
import dev.cordon.network.NetworkContents;
import dev.cordon.platform.Refusal;
import dev.cordon.scenario.Definition;
import dev.cordon.scenario.Posed;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Takes one job from its claim to its end. */
@ApplicationScoped
class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final long WATCH_MILLIS = 200;

    private final JobLedger ledger;
    private final NetworkContents networks;
    private final ResultSink results;
    private final ScheduledExecutorService watcher = Executors.newScheduledThreadPool(2);

    Worker(JobLedger ledger, NetworkContents networks, ResultSink results) {
        this.ledger = ledger;
        this.networks = networks;
        this.results = results;
    }

    void run(UUID jobId) {
        ledger.claim(jobId).ifPresent(this::attempt);
    }

    private void attempt(Job claim) {
        Watch watch = new Watch(claim, ledger);
        Future<?> watching =
                watcher.scheduleWithFixedDelay(watch::synchronise, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        try {
            solve(claim, watch);
        } catch (CancellationException cancelled) {
            LOG.infof("Job %s stopped", claim.id);
        } catch (Refusal | InvalidProblemException illPosed) {
            fail(claim, String.valueOf(illPosed.getMessage()));
        } catch (UnprovedAnswerException unproved) {
            LOG.errorf("Job %s: the answer failed its certificate", claim.id);
            fail(claim, String.valueOf(unproved.getMessage()));
        } catch (RuntimeException failure) {
            LOG.errorf(failure, "Job %s failed", claim.id);
            fail(
                    claim,
                    "Cordon failed unexpectedly. Run it again; the server's log has the cause under this job's id.");
        } finally {
            watching.cancel(false);
        }
    }

    private void solve(Job claim, Watch watch) {
        NetworkData network = networks.of(claim.versionId);
        long start = System.nanoTime();
        Posed posed = Posed.of(Definition.stored(claim.definition), network);
        Solution solution = Solver.solve(posed.problem(), watch);
        double seconds = (System.nanoTime() - start) / 1e9;
        watch.report("Storing the result", 0.98);
        ledger.update(claim, job -> job.succeed(results.store(job, solution, posed.warnings(), seconds)));
    }

    private void fail(Job claim, String message) {
        ledger.update(claim, job -> job.fail(message));
    }

    @PreDestroy
    void close() {
        watcher.shutdownNow();
    }
}
