package dev.cordon.platform;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * A real PostgreSQL server that lives in a data folder and belongs to this process.
 *
 * <p>The library that ships it is made for tests: left alone it skips fsync, trusts every local user and deletes its
 * data. Each of those defaults is overridden here.
 */
final class EmbeddedDatabase implements AutoCloseable {
    private static final String USER = "postgres";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final FileChannel lock;
    private final EmbeddedPostgres server;
    private final String password;

    private EmbeddedDatabase(FileChannel lock, EmbeddedPostgres server, String password) {
        this.lock = lock;
        this.server = server;
        this.password = password;
    }

    /** Starts the server, first creating its data where the folder has none. */
    static EmbeddedDatabase start(Path folder) throws IOException {
        FileChannel lock = lock(folder);
        Path home = privateFolder(folder.resolve("postgres"));
        Path passwordFile = home.resolve("password");
        if (!Files.exists(passwordFile)) {
            Files.writeString(passwordFile, Secrets.random(), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        }
        String password = Files.readString(passwordFile).strip();
        Path data = home.resolve("data");
        stopOrphan(data);
        Redirect log = Redirect.appendTo(home.resolve("server.log").toFile());
        try {
            EmbeddedPostgres server = EmbeddedPostgres.builder()
                    .setDataDirectory(data)
                    .setCleanDataDirectory(false)
                    .setOverrideWorkingDirectory(
                            privateFolder(home.resolve("bin")).toFile())
                    .setRegisterShutdownHook(false)
                    .setPGStartupWait(PATIENCE)
                    .setOutputRedirector(log)
                    .setErrorRedirector(log)
                    // Whatever is given as a locale setting reaches initdb as an option.
                    .setLocaleConfig("locale", "C")
                    .setLocaleConfig("locale-provider", "builtin")
                    .setLocaleConfig("builtin-locale", "C.UTF-8")
                    .setLocaleConfig("auth", "scram-sha-256")
                    .setLocaleConfig("auth-host", "scram-sha-256")
                    .setLocaleConfig("auth-local", "scram-sha-256")
                    .setLocaleConfig("pwfile", passwordFile.toString())
                    .setConnectConfig("password", password)
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setServerConfig("unix_socket_directories", "")
                    .start();
            return new EmbeddedDatabase(lock, server, password);
        } catch (IOException | IllegalStateException failure) {
            lock.close();
            throw new IOException(
                    "The embedded PostgreSQL did not start. See %s, or set CORDON_DB_URL to use another server."
                            .formatted(home.resolve("server.log")),
                    failure);
        }
    }

    private static FileChannel lock(Path folder) throws IOException {
        FileChannel lock;
        try {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException failure) {
            throw new IOException(
                    "The data folder %s cannot be written. Set CORDON_DATA_DIR to a folder that can.".formatted(folder),
                    failure);
        }
        if (lock.tryLock() == null) {
            lock.close();
            throw new IOException(
                    "Another Cordon is using the data folder %s. Stop it, or set CORDON_DATA_DIR to another folder."
                            .formatted(folder));
        }
        return lock;
    }

    private static Path privateFolder(Path folder) throws IOException {
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        return folder;
    }

    /** A server outlives a Cordon that was killed. Holding the folder's lock proves that nobody owns it any more. */
    private static void stopOrphan(Path data) throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        List<String> lines = Files.readAllLines(pidFile);
        Optional<ProcessHandle> orphan = lines.stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
                .filter(process -> process.info().commandLine().orElse("").contains(data.toString()))
                .findAny();
        if (orphan.isPresent()) {
            orphan.get().destroy();
            Instant deadline = Instant.now().plus(PATIENCE);
            while (Files.exists(pidFile) && Instant.now().isBefore(deadline)) {
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        }
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:%d/postgres".formatted(server.getPort());
    }

    String user() {
        return USER;
    }

    String password() {
        return password;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            server.close();
        }
    }
}
