package dev.cordon.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.platform.text.JsonText;
import dev.cordon.testing.Api;
import dev.cordon.testing.Call;
import dev.cordon.testing.Fixture;
import dev.cordon.testing.PackagedApp;
import dev.cordon.testing.Programs;
import dev.cordon.testing.Sql;
import dev.cordon.testing.Town;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes this release's {@link Fixture}. Its name keeps it out of the test suite; docs/contributing/releases.md has the command.
 * Whatever a release stores that earlier ones did not belongs here.
 */
class MakeFixture {
    /** Each a case and a method: between them every family, method and outcome, and each question of the paper. */
    private static final List<String> CASES = List.of(
            "paths-worked-example auto",
            "paths-cannot-deter auto",
            "paths-deterrence-2 blockers",
            "paths-decomposition-1 oracle",
            "paths-cheapest-1 auto",
            "chains-budget-1 auto",
            "chains-conservation-1 blockers",
            "arborescences-equilibrium-1 auto",
            "joins-deterrence-1 auto",
            "cuts-decomposition-2 auto",
            "abstract-equilibrium-1 oracle",
            "sets-equilibrium-1 exact",
            "sets-triangle-best-guarantee exact",
            "sets-triangle-best-guarantee independent",
            "paths-deterrence-2 auto level",
            "joins-deterrence-1 auto level");

    private static final String SWEEP = "{\"parameter\": \"routerValue\", \"from\": 5, \"to\": 15, \"steps\": 3}";
    private static final String ROSTER = "{\"from\": \"2027-03-01\", \"to\": \"2027-03-02\"}";
    private static final String SHIFTS = """
            {"timeZone": "Europe/Oslo", "shifts": [{"name": "Day", "start": "07:00", "end": "19:00"}], "crews": ["North", "South"]}""";
    private static final String GUARD = """
            {"family": {"type": "paths", "sources": ["1", "4"], "targets": ["3"]}, "currency": "£", "assumed": ["question.penalty"],
             "question": {"type": "crews", "crews": 2, "gain": 10, "penalty": 20}, "links": {"inspectionCost": 1, "detection": 0.4}}""";

    /** What to read back, below /api/v1. */
    private final List<String> stored = new ArrayList<>();

    private final List<String> results = new ArrayList<>();
    private final List<Call> calls = new ArrayList<>();
    private Api api;

    @Test
    void write(@TempDir Path folder) throws Exception {
        Fixture fixture;
        String game;
        String sharedPage;
        try (PackagedApp app =
                Programs.launch(folder, PackagedApp.administrator()).awaitReady()) {
            api = app.api();
            for (String example : CASES) {
                String[] words = example.split(" ", -1);
                JsonNode found = example(words[0].replaceAll("-.*", ""), words[0]);
                ObjectNode scenario = Api.json(found.get("scenario")).put("method", words[1]);
                solve(api.network(found.get("network")), words.length > 2 ? scenario.put("level", true) : scenario);
            }
            game = api.get("/results/" + results.get(0)).get("scenario").asText();
            storeVersionsAndAFailure();
            storeCrewsAndTrips();
            sharedPage = storeWhatComesOf(game, results.get(0));
            Sql sql = Sql.embedded(folder.resolve("data"));
            for (String plan : List.of(
                    "intervals",
                    "mixture",
                    "narrowedMixture",
                    "independent",
                    "levelled-intervals",
                    "levelled-mixture",
                    "pivotal")) {
                assertThat(sql.count("result_data where position('\"plan\":\"%s\"' in data) > 0", plan))
                        .as(plan)
                        .isPositive();
            }
            sql.run("update share_link set expires_at = '2200-01-01Z'");
            Sql.until("an empty queue", () -> sql.count("scheduled_tasks") == 0);
            fixture = new Fixture(Fixture.RELEASES.resolve(sql.run("select app_version from result")));
            assertThat(fixture.folder()).as("A release's fixture is made once").doesNotExist();
        }
        try (PackagedApp app =
                Programs.launch(folder, Map.of("CORDON_WORKERS", "0")).awaitReady()) {
            api = new Api(app.address(), api.token());
            stored.add("/jobs/"
                    + api.post("/jobs/" + api.submit(game) + "/cancel", "", 200)
                            .get("id")
                            .asText());
            api.submit(game);
            Files.createDirectories(fixture.folder());
            Programs.onlyLine(
                    Programs.launch(folder, Map.of(), "backup", fixture.backup().toString()), 0);
            calls.add(Call.record(api, "GET", sharedPage, "", true));
            recordReads();
            recordWrites(game, results.get(0));
        }
        Files.setPosixFilePermissions(fixture.backup(), PosixFilePermissions.fromString("rw-r--r--"));
        Files.write(fixture.javaApi(), JavaApi.lines());
        Files.writeString(fixture.token(), api.token());
        Files.write(fixture.calls(), calls.stream().map(JsonText::write).toList());
    }

    private static JsonNode example(String file, String name) throws IOException {
        return JsonText.read(Files.readString(Path.of("src/test/resources/cases", file + ".json")), JsonNode.class)
                .valueStream()
                .filter(candidate -> candidate.get("name").asText().equals(name))
                .findAny()
                .orElseThrow();
    }

