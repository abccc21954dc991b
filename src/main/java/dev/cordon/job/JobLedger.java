package dev.cordon.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * The workers' writes to a job. Each is made only if the job is still running under the writer's own attempt, so a
 * worker that was cancelled or replaced changes nothing.
 */
@ApplicationScoped
class JobLedger {
    private final EntityManager entities;

    JobLedger(EntityManager entities) {
        this.entities = entities;
    }

    /** Starts a new attempt. Empty if the job has finished or been deleted. */
    @Transactional
    Optional<Job> claim(UUID id) {
        Optional<Job> claimed = locked(id).filter(job -> !job.status.finished());
        claimed.ifPresent(job -> {
            job.status = Status.RUNNING;
            job.phase = "Loading the network";
            job.progress = 0;
            job.attempt++;
            job.startedAt = Job.now();
        });
        return claimed;
    }

    /** Makes the change in one transaction, and says whether the job still was the claimant's. */
    @Transactional
    boolean update(Job claim, Consumer<Job> change) {
        Optional<Job> held =
                locked(claim.id).filter(job -> job.status == Status.RUNNING && job.attempt == claim.attempt);
        held.ifPresent(change);
        return held.isPresent();
    }

    private Optional<Job> locked(UUID id) {
        return Optional.ofNullable(entities.find(Job.class, id, LockModeType.PESSIMISTIC_WRITE));
    }
}
