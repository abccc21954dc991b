package dev.cordon.job;

import dev.cordon.core.Monitor;
import org.jboss.logging.Logger;

/** Stands between a running solver and its job's row: progress goes one way, and cancellation the other. */
final class Watch implements Monitor {
    private static final Logger LOG = Logger.getLogger(Watch.class);

    private final Job claim;
    private final JobLedger ledger;
    private volatile String phase;
    private volatile double progress;
    private volatile boolean lost;

    Watch(Job claim, JobLedger ledger) {
        this.claim = claim;
        this.ledger = ledger;
        this.phase = claim.phase;
    }

    @Override
    public boolean cancelled() {
        return lost;
    }

    @Override
    public void report(String newPhase, double fraction) {
        phase = newPhase;
        progress = fraction;
    }

    /** Called now and then from another thread, so that the solver never waits for the database. */
    void synchronise() {
        try {
            boolean held = ledger.update(claim, job -> {
                job.phase = phase;
                job.progress = Math.min(1, Math.max(job.progress, progress));
            });
            lost = !held;
        } catch (RuntimeException failure) {
            LOG.debugf(failure, "Job %s: its progress was not recorded", claim.id);
        }
    }
}
