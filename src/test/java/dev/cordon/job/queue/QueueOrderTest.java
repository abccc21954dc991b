package dev.cordon.job.queue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.job.Job;
import dev.cordon.job.worker.JobLedgerTest;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueueOrderTest {
    @Inject
    Users users;

    @Inject
    JobQueue queue;

    @Inject
    EntityManager entities;

    @Test
    void teamsTakeTurnsAndEachKeepsItsOrder() {
        UUID a = finishedJob();
        UUID b = finishedJob();
        UUID c = finishedJob();
        // Never committed, so that no worker takes anything.
        QuarkusTransaction.begin();
        try {
            List.of("a1", "a2", "a3", "a4").forEach(name -> add(a, name));
            List.of("b1", "b2").forEach(name -> add(b, name));
            add(c, "c1");
            add(a, "a5");
            assertThat(entities.createNativeQuery("""
                                    select string_agg(name, ' ' order by execution_time, name)
                                    from scheduled_tasks join job on task_instance = cast(id as text)
                                    where author = 'turns'""").getSingleResult()).isEqualTo("a1 b1 c1 a2 b2 a3 a4 a5");
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    private UUID finishedJob() {
        Api api = users.create().api();
        String job = api.submit(api.scenario(api.network(Api.NETWORK), Api.GAME));
        api.finished(job);
        return UUID.fromString(job);
    }

    private void add(UUID model, String name) {
        Job job = JobLedgerTest.like(entities.find(Job.class, model));
        job.name = name;
        job.author = "turns";
        job.persistAndFlush();
        queue.add(job);
    }
}
