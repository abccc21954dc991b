package dev.cordon.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.platform.text.JsonText;
import dev.cordon.testing.Api;
import dev.cordon.testing.Call;
import dev.cordon.testing.Fixture;
import dev.cordon.testing.PackagedApp;
import dev.cordon.testing.Postgres;
import dev.cordon.testing.Programs;
import dev.cordon.testing.Sql;
import dev.cordon.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What any release stored opens in this build, which answers that release's calls as it did. */
class UpgradeIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.cordon.testing.Fixture#all")
    void aReleasesDataOpensAndItsCallsReplay(Fixture fixture) throws IOException {
        restore(fixture, Map.of());
        try (PackagedApp app = Programs.launch(folder, Map.of()).awaitReady()) {
            Api api = new Api(app.address(), Files.readString(fixture.token()));
            List<JsonNode> results = api.all("/results");
            replay(fixture, app);

            Visitor visitor = new Visitor(app.address()).signIn(PackagedApp.EMAIL, PackagedApp.PASSWORD);
            for (JsonNode result : results) {
                JsonNode summary = api.get("/results/" + result.get("id").asText());
                assertThat(summary.get("crewsNeeded").isInt())
                        .isEqualTo(summary.get("emptyProbability").isNumber());
                assertThat(visitor.get("/results/" + result.get("id").asText()).statusCode())
                        .isEqualTo(200);
            }
            assertThat(api.all("/rosters")).isNotEmpty().allSatisfy(roster -> {
                String path = "/rosters/" + roster.get("id").asText();
                assertThat(api.all(path + "/steps"))
                        .map(step -> step.get("element"))
                        .containsExactlyInAnyOrderElementsOf(api.all(path + "/shifts").stream()
                                .flatMap(shift -> shift.get("elements").valueStream())
                                .toList());
                assertThat(List.of("", "/days/" + roster.get("from").asText(), "/roster.pdf"))
                        .allMatch(page -> visitor.get(path + page).statusCode() == 200);
            });
            for (JsonNode job : api.all("/jobs")) {
                // One of them was waiting when the backup was taken.
                if (job.get("finishedAt").isNull()) {
                    assertThat(api.finished(job.get("id").asText())
                                    .get("status")
                                    .asText())
                            .isEqualTo("succeeded");
                }
            }
        }
    }

    @Test
    void theManualsCommandsSaveAndRestoreAnExternalDatabase() throws Exception {
        Path programs = systemPostgres();
        Fixture fixture = Fixture.all().get(0);
        try (Postgres postgres = new Postgres(programs, folder)) {
            restore(fixture, postgres.create("cordon").variables());
            Sql restored = postgres.create("restored");
            List<String> commands = Files.readAllLines(Path.of("docs/backups.md")).stream()
                    .filter(line -> line.matches("pg_(dump|restore) .*"))
                    .toList();
            assertThat(commands).hasSize(2);
            Map<String, String> variables = Map.of(
                    "PATH", programs + ":" + System.getenv("PATH"),
                    "PGHOST", "127.0.0.1",
                    "PGPORT", String.valueOf(postgres.port()),
                    "PGUSER", restored.user(),
                    "PGPASSWORD", restored.password());
            for (String command : commands) {
                Programs.run(variables, List.of("sh", "-c", "cd \"$0\" && " + command, folder.toString()));
            }
            try (PackagedApp app = Programs.launch(folder, restored.variables()).awaitReady()) {
                replay(fixture, app);
            }
        }
    }

    private static Path systemPostgres() throws IOException {
        Optional<Path> programs = Postgres.programsUnder(Path.of("/usr/lib/postgresql"), "initdb", "pg_dump");
        if (programs.isEmpty()) {
            String line = "Debian's postgresql package is missing. Install it to test pg_dump and pg_restore.";
            assertThat(Boolean.getBoolean("cordon.test.requirePostgres"))
                    .as(line)
                    .isFalse();
            System.err.println("Skipping a backup test. " + line);
            abort(line);
        }
        return programs.orElseThrow();
    }

    private void restore(Fixture fixture, Map<String, String> variables) throws IOException {
        Programs.onlyLine(
                Programs.launch(folder, variables, "restore", fixture.backup().toString()), 0);
    }

    private static void replay(Fixture fixture, PackagedApp app) throws IOException {
        Api api = new Api(app.address(), Files.readString(fixture.token()));
        assertThat(Files.readAllLines(fixture.calls()))
                .isNotEmpty()
                .allSatisfy(line -> JsonText.read(line, Call.class).replay(api));
    }
}
