package dev.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.testing.Api;
import dev.cordon.testing.PackagedApp;
import dev.cordon.testing.Programs;
import dev.cordon.testing.Sql;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script beside the jar, run by a link to a copy of the folder. Java's log of classes tells where they came from. */
class StartScriptIT {
    private static final String SAVING = "later starts quicker";

    @TempDir
    Path folder;

    private Path copy;
    private final Map<String, String> variables = new HashMap<>(PackagedApp.administrator());

    @BeforeEach
    void copyAndLink() throws IOException {
        copy = folder.resolve("copy");
        Programs.run(Map.of(), List.of("cp", "-R", PackagedApp.JAR.getParent().toString(), copy.toString()));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("copy/cordon"));
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xlog:class+load:file=classes.log::filecount=0");
    }

    private PackagedApp launch(Map<String, String> given, String... arguments) throws IOException {
        return PackagedApp.launch(Programs.with(List.of(folder + "/link"), arguments), folder, given);
    }

    /** Starts, solves a game and stops. Returns all that was printed. */
    private String serve() throws IOException {
        PackagedApp app = launch(variables).awaitReady();
        try (app) {
            Api api = app.api();
            String result = api.run(api.scenario(api.network(Api.NETWORK), Api.GAME));
            assertThat(api.get("/results/" + result).get("outcome").asText()).isEqualTo("solved");
        }
        return app.output();
    }

    private boolean usedAnArchive() throws IOException {
        return Files.readString(folder.resolve("classes.log")).contains("dev.cordon.cli.Main source: shared objects");
    }

    private List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("data/cache"))) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }

    @Test
    void aRunThatHasServedLeavesAnArchiveForTheSameBuild() throws IOException {
        Map<String, String> refused = Programs.with(variables, "CORDON_WORKERS", "many");
        assertThat(Programs.onlyLine(launch(refused), 1)).contains("CORDON_WORKERS");

        assertThat(serve()).contains(SAVING).doesNotContain("warning");
        assertThat(usedAnArchive()).isFalse();

        assertThat(serve()).doesNotContain(SAVING);
        assertThat(usedAnArchive()).isTrue();
        assertThat(Programs.onlyLine(launch(variables, "backup", "my backup.zip"), 0))
                .contains("my backup.zip");

        Path archive = archives().get(0);
        assertThat(archive.toFile().setWritable(true)).isTrue();
        try (FileChannel file = FileChannel.open(archive, StandardOpenOption.WRITE)) {
            file.truncate(file.size() / 2);
        }
        try (PackagedApp damaged = launch(variables)) {
            Sql.until(
                    "a crash or a start",
                    () -> !damaged.process().isAlive() || damaged.output().contains("is running at"));
        }
        serve();

        Files.setLastModifiedTime(copy.resolve("quarkus-run.jar"), FileTime.fromMillis(0));
        try (PackagedApp upgraded = launch(variables).awaitReady()) {
            assertThat(archives()).isEmpty();
            assertThat(upgraded.process().info().command().orElseThrow()).endsWith("java");
        }
        assertThat(archives()).hasSize(1).doesNotContain(archive);
    }

    @Test
    void itServesWithoutAPlaceForTheArchive() throws IOException {
        variables.put(
                "CORDON_CACHE_DIR", Files.createFile(folder.resolve("a file")).toString());
        assertThat(serve()).contains("is running at").doesNotContain(SAVING);
    }

    @Test
    void itServesFromAPathWithASpaceAndRecordsNothingInVain() throws IOException {
        Files.move(copy, folder.resolve("a copy"));
        Files.delete(folder.resolve("link"));
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("a copy/cordon"));
        assertThat(serve()).contains("is running at").doesNotContain(SAVING);
    }
}
