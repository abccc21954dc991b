package dev.cordon.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The packaged jar in a process of its own, started as a user would and on a free port. */
public final class PackagedApp implements AutoCloseable {
    public static final String EMAIL = "admin@example.org";
    public static final String PASSWORD = "a long test password";
    public static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath();
    private static final String WARM_UP = "CORDON_WARM_UP_SECONDS";

    private final Process process;
    private final Path log;
    private final int port;

    private PackagedApp(Process process, Path log, int port) {
        this.process = process;
        this.log = log;
        this.port = port;
    }

    /** Starts in the folder, with its data there unless the variables say otherwise, and waits until it serves. */
    public static PackagedApp start(Path folder, Map<String, String> variables, String... javaOptions)
            throws IOException {
        return launch(folder, variables, javaOptions).awaitReady();
    }

    /** As {@link #start}, without waiting. */
    public static PackagedApp launch(Path folder, Map<String, String> variables, String... javaOptions)
            throws IOException {
        return launch(command(JAR, List.of(javaOptions)), folder, variables);
    }

    /** The command that runs a jar on this JVM. */
    public static List<String> command(Path jar, List<String> javaOptions) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jar.toString()));
        return command;
    }

    /** As {@link #launch}, by the script beside a jar. A release without that script is run by its jar. */
    public static PackagedApp launchByScript(
            Path jar, Path folder, Map<String, String> variables, String... javaOptions) throws IOException {
        Path script = jar.resolveSibling("cordon");
        Map<String, String> all = new HashMap<>(variables);
        all.put("JAVA_HOME", System.getProperty("java.home"));
        all.put("JAVA_OPTS", String.join(" ", javaOptions));
        return launch(
                Files.exists(script) ? List.of(script.toString()) : command(jar, List.of(javaOptions)), folder, all);
    }

    /** As {@link #start}, by any command and without waiting. */
    public static PackagedApp launch(List<String> command, Path folder, Map<String, String> variables)
            throws IOException {
        Path log = Files.createTempFile(folder, "app", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("CORDON_") || name.startsWith("QUARKUS_"));
        environment.put("CORDON_DATA_DIR", folder.resolve("data").toString());
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(freePort()));
        environment.put(WARM_UP, "0");
        environment.putAll(variables);
        return new PackagedApp(builder.start(), log, Integer.parseInt(environment.get("QUARKUS_HTTP_PORT")));
    }

    /** The variables that create the account of {@link #api()}. */
    public static Map<String, String> administrator() {
        return Map.of("CORDON_ADMIN_EMAIL", EMAIL, "CORDON_ADMIN_PASSWORD", PASSWORD);
    }

    /** For a benchmark: as the README says, with the warm-up that tests do without, and in a 2 GB heap. */
    public static PackagedApp startAsUsersDo(Path folder) throws IOException {
        Map<String, String> variables = new HashMap<>(administrator());
        variables.put(WARM_UP, "");
        return launchByScript(JAR, folder, variables, "-Xmx2g").awaitReady();
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public PackagedApp awaitReady() {
        await().atMost(Duration.ofMinutes(3)).until(() -> output().contains("is running at") || !process.isAlive());
        if (!process.isAlive()) {
            throw new AssertionError("Cordon did not start:\n" + output());
        }
        return this;
    }

    public String address() {
        return "http://127.0.0.1:" + port;
    }

    public Api api() {
        return Api.signIn(address(), EMAIL, PASSWORD);
    }

    public Process process() {
        return process;
    }

    /** All that it has printed so far. */
    public String output() {
        try {
            return Files.readString(log);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Sends SIGTERM, and waits for the end. */
    @Override
    public void close() {
        process.destroy();
        await().atMost(Duration.ofMinutes(2)).until(() -> !process.isAlive());
    }
}
