package dev.cordon.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.job.Job;
import dev.cordon.job.Status;
import dev.cordon.team.Team;
import dev.cordon.testing.Api;
import dev.cordon.testing.Downloads;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ArchiveTest {
    private static final String ANY_ID = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

    @Inject
    Users users;

    @Inject
    EntityManager entities;

    /** A team with a row in every table, and more shifts than are exported at once. */
    private User busyTeam() {
        User user = users.create();
        Api api = user.api();
        String network = api.network(Downloads.hostileNetwork());
        String scenario = api.scenario(network, Downloads.hostileGame());
        String result = api.run(scenario);
        Api.body(api.send("PUT", "/networks/" + network + "/document", Api.NETWORK), 200);
        api.post("/networks/" + network + "/trips", """
                {"pairs": [{"from": "s", "to": "t", "count": 0.1, "fare": 2.8}, {"from": "a", "to": "t", "count": 7}]}""", 201);
        Api.body(api.send("PUT", "/teams/" + user.team() + "/shifts", """
                        {"timeZone": "Europe/Kyiv", "shifts": [{"name": "Доба", "start": "08:00", "end": "08:00"}], "crews": ["Північ"]}"""), 200);
        api.post(
                "/results/" + result + "/rosters",
                "{\"from\": \"2027-01-01\", \"to\": \"2027-04-30\", \"crews\": [\"North\", \"South\"]}",
                201);
        api.post(
                "/scenarios/" + scenario + "/sweeps",
                "{\"parameter\": \"routerValue\", \"from\": 8, \"to\": 9, \"steps\": 2}",
                202);
        String duties = "/rosters/"
                + api.post("/rosters", """
                {"from": "2900-01-01", "to": "2900-01-03", "bases": {"East": "s"},
                 "rows": [{"start": "06:00", "end": "15:00", "crews": ["East", "West"], "blocks": 2, "result": "%s"}]}""".formatted(result), 201).get("id").asText();
        api.post(duties + "/absences", "{\"crew\": \"West\", \"from\": \"2900-01-02\", \"to\": \"2900-01-02\"}", 202);
        Api.body(
                api.send(
                        "PUT",
                        duties + "/notes",
                        "{\"contact\": \"555 0100\", \"places\": {\"link:e1\": \"By the gate\"}}"),
                200);
        Map<String, String> week = Map.of(
                "timeZone",
                "UTC",
                "rows[0].start",
                "6:00",
                "rows[0].end",
                "9:00",
                "rows[0].days",
                "mon",
                "rows[0].crews",
                "2");
        assertThat(Visitor.signIn(user)
                        .post("/scenarios/" + scenario + "/week", week)
                        .statusCode())
                .isEqualTo(303);
        api.all("/jobs").forEach(job -> api.finished(job.get("id").asText()));
        return user;
    }

    private static byte[] export(User user, Object team) {
        return Downloads.bytes(user.api().request().get("/teams/" + team + "/archive"));
    }

    private static Response restore(User user, byte[] archive) {
        return user.api().request().contentType("application/zip").body(archive).post("/teams/import");
    }

    private static UUID restored(User user, byte[] archive) {
        return UUID.fromString(Api.body(restore(user, archive), 201).get("id").asText());
    }

    private static Map<String, String> unzip(byte[] archive) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }

    private static byte[] edited(byte[] archive, String prefix, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> file : unzip(archive).entrySet()) {
                String text = file.getKey().startsWith(prefix) ? edit.apply(file.getValue()) : file.getValue();
                if (text != null) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    zip.write(text.getBytes(UTF_8));
                }
            }
        }
        return out.toByteArray();
    }

    /** Every column of a team's rows as the database has them, but for the ids. */
    private List<String> rows(ArchiveTable table, UUID team) {
        List<?> rows = entities.createNativeQuery(
                        "select cast(to_jsonb(r) as text) from " + table.key() + " r where team_id = ?1")
                .setParameter(1, team)
                .getResultList();
        return rows.stream()
                .map(row -> row.toString().replaceAll(ANY_ID, "ID"))
                .filter(row -> !row.contains("\"imported\""))
                .sorted()
                .toList();
    }

    @Test
    void everyTableWithATeamIsArchivedOrLeftOutOnPurpose() {
        List<?> tables = entities.createNativeQuery("select cast(table_name as text) from information_schema.columns"
                        + " where table_schema = current_schema and column_name = 'team_id'")
                .getResultList();

        assertThat(tables.stream().map(Object::toString))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Stream.of(ArchiveTable.values()).map(ArchiveTable::key), ArchiveTable.LEFT_OUT.stream())
                        .toList());
    }

    @Test
    void aTeamComesBackWholeWithNewIds() throws IOException {
        User owner = busyTeam();
        User importer = users.create();
        Api.body(owner.api().send("PUT", "/teams/" + owner.team() + "/currency", "{\"currency\": \"£\"}"), 200);
        byte[] archive = export(owner, owner.team());
        UUID copy = restored(importer, archive);
        assertThat(importer.api().get("/teams/" + copy).get("currency").asText())
                .isEqualTo("£");

        for (ArchiveTable table : ArchiveTable.values()) {
            assertThat(rows(table, copy)).as(table.key()).isNotEmpty().isEqualTo(rows(table, owner.team()));
        }
        assertThat(contents(importer.api())).isEqualTo(contents(owner.api()));
        assertThat(unzip(archive).get("manifest.json")).contains(owner.email());
        assertThat(unzip(archive).toString()).doesNotContain("assword", "ecret");
        assertThat(owner.api().request().get("/teams/" + copy + "/archive").statusCode())
                .isEqualTo(404);
        importer.api().run(importer.api().all("/scenarios").get(0).get("id").asText());
    }

    /** What is stored beside the rows, as the API gives it. */
    private static List<String> contents(Api api) {
        Stream<JsonNode> reports = api.all("/results").stream()
                .map(result -> api.get("/results/" + result.get("id").asText() + "/report.json"))
                .map(report -> ((ObjectNode) report).without("checksums"));
        Stream<JsonNode> shifts = api.all("/rosters").stream()
                .map(roster -> "/rosters/" + roster.get("id").asText())
                .flatMap(roster -> Stream.of(
                                api.all(roster + "/shifts"),
                                api.all(roster + "/steps?replaced=true"),
                                List.of(api.get(roster + "/notes")))
                        .flatMap(List::stream));
        Stream<JsonNode> trips = api.all("/networks").stream()
                .map(network -> "/networks/" + network.get("id").asText() + "/trips")
                .flatMap(path -> api.all(path).stream()
                        .map(table -> api.get(path + "/" + table.get("id").asText() + "/document")));
        return Stream.concat(Stream.concat(reports, shifts), trips)
                .map(item -> item.toString().replaceAll(ANY_ID, "ID"))
                .sorted()
                .toList();
    }

    @Test
    void aFaultAnywhereIsNamedAndImportsNothing() throws IOException {
        User owner = busyTeam();
        byte[] archive = export(owner, owner.team());
        String ownNetwork = owner.api().network(Api.NETWORK);
        long teams = Team.count();
        record Fault(String file, UnaryOperator<String> edit, String message) {}

        for (Fault fault : List.of(
                new Fault("manifest", text -> text.replace("\"version\" : 1", "\"version\" : 2"), "later Cordon"),
                new Fault("manifest", text -> null, "manifest.json: The archive lacks"),
                new Fault("answers/", text -> text.replace("\"value\":22.0", "\"value\":21.0"), "fails the check"),
                new Fault("answers/", text -> null, "lacks this file"),
                new Fault("networks/", text -> text.replace("\"capacity\":4", "\"capacity\":1"), "fails the check"),
                new Fault("networks/", text -> text.substring(0, text.length() - 1), "stops in the middle"),
                new Fault("trips/", text -> text.replace("7.0", "8.0"), "counts of pairs, travellers and fares"),
                new Fault("trips/", text -> text.replace("2.8", "-2.8"), "negative"),
                new Fault("tables/network.", text -> text.replace("\"version\":2", "\"version\":3"), "latest version"),
                new Fault(
                        "tables/scenario",
                        text -> text.replaceAll("(networkId\":\")" + ANY_ID, "$1" + ownNetwork),
                        "scenario.jsonl, row 1: It refers to a row that the archive lacks"),
                new Fault("tables/scenario", text -> text.replace("paths", "roads"), "family.type"),
                new Fault("tables/job", text -> text.replace("SUCCEEDED", "WON"), "status has the wrong kind"),
                new Fault("tables/job", text -> text.replace("\"Done\"", "null"), "needs is missing"),
                new Fault("tables/shift_pattern", text -> text.replace("Kyiv", "Atlantis"), "no time zone"),
                new Fault(
                        "tables/roster_shift",
                        text -> text.replace("\"elements\":[]", "\"elements\":[99]"),
                        "its plan never does"),
                new Fault(
                        "tables/roster_shift",
                        text -> text.replace("\"crews\":[1]", "\"crews\":[2]")
                                .replace("\"crews\":[1,0]", "\"crews\":[1,1]"),
                        "a crew of its own"),
                new Fault(
                        "tables/roster_shift",
                        text -> text.replaceAll("\"changes\":\\[\\d+]", "\"changes\":[9999]"),
                        "blocks do not follow"),
                new Fault(
                        "tables/absence", text -> text.replace("\"crew\":1", "\"crew\":7"), "not one of its roster's"),
                new Fault("tables/week", text -> text.replace("MONDAY", "MOONDAY"), "not the rows of a week"),
                new Fault("tables/activity", text -> text + text, "repeats another row"),
                new Fault("tables/activity", text -> text.substring(text.indexOf('\n')), "the manifest says"))) {
            assertThat(Api.problem(restore(owner, edited(archive, fault.file(), fault.edit())), 422))
                    .contains(fault.message(), "Nothing was imported");
        }
        assertThat(Api.problem(restore(owner, Arrays.copyOf(archive, archive.length / 2)), 422))
                .contains("cut short");
        assertThat(Team.count()).isEqualTo(teams);
    }

    @Test
    void anUnfinishedJobArrivesCancelledAndAClaimedValueIsNotBelieved() throws IOException {
        User owner = users.create();
        owner.api().solve(Api.NETWORK, Api.GAME);
        byte[] archive = edited(export(owner, owner.team()), "tables/result", text -> text.replace("22.0", "99.0"));
        archive = edited(archive, "manifest", text -> text.replace("\"job\" : 1", "\"job\" : 2"));
        archive = edited(
                archive,
                "tables/job",
                text -> text
                        + Api.json(text)
                                .put("id", UUID.randomUUID().toString())
                                .put("status", "RUNNING")
                                .putNull("resultId"));
        UUID copy = restored(owner, archive);

        assertThat(Job.<Job>list("teamId", copy))
                .map(job -> job.status)
                .containsExactlyInAnyOrder(Status.SUCCEEDED, Status.CANCELLED);
        assertThat(owner.api().get("/results?team=" + copy).at("/items/0/value").asDouble())
                .isEqualTo(22);
    }

    @Test
    void anArchiveOfFormatOneFromAnotherInstallationImportsThroughThePages() throws IOException {
        User user = users.create();
        Visitor visitor = Visitor.signIn(user);
        assertThat(visitor.get("/teams/import").statusCode()).isEqualTo(200);
        String team;
        try (InputStream in = getClass().getResourceAsStream("/reports/archive-1.zip")) {
            team = visitor.request()
                    .multiPart("csrf-token", visitor.csrfToken())
                    .multiPart("name", "Moved")
                    .multiPart("file", "team.zip", in.readAllBytes())
                    .post("/teams/import")
                    .header("Location");
        }

        assertThat(visitor.get(team + "/archive").asString()).contains("Moved", team + "/archive.zip");
        assertThat(Downloads.fileName(visitor.get(team + "/archive.zip"))).isEqualTo("Moved.cordon.zip");
        assertThat(user.api().all("/rosters")).hasSize(1);
        assertThat(user.api().all("/results"))
                .anyMatch(result -> result.get("value").asDouble() == 22);
    }
}
