package dev.cordon.job.queue;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.Setting;
import dev.cordon.platform.text.Wording;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.UUID;

/**
 * Gives each new job its place in the queue, so that teams take turns (start-time fair queueing).
 *
 * <p>The queue hands jobs out in the order of their execution time. Here that time is a counter of seconds from 1970,
 * always long past: a job goes just behind the head of the queue, or one round behind its own team's last job if that
 * is later. So a team's jobs keep their order, and nobody waits for more than one round of the others' jobs.
 */
@ApplicationScoped
class QueueOrder {
    private static final int ROUND = 2;

    private final EntityManager entities;

    QueueOrder(EntityManager entities) {
        this.entities = entities;
    }

    /** The place of a job that is flushed but not yet in the queue; a 429 if its team has no room for it. */
    Instant next(UUID team) {
        entities.createNativeQuery("select 1 from pg_advisory_xact_lock(?1)")
                .setParameter(1, team.getLeastSignificantBits())
                .getSingleResult();
        Object[] row =
                (Object[]) entities.createNativeQuery("""
                        select count(*) as unfinished,
                               coalesce(extract(epoch from max(task.execution_time)), 0) as teams_last,
                               (select coalesce(extract(epoch from coalesce(
                                           min(execution_time) filter (where not picked), max(execution_time))), 0)
                                from scheduled_tasks) as head
                        from job left join scheduled_tasks task
                            on task.task_name = 'job' and task.task_instance = cast(job.id as text)
                        where job.team_id = ?1 and job.status in ('QUEUED', 'RUNNING')""").setParameter(1, team).getSingleResult();
        long unfinished = ((Number) row[0]).longValue();
        long teamsLast = ((Number) row[1]).longValue();
        long head = ((Number) row[2]).longValue();
        int limit = Setting.QUEUE_LIMIT.number();
        if (unfinished > limit) {
            throw new Refusal(
                    429,
                    "",
                    ("A team may have %s waiting or running, and this would be more. Wait for some to end, cancel"
                                    + " some, or ask your administrator to raise %s.")
                            .formatted(Wording.counted(limit, "job"), Setting.QUEUE_LIMIT.variable()));
        }
        return Instant.ofEpochSecond(Math.max(head + 1, teamsLast + ROUND));
    }
}
