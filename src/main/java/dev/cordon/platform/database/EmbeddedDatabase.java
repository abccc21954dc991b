package dev.cordon.platform.database;

import dev.cordon.platform.CannotRunException;
import dev.cordon.platform.Failures;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/** A real PostgreSQL server that lives in a data folder and belongs to this process. */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration CHECK_INTERVAL = Duration.ofSeconds(2);
    private static final String SETTINGS = " -c fsync=on -c synchronous_commit=on -c listen_addresses=127.0.0.1"
            + " -c unix_socket_directories= -c timezone=UTC -c max_connections=300";
    private static final int PID_LINE = 0;
    private static final int PORT_LINE = 3;

    private final DataFolder folder;
    private final FileChannel lock;
    private final Database database;
    private final int port;
    private final PostgresPrograms programs;
    private String lastTrouble = "";
    private volatile boolean closed;

    private EmbeddedDatabase(DataFolder folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        this.port = freePort();
        stopProcesses(folder);
        try {
            this.programs = PostgresPrograms.in(folder);
            folder.prepare();
        } catch (IOException failure) {
            throw notStarted(folder, failure);
        }
        launch();
        this.database = at(port, folder);
    }

    /** Starts the server, first creating its data where the folder has none. */
    public static EmbeddedDatabase start(DataFolder folder) throws IOException {
        FileChannel lock = folder.lock();
        try {
            return new EmbeddedDatabase(folder, lock);
        } catch (IOException | RuntimeException failure) {
            try (lock) {
                stopProcesses(folder);
            }
            throw failure;
        }
    }

    /** The server of the Cordon that holds the folder. */
    public static Database runningIn(DataFolder folder) throws IOException {
        return at(
                pidFileLine(folder, PORT_LINE)
                        .orElseThrow(
                                () -> new CannotRunException("Cordon is starting or stopping. Try again in a moment.")),
                folder);
    }

    private static Database at(long port, DataFolder folder) throws IOException {
        return new Database("jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", folder.password());
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Returns once the server takes connections, which after a crash may take long, and fails as soon as it exits. */
    private void launch() {
        String data = folder.data().toString();
        try {
            if (Files.notExists(folder.data().resolve("postgresql.conf"))) {
                programs.run(
                        "initdb",
                        "-D",
                        data,
                        "-U",
                        "postgres",
                        "-E",
                        "UTF-8",
                        "--locale=C",
                        "--locale-provider=builtin",
                        "--builtin-locale=C.UTF-8",
                        "--auth=scram-sha-256",
                        // Stretching adds nothing to a random password of 256 bits, and slows every connection.
                        "--set=scram_iterations=1",
                        "--pwfile=" + folder.passwordFile());
            }
            programs.run("pg_ctl", "start", "-D", data, "-w", "-t", "3600", "-o", "-p " + port + SETTINGS);
            folder.markCreated();
        } catch (IOException failure) {
            throw notStarted(folder, failure);
        }
    }

    /** On a full disk PostgreSQL may not even be able to write down why it failed. */
    private static CannotRunException notStarted(DataFolder folder, Exception failure) {
        String cause = Failures.diskFull(failure) || DiskSpace.isLow(folder.root())
                ? "the disk of %s is full. Free at least 200 MB there.".formatted(folder.root())
                : "%s. See %s, or set CORDON_DB_URL to use another server."
                        .formatted(failure.getMessage(), folder.log());
        return new CannotRunException("The embedded PostgreSQL did not start: " + cause, failure);
    }

    /**
     * Ends whatever runs from the folder's own programs, which outlive a Cordon that was killed. Holding the folder's
     * lock proves that nobody else owns them. Asking the server and each of its sessions to end is a clean shutdown.
     */
    private static void stopProcesses(DataFolder folder) throws IOException {
        Path programs = folder.programs().toRealPath();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            List<ProcessHandle> running = ProcessHandle.allProcesses()
                    .filter(process -> runsFrom(programs, process))
                    .toList();
            if (running.isEmpty()) {
                return;
            } else if (Instant.now().isAfter(deadline)) {
                throw new CannotRunException("An earlier PostgreSQL still runs in %s. End process %d."
                        .formatted(folder.root(), running.get(0).pid()));
            }
            running.forEach(ProcessHandle::destroy);
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    private static boolean runsFrom(Path programs, ProcessHandle process) {
        return process.info().command().orElse("").startsWith(programs + File.separator);
    }

    private static Optional<Long> pidFileLine(DataFolder folder, int line) throws IOException {
        try {
            return Files.readAllLines(folder.pidFile(), StandardCharsets.ISO_8859_1).stream()
                    .skip(line)
                    .findFirst()
                    .filter(text -> text.matches("\\d{1,18}"))
                    .map(Long::valueOf);
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }

    public Database database() {
        return database;
    }

    /** From now on, starts the server again whenever it has died, since no service manager knows of it. */
    public void keepAlive() {
        DiskSpace.watch(folder);
        Thread keeper = new Thread(
                () -> {
                    while (!closed) {
                        LockSupport.parkNanos(CHECK_INTERVAL.toNanos());
                        restartIfDead();
                    }
                },
                "keep-database");
        keeper.setDaemon(true);
        keeper.start();
    }

    private synchronized void restartIfDead() {
        Logger log = Logger.getLogger(EmbeddedDatabase.class);
        try {
            if (!closed && !isAlive()) {
                if (lastTrouble.isEmpty()) {
                    log.warn("The embedded PostgreSQL has stopped; starting it again");
                }
                stopProcesses(folder);
                folder.prepare();
                launch();
                lastTrouble = "";
                log.info("The embedded PostgreSQL runs again");
            }
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            String trouble = String.valueOf(failure.getMessage());
            if (!trouble.equals(lastTrouble)) {
                log.errorf("%s Cordon keeps trying.", trouble);
            }
            lastTrouble = trouble;
        }
    }

    /** A process that has died and that nobody has reaped has no command any more. */
    private boolean isAlive() throws IOException {
        return pidFileLine(folder, PID_LINE)
                .flatMap(ProcessHandle::of)
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        try (lock) {
            try {
                if (isAlive()) {
                    programs.run("pg_ctl", "stop", "-D", folder.data().toString(), "-m", "fast", "-t", "120");
                }
            } finally {
                stopProcesses(folder);
            }
        }
    }
}
