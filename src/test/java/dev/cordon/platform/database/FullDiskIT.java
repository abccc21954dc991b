package dev.cordon.platform.database;

import static dev.cordon.testing.Programs.awaitLine;
import static dev.cordon.testing.Programs.onlyLine;
import static dev.cordon.testing.Sql.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cordon.testing.Api;
import dev.cordon.testing.PackagedApp;
import dev.cordon.testing.Programs;
import dev.cordon.testing.Sql;
import dev.cordon.testing.Visitor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An installation whose data folder is on a small disk of its own. Skipped where no tmpfs can be mounted. */
class FullDiskIT {
    @TempDir
    Path folder;

    private Path disk;
    private boolean mounted;

    @BeforeEach
    void mount() throws Exception {
        disk = Files.createDirectory(folder.resolve("disk"));
        mounted = new ProcessBuilder("sh", "-c", "mount -t tmpfs -o size=200m tmpfs \"$0\"", disk.toString())
                        .start()
                        .waitFor()
                == 0;
        assumeTrue(mounted, "This user cannot mount a tmpfs.");
    }

    @AfterEach
    void unmount() throws IOException {
        if (mounted) {
            Programs.run(Map.of(), List.of("umount", "-l", disk.toString()));
        }
    }

    private PackagedApp launch() throws IOException {
        return Programs.launch(
                folder, Programs.with(PackagedApp.administrator(), "CORDON_DATA_DIR", disk.resolve("data")));
    }

    /** Fills the disk but for so many megabytes, and returns the file that does it. */
    private Path fill(int leaving) throws IOException {
        Path filler = disk.resolve("filler");
        try (OutputStream out = Files.newOutputStream(filler, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (long left = disk.toFile().getUsableSpace() - ((long) leaving << 20); left > 0; left -= 4096) {
                out.write(new byte[4096]);
            }
        } catch (IOException full) {
            assertThat(full).hasMessageContaining("No space");
        }
        return filler;
    }

    private static String csv(int links) {
        return IntStream.range(0, links)
                .mapToObj(link -> "s,t,1,1,1," + UUID.randomUUID())
                .collect(Collectors.joining("\n", "from,to,capacity,cost,inspectionCost,note\n", "\n"));
    }

    @Test
    void aFullDiskIsNamedEverywhereAndCordonGoesOnOnceThereIsRoom() throws Exception {
        Path filler = fill(10);
        assertThat(onlyLine(launch(), 1)).contains("Cordon cannot start", "the disk of", "is full");
        Files.delete(filler);

        try (PackagedApp app = launch().awaitReady()) {
            Api api = app.api();
            Visitor visitor = new Visitor(app.address()).signIn(PackagedApp.EMAIL, PackagedApp.PASSWORD);
            String game = api.scenario(
                    Api.body(api.upload("links.csv", csv(5000).getBytes(UTF_8)), 201)
                            .get("id")
                            .asText(),
                    Api.GAME);
            api.run(game);
            Sql sql = Sql.embedded(disk.resolve("data"));
            String job;
            try (Sql.Latch storing = sql.blockWrites("result_data")) {
                job = api.submit(game);
                storing.awaitHeldUp(1, 0);
                fill(0);
            }

            assertThat(api.finished(job).get("error").asText()).contains("disk is full");
            assertThat(Api.problem(api.upload("more.csv", csv(5000).getBytes(UTF_8)), 507))
                    .contains("disk is full");
            assertThat(visitor.post("/networks/import", Map.of("text", csv(5000)))
                            .asString())
                    .contains("<h1>The disk is full");
            assertThat(visitor.get("/q/health/ready").asString())
                    .contains("DOWN", "The disk of the data folder is full");

            // As when it cannot write its log of changes. Without room it mostly cannot start again either,
            // but its recovery may free just enough for it to start and then refuse connections, or even to read.
            ProcessHandle.of(Long.parseLong(Sql.pidFileLine(disk.resolve("data"), 0)))
                    .orElseThrow()
                    .destroyForcibly();
            until(
                    "another start",
                    () -> fill(0) != null && app.output().matches("(?s).*(is full. Free at least|runs again).*"));
            String page = visitor.get("/networks").asString();
            if (app.output().contains("runs again")) {
                assertThat(page).containsAnyOf("<h1>The disk is full", "<h1>Networks");
            } else {
                assertThat(page).contains("<h1>The disk is full");
            }

            Files.delete(filler);
            until("readiness", () -> visitor.get("/q/health/ready").statusCode() == 200);
            awaitLine(app, "PostgreSQL runs again");
            api.run(game);
            assertThat(api.all("/networks")).hasSize(1);
            assertThat(app.output()).doesNotContain("unexpected", "Request failed", "Unhandled");
        }
    }
}
