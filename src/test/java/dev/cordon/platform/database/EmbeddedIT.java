package dev.cordon.platform.database;

import static dev.cordon.testing.Programs.awaitLine;
import static dev.cordon.testing.Programs.onlyLine;
import static dev.cordon.testing.Sql.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.platform.Secrets;
import dev.cordon.testing.Api;
import dev.cordon.testing.EndlessJob;
import dev.cordon.testing.PackagedApp;
import dev.cordon.testing.Programs;
import dev.cordon.testing.Sql;
import dev.cordon.testing.Visitor;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The life of one installation with its own PostgreSQL: from a copy of the jar, and never as root. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EmbeddedIT {
    private static final String PASSWORD = "costs $$5 or ${more}";
    private static final Map<String, String> SETTINGS =
            Map.of("CORDON_ADMIN_EMAIL", PackagedApp.EMAIL, "CORDON_ADMIN_PASSWORD", PASSWORD);

    @TempDir
    static Path folder;

    private static Path data;
    private static PackagedApp app;
    private static Api api;
    private static String game;
    private static String result;

    @BeforeAll
    static void startAfterAnInterruptedFirstStart() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        Programs.run(Map.of(), List.of("cp", "-R", PackagedApp.JAR.getParent().toString(), folder + "/a copy"));
        Programs.run(Map.of(), List.of("chmod", "-R", "a+rX", folder + "/a copy"));
        data = folder.resolve("data");

        app = launch(SETTINGS);
        until(
                "initdb",
                () -> Files.exists(data.resolve("postgres/data/postgresql.conf"))
                        || !app.process().isAlive());
        List<ProcessHandle> initdb = app.process().descendants().toList();
        Programs.kill(app);
        initdb.forEach(ProcessHandle::destroyForcibly);

        app = launch(SETTINGS).awaitReady();
        api = Api.signIn(app.address(), PackagedApp.EMAIL, PASSWORD);
        assertThat(app.output()).hasLineCount(2).contains("Created the first account", app.address());
        game = api.scenario(api.network(Api.NETWORK), Api.GAME);
        result = api.run(game);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static PackagedApp launch(Map<String, String> variables, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                Programs.ROOT ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups") : List.of());
        command.addAll(Programs.cordon(folder.resolve("a copy/quarkus-run.jar"), "-Xmx512m"));
        return PackagedApp.launch(Programs.with(command, arguments), folder, variables);
    }

    private static void restart(Map<String, String> variables) throws IOException {
        app = launch(variables).awaitReady();
        api = new Api(app.address(), api.token());
    }

    @Test
    @Order(1)
    void theServerIsDurableAndPrivate() throws Exception {
        Sql sql = Sql.embedded(data);
        for (String setting : List.of("fsync", "synchronous_commit", "full_page_writes")) {
            assertThat(sql.run("show " + setting)).as(setting).isEqualTo("on");
        }
        assertThat(sql.run("show listen_addresses")).isEqualTo("127.0.0.1");
        assertThatThrownBy(() -> new Sql(sql.url(), sql.user(), "wrong").run("select 1"))
                .hasMessageContaining("password authentication failed");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("postgres"))))
                .isEqualTo("rwx------");
        assertThat(Files.getOwner(data).getName()).isNotEqualTo("root");
    }

    @Test
    @Order(1)
    void theApisDescriptionAndTheAssetsAreServedFromTheCopy() {
        Visitor visitor = new Visitor(app.address());
        assertThat(Api.body(visitor.get("/q/openapi?format=json"), 200)
                        .get("paths")
                        .has("/api/v1/networks"))
                .isTrue();
        assertThat(visitor.get("/q/openapi").asString()).contains("openapi: 3.", "/api/v1/networks:");
        String style = visitor.get("/login").asString().replaceFirst("(?s).*\"(/build/[^\"]+/cordon.css)\".*", "$1");
        assertThat(visitor.get(style).header("Cache-Control")).contains("max-age=31536000");
    }

    @Test
    @Order(2)
    void aSecondAppGetsOneLine() throws IOException {
        Map<String, String> samePort =
                Map.of("QUARKUS_HTTP_PORT", "" + URI.create(app.address()).getPort());
        assertThat(onlyLine(launch(samePort), 1)).contains("Another Cordon is using the data folder " + data);
        assertThat(onlyLine(launch(Programs.with(samePort, "CORDON_DATA_DIR", folder.resolve("other"))), 1))
                .contains("is in use", "QUARKUS_HTTP_PORT");
        assertThat(api.get("/results/" + result).get("value").asDouble()).isEqualTo(22);
    }

    @Test
    @Order(3)
    void theServerIsStartedAgainWhenItDies() throws Exception {
        ProcessHandle.of(Long.parseLong(Sql.pidFileLine(data, 0))).orElseThrow().destroyForcibly();
        awaitLine(app, "starting it again");
        until("an answer", () -> Files.exists(data.resolve("postgres/data/postmaster.pid")) && isServing());
        api.run(game);
    }

    private static boolean isServing() {
        try {
            return Sql.embedded(data).count("job") > 0
                    && api.request().get("/jobs").statusCode() == 200;
        } catch (IOException | SQLException | IndexOutOfBoundsException starting) {
            return false;
        }
    }

    @Test
    @Order(4)
    void killedInAJobAnImportAndAStoreItLosesNothing() throws Exception {
        Sql sql = Sql.embedded(data);
        String solving = EndlessJob.submit(api);
        awaitLine(app, "Job " + solving + " started");
        List<JsonNode> networks = api.all("/networks");
        String storing;
        try (Sql.Latch latch = sql.blockWrites("network_data, result_data")) {
            storing = api.submit(game);
            CompletableFuture<?> upload =
                    CompletableFuture.runAsync(() -> api.upload("half.csv", "from,to\ns,t\n".getBytes(UTF_8)));
            latch.awaitHeldUp(2, 0);
            Programs.kill(app);
            assertThatThrownBy(upload::join).hasCauseInstanceOf(IOException.class);
            // The orphaned server still has sessions, among them this test's.
            restart(Map.of());
        }
        Sql restarted = Sql.embedded(data);

        assertThat(api.finished(storing).get("status").asText()).isEqualTo("succeeded");
        assertThat(restarted.count("result where job_id = '%s'", storing)).isEqualTo(1);
        assertThat(restarted.count("result")).isEqualTo(restarted.count("result_data"));
        assertThat(api.all("/networks")).isEqualTo(networks);
        assertThat(restarted.count("network_version")).isEqualTo(restarted.count("network_data"));
        awaitLine(app, "Job " + solving + " started");
        assertThat(restarted.job(solving, "lost_workers")).isEqualTo("1");
        api.post("/jobs/" + solving + "/cancel", "", 200);
    }

    @Test
    @Order(5)
    void anAccountIsRecoveredWhileTheAppRuns() throws Exception {
        assertThat(onlyLine(launch(Map.of(), "recover", "nobody@example.org"), 1))
                .contains("No account", PackagedApp.EMAIL);
        String path =
                onlyLine(launch(Map.of(), "recover", "Admin@example.org"), 0).replaceAll(".* ", "");
        assertThat(Sql.embedded(data)
                        .count(
                                "password_reset where secret_hash = '%s' and expires_at = created_at + interval '1 h'",
                                Secrets.hash(path.substring("/reset/".length()))))
                .isEqualTo(1);
        assertThat(new Visitor(app.address()).get(path).asString()).contains("type=\"password\"");
    }

    @Test
    @Order(6)
    void sigtermRequeuesAndABackupRestores() throws Exception {
        String job = EndlessJob.submit(api);
        awaitLine(app, "Job " + job + " started");
        JsonNode sets = api.get("/results/" + result + "/sets");
        assertThat(onlyLine(launch(Map.of(), "backup", "running.zip"), 0)).contains("running.zip");
        assertThat(onlyLine(launch(Map.of(), "backup", "running.zip"), 1)).contains("exists already");
        assertThat(onlyLine(launch(Map.of(), "restore", "running.zip"), 1)).contains("nothing was changed");

        app.close();
        assertThat(app.output())
                .contains("Job " + job + " is back in the queue")
                .doesNotContain("\tat ");
        assertThat(data.resolve("postgres/data/postmaster.pid")).doesNotExist();
        onlyLine(launch(Map.of(), "backup", "stopped.zip"), 0);
        assertThat(data.resolve("postgres/data/postmaster.pid")).doesNotExist();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("stopped.zip"))))
                .isEqualTo("rw-------");

        data = folder.resolve("restored");
        Map<String, String> elsewhere = Map.of("CORDON_DATA_DIR", data.toString(), "CORDON_WORKERS", "0");
        assertThat(onlyLine(launch(elsewhere, "restore", "stopped.zip"), 0)).startsWith("Restored");
        restart(elsewhere);
        assertThat(api.get("/results/" + result + "/sets")).isEqualTo(sets);
        assertThat(Sql.embedded(data).job(job, "status || lost_workers")).isEqualTo("QUEUED0");
        assertThat(Sql.embedded(data).count("scheduled_tasks where task_instance = '%s' and not picked", job))
                .isEqualTo(1);
    }
}
