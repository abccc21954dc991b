package dev.cordon.cli;

import static dev.cordon.testing.Programs.onlyLine;
import static dev.cordon.testing.Programs.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.testing.Fixture;
import dev.cordon.testing.PackagedApp;
import dev.cordon.testing.Postgres;
import dev.cordon.testing.Programs;
import dev.cordon.testing.Sql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever keeps Cordon or a command from running is told in one line. */
class RefusedStartIT {
    @TempDir
    static Path folder;

    private static Postgres postgres;

    @BeforeAll
    static void start() throws IOException, SQLException {
        postgres = Postgres.bundled(folder);
        Files.writeString(folder.resolve("file"), "");
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    private static String refusal(Map<String, String> variables, String... arguments) throws IOException {
        return onlyLine(Programs.launch(folder, variables, arguments), 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CORDON_WORKERS     | x                                      | "x". Give a whole number from 0
            CORDON_JOB_SECONDS | 0                                      | "0". Give a whole number from 1
            QUARKUS_HTTP_PORT  | 70000                                  | "70000". Give a whole number
            CORDON_PROXIES     | 10.0.0.0/99                            | Give addresses or ranges
            CORDON_DATA_DIR    | file/data                              | cannot be written
            CORDON_DB_URL      | postgres://me:hunter2@127.0.0.1/cordon | not a PostgreSQL JDBC URL
            """)
    void aBadSetting(String variable, String value, String cause) throws IOException {
        assertThat(refusal(Map.of(variable, value)))
                .startsWith("Cordon cannot start. ")
                .contains(variable, cause)
                .doesNotContain("hunter2");
    }

    @Test
    void aFolderThatWasBuiltForAnotherSystem() throws Exception {
        boolean onArm = System.getProperty("os.arch").equals("aarch64");
        List<String> elsewhere = Programs.cordon(PackagedApp.JAR, "-Dos.arch=" + (onArm ? "amd64" : "aarch64"));
        Map<String, String> embedded = Map.of("CORDON_DATA_DIR", folder + "/elsewhere");
        assertThat(onlyLine(PackagedApp.launch(elsewhere, folder, embedded), 1))
                .contains("Cordon cannot start. ", "built for another system", "CORDON_DB_URL")
                .contains(onArm ? "-x64 package" : "-arm64 package");
        try (PackagedApp app = PackagedApp.launch(
                        elsewhere, folder, postgres.create("elsewhere").variables())
                .awaitReady()) {
            Programs.awaitLine(app, "built for another system");
        }
    }

    @Test
    void anEmbeddedServerThatCannotStart() throws IOException {
        Path data = folder.resolve("misconfigured");
        Map<String, String> variables = Map.of("CORDON_DATA_DIR", data.toString());
        onlyLine(
                Programs.launch(
                        folder,
                        variables,
                        "restore",
                        Fixture.all().get(0).backup().toString()),
                0);
        Files.writeString(data.resolve("postgres/data/postgresql.auto.conf"), "shared_buffers = plenty\n");

        assertThat(refusal(variables))
                .contains("PostgreSQL did not start", "postgresql.auto.conf\" contains errors", "server.log");
    }

    @Test
    void aDatabaseThatCannotBeUsed() throws Exception {
        Sql sql = postgres.create("shop");
        assertThat(refusal(with(sql.variables(), "CORDON_DB_PASSWORD", "hunter2")))
                .contains("CORDON_DB_PASSWORD")
                .doesNotContain("hunter2");
        String nothingThere = "jdbc:postgresql://127.0.0.1:" + PackagedApp.freePort() + "/cordon";
        assertThat(refusal(with(sql.variables(), "CORDON_DB_URL", nothingThere)))
                .contains("refused", "CORDON_DB_URL");
        assertThat(refusal(postgres.sql("postgres", "cordon").variables())).contains("may not create tables");
        sql.run("create table customer ()");
        assertThat(refusal(sql.variables())).contains("another program's tables");
    }

    @Test
    void aWeakFirstPasswordAndThenANewerDatabase() throws Exception {
        Sql sql = postgres.create("newer");
        assertThat(refusal(with(
                        with(sql.variables(), "CORDON_ADMIN_EMAIL", PackagedApp.EMAIL), "CORDON_ADMIN_PASSWORD", "x")))
                .contains("Cordon cannot start. ", "CORDON_ADMIN_PASSWORD");

        sql.run("""
                insert into flyway_schema_history values
                (999, '999', 'later', 'SQL', 'V999__later.sql', 0, 'cordon', now(), 1, true)""");
        // From here on the database refuses every write, so a write would be another failure.
        sql.run("alter database newer set default_transaction_read_only = on");
        assertThat(refusal(sql.variables())).contains("from a newer Cordon", "schema 999", "nothing was changed");
    }

    @Test
    void aCommandThatCannotWork() throws Exception {
        assertThat(refusal(Map.of(), "bakup", "x.zip")).contains("not a command", "backup FILE");
        assertThat(refusal(Map.of(), "backup", "x.zip")).contains("holds no Cordon data");

        Sql sql = postgres.create("restored");
        byte[] backup = Files.readAllBytes(Fixture.all().get(0).backup());
        Files.write(folder.resolve("short.zip"), Arrays.copyOf(backup, backup.length / 2));
        assertThat(refusal(sql.variables(), "restore", "short.zip")).contains("damaged");
        Arrays.fill(backup, backup.length / 2, backup.length / 2 + 100, (byte) 0);
        Files.write(folder.resolve("holed.zip"), backup);
        assertThat(refusal(sql.variables(), "restore", "holed.zip")).contains("damaged");
        assertThat(sql.count("pg_tables where schemaname = 'public'")).isZero();
    }
}
