package dev.cordon.help;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.cordon.testing.Api;
import dev.cordon.testing.Chromium;
import dev.cordon.testing.Users;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's fenced blocks as they are written. {@code docs/contributing/manual.md} says how to add one. */
@QuarkusTest
class ManualExamplesTest {
    private interface Runner {
        void run(ManualExamplesTest test, ManualPage page) throws IOException;
    }

    private static final Map<String, Runner> RUNNERS = Map.ofEntries(
            entry("docs/first-plan.md", ManualExamplesTest::tutorial),
            entry("docs/first-fares.md", ManualExamplesTest::tutorial),
            entry("docs/api.md", ManualExamplesTest::api),
            entry("docs/fares.md", ManualExamplesTest::fares),
            entry("docs/formats.md", ManualExamplesTest::formats),
            entry("docs/places.md", ManualExamplesTest::places),
            entry("docs/reports.md", ManualExamplesTest::reports));

    /** Blocks that need the packaged application or a compiler, with the test that reads them from their page. */
    private static final Map<String, String> RUN_ELSEWHERE = Map.ofEntries(
            entry("docs/operations.md start", "FirstPlanIT"),
            entry("docs/backups.md backup", "FirstPlanIT"),
            entry("docs/command.md bridges.csv", "ProgramExamplesIT"),
            entry("docs/command.md cases.jsonl", "ProgramExamplesIT"),
            entry("docs/command.md sh", "ProgramExamplesIT"),
            entry("docs/command.md text", "ProgramExamplesIT"),
            entry("docs/worked-example.md game.json", "ProgramExamplesIT"),
            entry("docs/worked-example.md triangle.json", "ProgramExamplesIT"),
            entry("docs/worked-example.md sh", "ProgramExamplesIT"),
            entry("docs/worked-example.md text", "ProgramExamplesIT"),
            entry("docs/java.md pom.xml", "ProgramExamplesIT"),
            entry("docs/java.md Experiment.java", "ProgramExamplesIT"),
            entry("docs/java.md run", "ProgramExamplesIT"),
            entry("docs/java.md text", "ProgramExamplesIT"),
            entry("docs/backups.md pg_dump", "UpgradeIT"),
            entry("docs/contributing/paper.md java", "PaperPageTest"),
            entry("docs/contributing/paper.md text", "PaperPageTest"));

    private static final String BUILD = "It builds the project, and so would replace the files under test.";
    private static final String BENCHMARK = "A benchmark builds the project, and needs minutes on an idle machine.";

    private static final Map<String, String> NOT_RUN = Map.ofEntries(
            entry("README.md build", BUILD),
            entry("docs/java.md install", BUILD),
            entry("README.md test", "It runs this test."),
            entry("docs/deployment.md all-systems", BUILD),
            entry("docs/deployment.md docker", "It needs a Docker engine."),
            entry("docs/deployment.md proxy", "It is a part of the configuration of an nginx with a certificate."),
            entry("docs/contributing/releases.md fixture", "It writes a release's fixture into the source."),
            entry("docs/contributing/performance.md benchmark-flow", BENCHMARK),
            entry("docs/contributing/performance.md benchmark-crews", BENCHMARK),
            entry("docs/contributing/performance.md benchmark-fares", BENCHMARK),
            entry("docs/contributing/performance.md benchmark-roster", BENCHMARK),
            entry("docs/contributing/performance.md benchmark-import", BENCHMARK),
            entry("docs/contributing/performance.md benchmark-osm", BENCHMARK),
            entry("docs/contributing/performance.md benchmark-trips", BENCHMARK),
            entry("docs/contributing/performance.md benchmark-server", BENCHMARK),
            entry("docs/contributing/performance.md benchmark-families", BENCHMARK),
            entry("docs/contributing/performance.md benchmark-map", BENCHMARK));

    @Inject
    Users users;

    @TempDir
    Path folder;

