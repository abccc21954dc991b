package dev.cordon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts the processes of the fault tests, and signals them. */
public final class Programs {
    public static final boolean ROOT = System.getProperty("user.name").equals("root");

    private Programs() {}

    /** The packaged jar in a JVM that spends little on compiling. */
    public static List<String> cordon(Path jar, String... javaOptions) {
        List<String> options = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        options.addAll(List.of(javaOptions));
        return PackagedApp.command(jar, options);
    }

    public static PackagedApp launch(Path folder, Map<String, String> variables, String... arguments)
            throws IOException {
        return PackagedApp.launch(with(cordon(PackagedApp.JAR), arguments), folder, variables);
    }

    public static List<String> with(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).toList();
    }

    public static Map<String, String> with(Map<String, String> variables, String name, Object value) {
        Map<String, String> more = new HashMap<>(variables);
        more.put(name, value.toString());
        return more;
    }

    /** All that a process prints, which must be one line, before it ends with this status. */
    public static String onlyLine(PackagedApp app, int status) {
        try (app) {
            Sql.until("the end", () -> !app.process().isAlive() || app.output().contains("is running at"));
        }
        assertThat(app.output()).hasLineCount(1);
        assertThat(app.process().exitValue()).as(app.output()).isEqualTo(status);
        return app.output().strip();
    }

    public static void awaitLine(PackagedApp app, String text) {
        Sql.until(text, () -> app.output().contains(text));
    }

    public static void kill(PackagedApp app) {
        app.process().destroyForcibly().onExit().join();
    }

    public static void signal(PackagedApp app, String signal) throws IOException {
        run(
                Map.of(),
                List.of("sh", "-c", "kill -" + signal + " " + app.process().pid()));
    }

    /** Runs a program that must succeed. */
    public static void run(Map<String, String> variables, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(variables);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("%s: %s", command, output)
                .isZero();
    }
}
