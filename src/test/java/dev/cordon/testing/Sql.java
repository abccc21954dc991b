package dev.cordon.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.postgresql.PGConnection;

/** A test's own way into an application's database, to see what is stored and to hold the application up. */
public record Sql(String url, String user, String password) {

    /** The running embedded server of a data folder. */
    public static Sql embedded(Path data) throws IOException {
        return new Sql(
                "jdbc:postgresql://127.0.0.1:%s/postgres".formatted(pidFileLine(data, 3)),
                "postgres",
                Files.readString(data.resolve("postgres/password")));
    }

    public static String pidFileLine(Path data, int line) throws IOException {
        return Files.readAllLines(data.resolve("postgres/data/postmaster.pid")).get(line);
    }

    /** Waits as long as a slow, busy machine may need. */
    public static void until(String what, Callable<Boolean> condition) {
        await(what).pollInSameThread().atMost(Duration.ofMinutes(3)).until(condition);
    }

    public Map<String, String> variables() {
        return Map.of("CORDON_DB_URL", url, "CORDON_DB_USER", user, "CORDON_DB_PASSWORD", password);
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    /** The first value that the statement gives, if any. The values are the test's own, and are formatted in. */
    @SuppressWarnings("AnnotateFormatMethod")
    public String run(String sql, Object... values) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            ResultSet rows = statement.execute(sql.formatted(values)) ? statement.getResultSet() : null;
            return rows != null && rows.next() ? rows.getString(1) : null;
        }
    }

    public long count(String from, Object... values) throws SQLException {
        return Long.parseLong(run("select count(*) from " + from, values));
    }

    /** A column of a job's row. */
    public String job(String id, String column) throws SQLException {
        return run("select %s from job where id = '%s'", column, id);
    }

    /** Holds up whoever reads or writes the table. */
    public Latch block(String table) throws SQLException {
        return new Latch("lock table " + table + " in access exclusive mode");
    }

    /** Holds up whoever writes to the table. */
    public Latch blockWrites(String table) throws SQLException {
        return new Latch("lock table " + table + " in exclusive mode");
    }

    /** A lock that is held until it is closed. */
    public final class Latch implements AutoCloseable {
        private final Connection connection = connect();
        private final int session;

        public Latch(String lock) throws SQLException {
            connection.setAutoCommit(false);
            try (Statement statement = connection.createStatement()) {
                statement.execute(lock);
            }
            session = connection.unwrap(PGConnection.class).getBackendPID();
        }

        /** Waits until so many sessions have been held up for so many seconds. */
        public void awaitHeldUp(int sessions, int seconds) {
            String held = "pg_stat_activity where %d = any(pg_blocking_pids(pid)) and backend_type = 'client backend'"
                    + " and query_start <= now() - interval '%d s'";
            until("sessions at the latch", () -> count(held, session, seconds) >= sessions);
        }

        @Override
        public void close() throws SQLException {
            connection.close();
        }
    }
}
