package dev.cordon.job.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordon.job.Job;
import dev.cordon.job.worker.JobLedgerTest;
import dev.cordon.testing.Api;
import dev.cordon.testing.EndlessJob;
import dev.cordon.testing.Users;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The real queue, with its two workers. */
@QuarkusTest
class JobPickerTest {
    @Inject
    Users users;

    @Inject
    JobQueue queue;

    @Inject
    EntityManager entities;

    @Inject
    DataSource database;

    private Api api;

    @BeforeEach
    void startWithAnEmptyQueue() {
        api = users.create().api();
        until(() -> count("scheduled_tasks") == 0);
    }

    @AfterEach
    void cancelAll() {
        api.all("/networks")
                .forEach(network ->
                        api.request().delete("/networks/" + network.get("id").asText()));
    }

    private static void until(Callable<Boolean> condition) {
        await().pollInSameThread().atMost(Duration.ofMinutes(3)).until(condition);
    }

    private long count(String rows) {
        return QuarkusTransaction.requiringNew().call(() -> (Long)
                entities.createNativeQuery("select count(*) from " + rows).getSingleResult());
    }

    private String status(String job) {
        return api.get("/jobs/" + job).get("status").asText();
    }

    @Test
    void aFreeWorkerTakesOneJobOfASweepThoughTheStatisticsKnowOfOneRow() throws SQLException {
        String first = EndlessJob.submit(api);
        until(() -> status(first).equals("running"));
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("vacuum analyze scheduled_tasks");
        }
        QuarkusTransaction.requiringNew().run(() -> {
            for (int point = 0; point < 11; point++) {
                Job job = JobLedgerTest.like(entities.find(Job.class, UUID.fromString(first)));
                job.persistAndFlush();
                queue.add(job);
            }
        });

        until(() -> count("scheduled_tasks where picked") > 1);
        assertThat(count("scheduled_tasks where picked"))
                .as("two workers and the spare slot")
                .isLessThanOrEqualTo(3);
    }

    @Test
    void aSmallJobPassesTheSearchesThatHoldEveryWorker() {
        List<String> searches = List.of(EndlessJob.submit(api), EndlessJob.submit(api));
        until(() -> searches.stream().allMatch(job -> status(job).equals("running")));
        String third = EndlessJob.submit(api);

        api.solve(Api.NETWORK, Api.GAME);

        assertThat(searches).map(this::status).containsOnly("running");
        assertThat(count("job where id = '%s' and status = 'QUEUED' and attempt > 0 and lost_workers = 0"
                        .formatted(third)))
                .as("the third search has had its trial, and waits again")
                .isOne();
        api.post("/jobs/" + searches.get(0) + "/cancel", "", 200);
        until(() -> status(third).equals("running"));
    }

    @Test
    void anEntryWithARealTimeDelaysNobody() {
        String done = api.submit(api.scenario(api.network(Api.NETWORK), Api.GAME));
        api.finished(done);
        // Release 0.1.0 wrote such a time for a retry, and later jobs took their places after it.
        UUID late = QuarkusTransaction.requiringNew().call(() -> {
            Job job = JobLedgerTest.like(entities.find(Job.class, UUID.fromString(done)));
            job.persistAndFlush();
            queue.add(job);
            users.sql(
                    "update scheduled_tasks set execution_time = now() + interval '1 day' where task_instance = ?1",
                    job.id.toString());
            return job.id;
        });

        assertThat(api.finished(late.toString()).get("status").asText()).isEqualTo("succeeded");
    }
}
