package dev.cordon.platform;

import io.quarkus.runtime.ApplicationLifecycleManager;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Finds or starts the database, then runs the application, and stops them in the opposite order. */
@QuarkusMain
public final class Main {
    private static final String URL_SETTING = "quarkus.datasource.jdbc.url";

    private Main() {}

    public static void main(String... args) {
        CountDownLatch stopped = new CountDownLatch(1);
        // Live reload calls main again while the database still runs.
        if (System.getProperty(URL_SETTING) == null) {
            try {
                databaseSettings(stopped).forEach(System::setProperty);
            } catch (IOException failure) {
                System.err.println("Cordon cannot start. " + failure.getMessage());
                System.exit(1);
            }
        }
        Quarkus.run(
                null,
                (code, failure) -> {
                    if (failure != null) {
                        System.err.println("Cordon cannot start. " + rootCause(failure));
                    }
                    stopped.countDown();
                    ApplicationLifecycleManager.getDefaultExitCodeHandler().accept(code, failure);
                },
                args);
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }

    private static Map<String, String> databaseSettings(CountDownLatch applicationStopped) throws IOException {
        Optional<String> url = variable("CORDON_DB_URL");
        if (url.isPresent()) {
            return datasource(
                    url.get(),
                    variable("CORDON_DB_USER").orElse(""),
                    variable("CORDON_DB_PASSWORD").orElse(""));
        }
        EmbeddedDatabase database = EmbeddedDatabase.start(dataFolder());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(database, applicationStopped), "stop-database"));
        return datasource(database.url(), database.user(), database.password());
    }

    static Map<String, String> datasource(String url, String user, String password) {
        // A dollar sign would otherwise start a configuration expression.
        return Map.of(
                URL_SETTING,
                url.replace("$", "\\$"),
                "quarkus.datasource.username",
                user.replace("$", "\\$"),
                "quarkus.datasource.password",
                password.replace("$", "\\$"));
    }

    private static void stop(EmbeddedDatabase database, CountDownLatch applicationStopped) {
        try (database) {
            if (!applicationStopped.await(30, TimeUnit.SECONDS)) {
                System.err.println("Cordon is slow to stop; stopping its database all the same.");
            }
        } catch (IOException | InterruptedException failure) {
            System.err.println("The embedded database did not stop cleanly: " + failure.getMessage());
        }
    }

    private static Path dataFolder() {
        return variable("CORDON_DATA_DIR")
                .map(Path::of)
                .orElseGet(() -> userDataFolder().resolve("cordon"))
                .toAbsolutePath();
    }

    private static Path userDataFolder() {
        Path home = Path.of(variable("HOME").orElse(System.getProperty("user.home")));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.contains("mac")) {
            return home.resolve("Library/Application Support");
        }
        return variable(system.contains("windows") ? "LOCALAPPDATA" : "XDG_DATA_HOME")
                .map(Path::of)
                .orElse(home.resolve(".local/share"));
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
