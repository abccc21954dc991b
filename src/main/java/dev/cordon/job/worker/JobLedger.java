package dev.cordon.job.worker;

import dev.cordon.job.Job;
import dev.cordon.job.Status;
import dev.cordon.network.NetworkVersion;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.hibernate.Hibernate;

/**
 * The workers' reads and writes of jobs.
 *
 * <p>The queue numbers each hand-out of a job higher than the one before, and that number is the attempt. A write is
 * made only if the job is still running under the writer's own attempt, so a worker that was cancelled or replaced
 * changes nothing.
 */
@ApplicationScoped
class JobLedger {
    private final EntityManager entities;

    JobLedger(EntityManager entities) {
        this.entities = entities;
    }

    /** Starts an attempt. Empty if the job has finished, was deleted or has gone to a later attempt. */
    @Transactional
    Optional<Job> claim(UUID id, int attempt) {
        Optional<Job> claimed = locked(id).filter(job -> !job.status.finished() && job.attempt <= attempt);
        claimed.ifPresent(job -> {
            Hibernate.initializeProperty(job, "definition");
            job.start(attempt);
        });
        return claimed;
    }

    /** Makes the change in one transaction, and returns the job if it still was that attempt's. */
    @Transactional
    Optional<Job> update(UUID id, int attempt, Consumer<Job> change) {
        Optional<Job> held = locked(id).filter(job -> job.status == Status.RUNNING && job.attempt == attempt);
        held.ifPresent(change);
        return held;
    }

    /** As {@link #update}, for an attempt that may be stuck in a transaction of its own: that one is rolled back. */
    @Transactional
    Optional<Job> takeAway(UUID id, int attempt, Consumer<Job> change) {
        entities.createNativeQuery("select pg_terminate_backend(pid) from pg_stat_activity"
                        + " where application_name = ?1 and datname = current_database() and usename = current_user")
                .setParameter(1, sessionName(id))
                .getResultList();
        return update(id, attempt, change);
    }

    /** The nodes, links and sets of the job's network. */
    @Transactional
    long size(Job job) {
        NetworkVersion version = entities.find(NetworkVersion.class, job.versionId);
        return version == null ? 0 : (long) version.nodeCount + version.linkCount + version.setCount;
    }

    /** Whether more jobs of the same scenario are waiting, as in a sweep. */
    @Transactional
    boolean hasSequel(Job job) {
        return Job.count(
                        "scenarioId = ?1 and versionId = ?2 and status = ?3",
                        job.scenarioId,
                        job.versionId,
                        Status.QUEUED)
                > 0;
    }

    @Transactional
    long count(Status status) {
        return Job.count("status", status);
    }

    /** Names the session after the job until the transaction ends, so that {@link #takeAway} can find it. */
    private Optional<Job> locked(UUID id) {
        entities.createNativeQuery("select set_config('application_name', ?1, true)")
                .setParameter(1, sessionName(id))
                .getSingleResult();
        return Optional.ofNullable(entities.find(Job.class, id, LockModeType.PESSIMISTIC_WRITE));
    }

    private static String sessionName(UUID id) {
        return "cordon job " + id;
    }
}
