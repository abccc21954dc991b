package dev.cordon.job.queue;

import static dev.cordon.testing.Programs.awaitLine;
import static dev.cordon.testing.Sql.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Compose;
import dev.cordon.testing.EndlessJob;
import dev.cordon.testing.PackagedApp;
import dev.cordon.testing.Postgres;
import dev.cordon.testing.Programs;
import dev.cordon.testing.Sql;
import dev.cordon.testing.Visitor;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * A web process and workers on one external PostgreSQL, set up as in {@code docker/}. A start is dear, so each test
 * leaves its processes to the next; the order only saves starts.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final String METRICS_TOKEN = "a-token-for-prometheus";
    private static final int TIME_LIMIT = 10;

    @TempDir
    static Path folder;

    private static final Map<String, String> shell = new HashMap<>(PackagedApp.administrator());
    private static final List<PackagedApp> workers = new ArrayList<>();
    private static Postgres postgres;
    private static Sql sql;
    private static PackagedApp web;
    private static Api api;
    private static String game;

    @BeforeAll
    static void start() throws IOException, SQLException {
        postgres = Postgres.bundled(folder);
        sql = postgres.create("cordon");
        shell.putAll(Map.of(
                "CORDON_DB_PASSWORD",
                Postgres.PASSWORD,
                "CORDON_QUEUE_LIMIT",
                "200",
                "CORDON_PROXIES",
                "127.0.0.1, 10.0.0.0/8",
                "CORDON_METRICS_TOKEN",
                METRICS_TOKEN));
        web = Compose.launch("web", shell, postgres.port(), folder, "-Xmx1g").awaitReady();
        api = web.api();
        game = api.scenario(api.network(Api.NETWORK), Api.GAME);
    }

    @AfterAll
    static void stop() throws IOException {
        workers.forEach(Programs::kill);
        if (web != null) {
            Programs.kill(web);
        }
        postgres.close();
    }

    private static PackagedApp launchWorker(Map<String, String> variables, String heap) throws IOException {
        workers.add(Compose.launch("worker", variables, postgres.port(), folder, heap));
        return workers.get(workers.size() - 1);
    }

    private static List<PackagedApp> alive() {
        return workers.stream().filter(worker -> worker.process().isAlive()).toList();
    }

    private static List<PackagedApp> haveWorkers(int count) throws IOException {
        alive().stream().skip(count).forEach(PackagedApp::close);
        while (alive().size() < count) {
            launchWorker(shell, "-Xmx512m");
        }
        alive().forEach(PackagedApp::awaitReady);
        return alive();
    }

    private static PackagedApp workerOf(String job) {
        String line = "Job " + job + " started";
        until(line, () -> alive().stream().anyMatch(worker -> worker.output().contains(line)));
        return alive().stream()
                .filter(worker -> worker.output().contains(line))
                .findAny()
                .orElseThrow();
    }

    /** Spares a test the wait for a dead worker's silence. */
    private static void ageHeartbeat(String job) throws SQLException {
        sql.run("update scheduled_tasks set last_heartbeat = now() - interval '1 h' where task_instance = '%s'", job);
    }

    private static String metrics(PackagedApp app) {
        return new Visitor(app.address())
                .request()
                .header("Authorization", "Bearer " + METRICS_TOKEN)
                .get("/q/metrics")
                .asString();
    }

    private static String gameOfAnotherTeam() throws SQLException {
        UUID team = UUID.randomUUID();
        sql.run("insert into team (id, name, created_at) values ('%s', 'Other', now())", team);
        sql.run("""
                insert into membership (id, team_id, account_id, role, created_at)
                select gen_random_uuid(), '%s', id, 'OWNER', now() from account""", team);
        return api.scenario(api.network(Api.json(Api.NETWORK).put("team", team.toString())), Api.GAME);
    }

    @Test
    @Order(1)
    void twoHundredJobsGetOneResultEachThoughAWorkerIsKilled() throws Exception {
        haveWorkers(0);
        String batch = api.scenario(api.network(Api.NETWORK), Api.GAME);
        List<String> jobs =
                IntStream.range(0, 200).mapToObj(job -> api.submit(batch)).toList();
        assertThat(Api.problem(api.request().post("/scenarios/" + batch + "/jobs"), 429))
                .contains("200 jobs", "CORDON_QUEUE_LIMIT");
        String small = api.submit(gameOfAnotherTeam());
        assertThat(metrics(web)).containsPattern("cordon_jobs\\{status=\"queued\",?} 201");

        sql.run("""
                create function midway() returns trigger language plpgsql as $$ begin
                    if (select count(*) from result) > 100 then perform pg_advisory_xact_lock_shared(1); end if;
                    return new;
                end $$;
                create trigger midway before insert on result_data for each row execute function midway()""");
        try (Sql.Latch midway = sql.new Latch("select pg_advisory_xact_lock(1)")) {
            List<PackagedApp> two = haveWorkers(2);
            midway.awaitHeldUp(4, 0);
            Programs.kill(two.get(0));
        }
        until("an empty queue", () -> sql.count("scheduled_tasks") == 0);
        sql.run("drop function midway cascade");

        assertThat(sql.count("""
                        job join result on result.job_id = job.id and job.result_id = result.id
                        join result_data on result_data.id = result.id
                        where job.scenario_id = '%s' and status = 'SUCCEEDED' and value = 22""", batch)).isEqualTo(jobs.size());
        assertThat(api.all("/results?scenario=" + batch)).hasSize(jobs.size());
        assertThat(sql.count("job where scenario_id = '%s' and lost_workers = 1", batch))
                .isEqualTo(2);
        assertThat(sql.count("job where scenario_id = '%s' and started_at < '%s'", batch, sql.job(small, "started_at")))
                .as("jobs of the batch that started before the other team's one")
                .isLessThan(50);
        assertThat(metrics(alive().get(0)))
                .containsPattern("cordon_workers_lost_total 2")
                .containsPattern("cordon_job_run_seconds_count\\{status=\"succeeded\",?} [1-9]");
    }

    @Test
    @Order(2)
    void aFrozenWorkerCannotOverwriteItsSuccessorsResult() throws Exception {
        PackagedApp frozen = haveWorkers(1).get(0);
        String job;
        try (Sql.Latch storing = sql.blockWrites("result_data")) {
            job = api.submit(game);
            storing.awaitHeldUp(1, 0);
            // In the worst place: its transaction is open, has written a result and holds the job's row.
            Programs.signal(frozen, "STOP");
        }
        JsonNode done;
        try {
            haveWorkers(2);
            done = api.finished(job);
        } finally {
            Programs.signal(frozen, "CONT");
        }
        awaitLine(frozen, "Job " + job + " stopped here");

        assertThat(done.get("status").asText()).isEqualTo("succeeded");
        assertThat(api.get("/jobs/" + job)).isEqualTo(done);
        assertThat(sql.run("select string_agg(id::text, ',') from result where job_id = '%s'", job))
                .isEqualTo(done.get("result").asText());
    }

    @Test
    @Order(3)
    void everythingResumesAfterTheDatabaseWasAway() throws Exception {
        List<PackagedApp> two = haveWorkers(2);
        Visitor visitor = new Visitor(web.address()).signIn(PackagedApp.EMAIL, PackagedApp.PASSWORD);
        String solving = EndlessJob.submit(api);
        PackagedApp solver = workerOf(solving);
        String storing;
        try (Sql.Latch latch = sql.blockWrites("result_data")) {
            storing = api.submit(game);
            latch.awaitHeldUp(1, 0);
            postgres.crash();
        }
        try {
            Response page = visitor.get("/networks");
            assertThat(page.statusCode()).isEqualTo(503);
            assertThat(page.asString()).contains("<h1>Cordon is unavailable", "cannot reach its database");
            assertThat(Api.problem(api.request().get("/jobs"), 503)).contains("cannot reach its database");
            assertThat(visitor.get("/q/health/live").statusCode()).isEqualTo(200);
            assertThat(Compose.healthy(web)).isFalse();
            assertThat(metrics(web)).contains("jvm_memory_used_bytes");
            // For longer than a worker may be silent.
            Awaitility.await()
                    .during(Duration.ofSeconds(20))
                    .pollInterval(Duration.ofSeconds(1))
                    .atMost(Duration.ofMinutes(2))
                    .until(() -> visitor.get("/q/health/ready").statusCode() == 503);
        } finally {
            postgres.start();
        }
        until("readiness", () -> Compose.healthy(web));
        assertThat(visitor.get("/networks").statusCode()).isEqualTo(200);
        assertThat(api.finished(storing).get("status").asText()).isEqualTo("succeeded");
        api.run(game);

        // Progress and cancellation cross from one process to another.
        until(
                "progress",
                () -> !api.get("/jobs/" + solving).get("phase").asText().matches("(Loading|Waiting).*"));
        assertThat(api.post("/jobs/" + solving + "/cancel", "", 200)
                        .get("status")
                        .asText())
                .isEqualTo("cancelled");
        awaitLine(solver, "Job " + solving + " stopped here");

        assertThat(sql.count("job where id in ('%s', '%s') and lost_workers = 0", storing, solving))
                .isEqualTo(2);
        for (PackagedApp app : List.of(web, two.get(0), two.get(1))) {
            assertThat(app.output())
                    .contains("The database cannot be reached")
                    .doesNotContain("\tat ", Postgres.PASSWORD, PackagedApp.PASSWORD, api.token(), METRICS_TOKEN);
        }
    }

    @Test
    @Order(4)
    void aLoginHoldsInEveryProcess() throws IOException {
        String other = haveWorkers(2).get(0).address();
        Visitor visitor = new Visitor(web.address()).signIn(PackagedApp.EMAIL, PackagedApp.PASSWORD);
        Response run = visitor.request()
                .port(URI.create(other).getPort())
                .baseUri(other)
                .formParam("csrf-token", visitor.csrfToken())
                .post("/jobs?scenario=" + game);
        assertThat(run.header("Location")).startsWith("/jobs/");
        assertThat(api.finished(run.header("Location").substring("/jobs/".length()))
                        .get("status")
                        .asText())
                .isEqualTo("succeeded");
    }

    @Test
    @Order(5)
    void onlyANamedProxyIsBelievedAndOnlyTheTokenReadsMetrics() throws IOException {
        Response proxied = overTls(web);
        assertThat(proxied.detailedCookie("cordon-session").isSecured()).isTrue();
        assertThat(proxied.header("Strict-Transport-Security")).startsWith("max-age=");
        for (Response plain : List.of(overTls(haveWorkers(2).get(0)), new Visitor(web.address()).get("/login"))) {
            assertThat(plain.detailedCookie("cordon-session").isSecured()).isFalse();
            assertThat(plain.header("Strict-Transport-Security")).isNull();
        }

        Visitor stranger = new Visitor(web.address());
        assertThat(stranger.get("/q/metrics").statusCode()).isEqualTo(401);
        assertThat(stranger.request()
                        .header("Authorization", "Bearer " + api.token())
                        .get("/q/metrics")
                        .statusCode())
                .isEqualTo(401);
        stranger.get("/share/a-mistyped-secret/x");
        stranger.request().put("/reset/a-mistyped-secret");
        assertThat(metrics(web)).contains("http_server_requests_seconds").doesNotContain(game, "a-mistyped-secret");
    }

    private static Response overTls(PackagedApp app) {
        return new Visitor(app.address())
                .request()
                .header("X-Forwarded-Proto", "https")
                .get("/login");
    }

    @Test
    @Order(6)
    void aJobThatKeepsKillingItsWorkerFailsAfterThreeTries() throws Exception {
        haveWorkers(2);
        String job = EndlessJob.submit(api);
        for (int tries = 0; tries < 3; tries++) {
            if (alive().isEmpty()) {
                haveWorkers(1);
            }
            Programs.kill(workerOf(job));
            ageHeartbeat(job);
        }
        smallWorker();
        assertThat(api.finished(job).get("error").asText()).contains("died or froze on each of three tries");
        until("an empty queue", () -> sql.count("scheduled_tasks") == 0);
    }

    /** The only worker, with little memory and little time. */
    private static PackagedApp smallWorker() throws IOException {
        if (alive().size() != 1
                || !alive().get(0).process().info().commandLine().orElse("").contains("-Xmx96m")) {
            haveWorkers(0);
            launchWorker(Programs.with(shell, "CORDON_JOB_SECONDS", TIME_LIMIT), "-Xmx96m");
        }
        return alive().get(0).awaitReady();
    }

    /** A game on the links from s to t, beside as many other rows as are asked for. */
    private static String gameWith(int rows, IntFunction<String> row) {
        String csv = IntStream.range(0, rows)
                .mapToObj(row)
                .collect(Collectors.joining("\n", "from,to,capacity,cost,inspectionCost,note\ns,t,1,1,1,\n", "\n"));
        return api.scenario(
                Api.body(api.upload("links.csv", csv.getBytes(UTF_8)), 201)
                        .get("id")
                        .asText(),
                Api.GAME);
    }

    @Test
    @Order(7)
    void aJobOutOfMemoryOrTimeNamesTheSettingAndTheServerLivesOn() throws Exception {
        PackagedApp worker = smallWorker();
        String manyLinks = gameWith(250_000, link -> "a" + link + ",a" + (link + 1) + ",1,1,1,");
        assertThat(api.finished(api.submit(manyLinks)).get("error").asText()).contains("needs about", "-Xmx");

        String muchText = gameWith(60, link -> "s,t,1,1,1," + link + "x".repeat(1_000_000));
        assertThat(api.finished(api.submit(muchText)).get("error").asText()).contains("ran out of memory", "-Xmx");

        String unseen = gameWith(1, link -> "s,t,1,1,1,");
        String slow;
        try (Sql.Latch loading = sql.block("network_data")) {
            slow = api.submit(unseen);
            loading.awaitHeldUp(1, TIME_LIMIT + 1);
        }
        assertThat(api.finished(slow).get("error").asText()).contains("10 seconds", "CORDON_JOB_SECONDS");

        api.run(game);
        assertThat(metrics(worker)).containsPattern("cordon_job_run_seconds_count\\{status=\"failed\",?} [34]");
    }

    @Test
    @Order(8)
    void onSigtermEvenAStuckJobGoesBackToTheQueue() throws Exception {
        PackagedApp worker = smallWorker();
        try (Sql.Latch storing = sql.blockWrites("result_data")) {
            String job = api.submit(game);
            storing.awaitHeldUp(1, 0);
            worker.close();
            assertThat(sql.job(job, "status || lost_workers")).isEqualTo("QUEUED0");
            assertThat(sql.count("result where job_id = '%s'", job)).isZero();
            api.post("/jobs/" + job + "/cancel", "", 200);
        }
    }
}