    private String solve(String network, ObjectNode document) {
        String scenario = api.scenario(network, document);
        stored.addAll(List.of("/networks/" + network + "/document", "/scenarios/" + scenario));
        results.add(api.run(scenario));
        return results.get(results.size() - 1);
    }

    /** Streets with shapes, both questions about crews, a trip table, and a roster for a team's named crews. */
    private void storeCrewsAndTrips() throws IOException {
        String team = "/teams/" + api.all("/teams").get(0).get("id").asText();
        Api.body(api.send("PUT", team + "/currency", "{\"currency\": \"£\"}"), 200);
        Api.body(api.send("PUT", team + "/shifts", SHIFTS), 200);
        String guarded = solve(api.network(Town.NETWORK), Api.json(GUARD));
        String roster = "/rosters/"
                + api.post("/results/" + guarded + "/rosters", ROSTER, 201)
                        .get("id")
                        .asText();

        JsonNode searched = example("crews", "limit-costs-more-than-average-1");
        solve(api.network(searched.get("network")), Api.json(searched.get("scenario")));

        JsonNode fares = example("compliance", "fares+tolls+detection-1");
        String network = api.network(fares.get("network"));
        String tables = "/networks/" + network + "/trips";
        String table = api.post(tables, Api.json("{}").set("pairs", fares.get("trips")), 201)
                .get("id")
                .asText();
        ObjectNode scenario = Api.json(fares.get("scenario"));
        scenario.withObjectProperty("family").put("table", table);
        solve(network, scenario);
        stored.addAll(
                List.of(team + "/shifts", roster, roster + "/shifts", tables, tables + "/" + table + "/document"));
    }

    private void storeVersionsAndAFailure() {
        byte[] table = "from,to,capacity,cost,inspectionCost,road\ns,t,4,,6,Straße 東\ns,t,2.5,2,10,\n".getBytes(UTF_8);
        String network = Api.body(api.upload("roads.csv", table), 201).get("id").asText();
        String scenario = api.scenario(network, Api.GAME);
        String onFirstVersion = api.run(scenario);
        Api.body(api.send("PUT", "/networks/" + network + "/document", Api.NETWORK.replace("\"t\"", "\"u\"")), 200);
        stored.addAll(List.of(
                "/networks/" + network,
                "/networks/" + network + "/versions",
                "/networks/" + network + "/document?version=1",
                "/results/" + onFirstVersion,
                "/jobs/" + api.finished(api.submit(scenario)).get("id").asText()));
    }

    /** Returns the path of a shared page. */
    private String storeWhatComesOf(String scenario, String result) {
        String sweep = api.post("/scenarios/" + scenario + "/sweeps", SWEEP, 202)
                .get("id")
                .asText();
        String roster = "/rosters/"
                + api.post("/results/" + result + "/rosters", ROSTER, 201)
                        .get("id")
                        .asText();
        stored.addAll(List.of("/sweeps/" + sweep, roster, "/results/" + result + "/shares"));
        List.of("shifts", "frequencies", "roster.csv", "roster.ics").forEach(part -> stored.add(roster + "/" + part));
        List.of("pdf", "xlsx", "csv").forEach(type -> stored.add("/results/" + result + "/report." + type));
        return URI.create(api.post("/results/" + result + "/shares", "{}", 201)
                        .get("url")
                        .asText())
                .getPath();
    }

    private void recordReads() {
        stored.addAll(List.of("/teams", "/networks?limit=2", "/scenarios?limit=2"));
        stored.forEach(path ->
                assertThat(call("GET", path, "", true).status()).as(path).isEqualTo(200));
        for (String result : results) {
            for (String part : List.of("", "/elements", "/sets", "/routes", "/pairs")) {
                call("GET", "/results/" + result + part, "", true);
            }
            call("POST", "/results/" + result + "/draws", "{\"count\": 4, \"seed\": 7}", true);
        }
    }

    private void recordWrites(String scenario, String result) {
        String network = api.get("/results/" + result).get("network").asText();
        String ends = api.get("/scenarios/" + scenario).get("family").toString();
        ObjectNode game = Api.json(Api.GAME).put("network", network);
        game.set("family", Api.json(ends));
        List<Call> writes = List.of(
                call("POST", "/networks", Api.NETWORK, false),
                call("POST", "/scenarios", game.toString(), false),
                call("POST", "/scenarios/" + scenario + "/jobs", "", false),
                call("POST", "/scenarios/" + scenario + "/sweeps", SWEEP, false),
                call("POST", "/results/" + result + "/rosters", ROSTER, false),
                call("POST", "/results/" + result + "/shares", "{\"days\": 1}", false));
        assertThat(writes).allMatch(call -> call.status() < 300);
        call("POST", "/scenarios", game.put("method", "none").toString(), true);
    }

    private Call call(String method, String path, String body, boolean repeatable) {
        calls.add(Call.record(api, method, "/api/v1" + path, body, repeatable));
        return calls.get(calls.size() - 1);
    }
}
