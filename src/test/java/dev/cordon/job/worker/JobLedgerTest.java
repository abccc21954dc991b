package dev.cordon.job.worker;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.job.Job;
import dev.cordon.job.queue.JobQueue;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
public class JobLedgerTest {
    @Inject
    Users users;

    @Inject
    JobLedger ledger;

    @Inject
    JobQueue queue;

    @Inject
    EntityManager entities;

    public static Job like(Job model) {
        Job job = new Job();
        job.teamId = model.teamId;
        job.networkId = model.networkId;
        job.versionId = model.versionId;
        job.scenarioId = model.scenarioId;
        job.name = model.name;
        job.definition = model.definition;
        job.author = model.author;
        return job;
    }

    /** A job like one that has run, which no worker knows of. */
    private Job unqueued(Api api) {
        String done = api.submit(api.scenario(api.network(Api.NETWORK), Api.GAME));
        api.finished(done);
        return QuarkusTransaction.requiringNew().call(() -> {
            Job job = like(entities.find(Job.class, UUID.fromString(done)));
            entities.persist(job);
            return job;
        });
    }

    @Test
    void aCancelledJobTakesNoMoreWritesAndIsNotStartedAgain() {
        Api api = users.create().api();
        Job claim = ledger.claim(unqueued(api).id, 1).orElseThrow();
        assertThat(api.post("/jobs/" + claim.id + "/cancel", "", 200)
                        .get("status")
                        .asText())
                .isEqualTo("cancelled");

        assertThat(ledger.update(claim.id, 1, job -> job.fail("too late"))).isEmpty();
        assertThat(ledger.claim(claim.id, 2)).isEmpty();
        assertThat(api.get("/jobs/" + claim.id).get("status").asText()).isEqualTo("cancelled");
    }

    @Test
    void onlyTheLatestAttemptMayWrite() {
        Api api = users.create().api();
        UUID id = unqueued(api).id;
        assertThat(ledger.claim(id, 1)).isPresent();
        assertThat(ledger.claim(id, 3)).isPresent();
        assertThat(ledger.claim(id, 2))
                .as("a worker that froze before its claim")
                .isEmpty();

        assertThat(ledger.update(id, 1, job -> job.fail("first"))).isEmpty();
        assertThat(ledger.update(id, 3, job -> job.fail("second"))).isPresent();
        assertThat(api.get("/jobs/" + id).get("error").asText()).isEqualTo("second");
    }

    @Test
    void aLossThatTwoWorkersNoticeCountsOnce() {
        UUID id = unqueued(users.create().api()).id;
        assertThat(ledger.claim(id, 1)).isPresent();
        assertThat(ledger.takeAway(id, 1, Job::loseWorker)).isPresent();
        assertThat(ledger.takeAway(id, 1, Job::loseWorker)).isEmpty();
        assertThat(ledger.claim(id, 3).orElseThrow().lostWorkers).isEqualTo(1);
        assertThat(ledger.takeAway(id, 1, Job::loseWorker)).isEmpty();
    }

    @Test
    void aRolledBackTransactionLeavesNothingInTheQueue() {
        Job job = unqueued(users.create().api());
        QuarkusTransaction.begin();
        queue.add(job);
        assertThat(queued(job)).isEqualTo(1);
        QuarkusTransaction.rollback();
        assertThat(queued(job)).isZero();
    }

    private long queued(Job job) {
        return (Long) entities.createNativeQuery("select count(*) from scheduled_tasks where task_instance = ?1")
                .setParameter(1, job.id.toString())
                .getSingleResult();
    }

    @Test
    void aScenarioThatNoLongerFitsItsNetworkFailsWithTheCause() {
        Api api = users.create().api();
        String network = api.network(Api.NETWORK);
        String scenario = api.scenario(network, Api.GAME);
        Api.body(api.send("PUT", "/networks/" + network + "/document", Api.NETWORK.replace("\"t\"", "\"u\"")), 200);

        JsonNode job = api.finished(api.submit(scenario));
        assertThat(job.get("status").asText()).isEqualTo("failed");
        assertThat(job.get("error").asText()).contains("target \"t\" is not a node");
        assertThat(api.all("/results")).isEmpty();
    }
}