    static List<String> pagesWithExamples() throws IOException {
        List<String> paths = new ArrayList<>();
        for (String path : ManualPage.paths()) {
            if (!ManualPage.read(path).blocks().isEmpty()) {
                paths.add(path);
            }
        }
        return paths;
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void everyBlockIsRunOrHasAReasonNotToBe(String path) throws IOException {
        ManualPage page = ManualPage.read(path);
        if (RUNNERS.containsKey(path)) {
            RUNNERS.get(path).run(this, page);
        }
        assertThat(page.left())
                .filteredOn(block -> !RUN_ELSEWHERE.containsKey(block) && !NOT_RUN.containsKey(block))
                .as("blocks that no test runs; see docs/contributing/manual.md")
                .isEmpty();
    }

    @Test
    void theListsNameOnlyWhatExists() throws IOException {
        List<String> blocks = new ArrayList<>();
        for (String path : ManualPage.paths()) {
            blocks.addAll(ManualPage.read(path).left());
        }
        assertThat(pagesWithExamples()).containsAll(RUNNERS.keySet());
        assertThat(blocks).containsAll(RUN_ELSEWHERE.keySet()).containsOnlyOnceElementsOf(NOT_RUN.keySet());
        for (Map.Entry<String, String> block : RUN_ELSEWHERE.entrySet()) {
            try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
                assertThat(files.filter(file -> file.endsWith(block.getValue() + ".java")))
                        .singleElement()
                        .satisfies(test -> assertThat(Files.readString(test))
                                .contains(block.getKey().split(" ", 2)[0]));
            }
        }
    }

    /** Has the variables that the API's page sets. */
    private Terminal terminal(Api api) {
        return new Terminal(folder)
                .needing("bash", "curl", "jq")
                .replacing("http://127.0.0.1:8080", api.address())
                .with("API", api.address() + "/api/v1")
                .with("TOKEN", api.token());
    }

    private static JsonNode provedSummary(Api api, String network, String scenario) {
        JsonNode summary = api.get("/results/" + api.run(api.scenario(network, scenario)));
        assertThat(summary.at("/certificate/valid").asBoolean()).isTrue();
        return summary;
    }

    private void tutorial(ManualPage page) throws IOException {
        try (Chromium browser = Chromium.start()) {
            Page screen = browser.signIn(users.create());
            new Tutorial(page, screen, folder).follow();
            assertThat(screen.locator(".crew-grid tbody tr")).hasCount(7);
        }
    }

    private void api(ManualPage page) throws IOException {
        Users.User user = users.create();
        Api api = user.api();
        JsonNode summary = provedSummary(api, api.network(page.take("network")), page.take("scenario"));
        assertThat(summary.get("expectedInspectionCost").asDouble()).isPositive();

        ManualPage.read("docs/first-plan.md").save("roads.csv", folder);
        terminal(api)
                .replacing("you@example.org", "'%s:%s'".formatted(user.email(), Users.PASSWORD))
                .run(page);
    }

    private void fares(ManualPage page) {
        Api api = users.create().api();
        String network = api.network("""
                {"name": "Line", "links": [
                  {"from": "a", "to": "b", "columns": {"minutes": 4, "dailyTrips": 240}},
                  {"from": "b", "to": "c", "columns": {"minutes": 3, "dailyTrips": 240}},
                  {"from": "c", "to": "d", "columns": {"minutes": 6, "dailyTrips": 120}}]}""");
        String table =
                api.post("/networks/" + network + "/trips", """
                        {"name": "Day", "pairs": [{"from": "a", "to": "d", "count": 100}]}""", 201).get("id").asText();
        JsonNode summary = provedSummary(api, network, page.take("scenario").replace("TABLE_ID", table));
        assertThat(summary.at("/figures/payingShare").asDouble()).isEqualTo(1);
    }

    private void formats(ManualPage page) {
        Api api = users.create().api();
        JsonNode network = Api.body(api.upload("sets.csv", page.take("sets").getBytes(UTF_8)), 201);
        assertThat(api.get("/networks/" + network.get("id").asText() + "/document")
                        .findValues("members"))
                .map(JsonNode::toString)
                .containsExactly("[\"a\",\"b\"]", "[\"b\"]");
    }

    /** Of three roads, one is no main road and one lies outside the box. */
    private void places(ManualPage page) throws IOException {
        Files.writeString(folder.resolve("town.osm"), """
                <osm version="0.6">
                  <node id="1" lon="1.50" lat="42.50"/><node id="2" lon="1.51" lat="42.50"/>
                  <node id="3" lon="1.51" lat="42.51"/>
                  <node id="4" lon="1.60" lat="42.50"/><node id="5" lon="1.61" lat="42.50"/>
                  <way id="10"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way>
                  <way id="11"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
                  <way id="12"><nd ref="4"/><nd ref="5"/><tag k="highway" v="primary"/></way>
                </osm>""");
        Api api = users.create().api();
        String network = Api.json(terminal(api).run(page).get(0)).get("id").asText();
        assertThat(api.get("/networks/" + network + "/document").get("links").findValuesAsText("id"))
                .containsExactly("10");
    }

    private void reports(ManualPage page) throws IOException {
        Api api = users.create().api();
        JsonNode report = api.get("/results/" + api.solve(Api.NETWORK, Api.GAME) + "/report.json");
        Files.writeString(folder.resolve("report.json"), report.toString());
        terminal(api).run(page);
    }
}
