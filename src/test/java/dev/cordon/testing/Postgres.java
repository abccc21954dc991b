package dev.cordon.testing;

import dev.cordon.platform.database.DataFolder;
import dev.cordon.platform.database.EmbeddedDatabase;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An external PostgreSQL server that a test can stop and start. */
public final class Postgres implements AutoCloseable {
    /** With what a configuration file or a shell would take for its own. */
    public static final String PASSWORD = "pa$$ ${word}\\1";

    private final Path programs;
    private final Path data;
    private final int port = PackagedApp.freePort();

    public Postgres(Path programs, Path folder) throws IOException, SQLException {
        this.programs = programs;
        this.data = folder.resolve("server");
        Path password = Files.writeString(folder.resolve("server-password"), PASSWORD);
        asServer(
                "initdb",
                "-U",
                "postgres",
                "-E",
                "UTF8",
                "--locale=C",
                "-A",
                "scram-sha-256",
                "--no-sync",
                "--pwfile=" + password);
        start();
        sql("postgres", "postgres").run("create user cordon password '%s'", PASSWORD);
    }

    /** Runs the programs that Cordon ships. */
    public static Postgres bundled(Path folder) throws IOException, SQLException {
        Path root = Path.of("target/bundled").toAbsolutePath();
        Path unpacked = root.resolve("postgres/bin");
        // Tests run in several processes, and only one may unpack.
        try (FileChannel turn =
                FileChannel.open(Path.of("target/bundled.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (programsUnder(unpacked, "initdb").isEmpty()) {
                EmbeddedDatabase.start(new DataFolder(root)).close();
            }
        }
        return new Postgres(programsUnder(unpacked, "initdb").orElseThrow(), folder);
    }

    /** The folder {@code RELEASE/bin} that holds all of these programs. */
    public static Optional<Path> programsUnder(Path releases, String... names) throws IOException {
        if (!Files.isDirectory(releases)) {
            return Optional.empty();
        }
        try (Stream<Path> folders = Files.list(releases)) {
            return folders.map(release -> release.resolve("bin"))
                    .filter(bin -> Stream.of(names).allMatch(name -> Files.isExecutable(bin.resolve(name))))
                    .findAny();
        }
    }

    /** A new database, as its owner sees it, who is no superuser. */
    public Sql create(String database) throws SQLException {
        sql("postgres", "postgres").run("create database %s owner cordon", database);
        return sql(database, "cordon");
    }

    public Sql sql(String database, String user) {
        return new Sql("jdbc:postgresql://127.0.0.1:%d/%s".formatted(port, database), user, PASSWORD);
    }

    public int port() {
        return port;
    }

    public void start() throws IOException {
        String options = "-p %d -c listen_addresses=127.0.0.1 -c unix_socket_directories=".formatted(port);
        asServer("pg_ctl", "start", "-t", "180", "-l", data + ".log", "-o", options);
    }

    /** As in a power cut. */
    public void crash() throws IOException {
        asServer("pg_ctl", "stop", "-t", "180", "-m", "immediate");
    }

    /** PostgreSQL refuses to run as root, but not as the nobody that root is in a namespace of its own. */
    private void asServer(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(Programs.ROOT ? List.of("unshare", "-U") : List.of());
        command.add(programs.resolve(program).toString());
        Programs.run(Map.of("PGDATA", data.toString()), Programs.with(command, arguments));
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(data.resolve("postmaster.pid"))) {
            crash();
        }
    }
}
