package dev.cordon.roster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.roster.pattern.WeeklyShift;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WeekPagesTest {
    private static final String LINE = """
            {"links": [{"from": "a", "to": "b"}, {"from": "c", "to": "d"}]}""";

    /** In the morning people ride from a, and in the evening from c. */
    private static final String TRIPS = """
            {"pairs": [{"from": "a", "to": "b", "count": 90, "hour": 7}, {"from": "a", "to": "b", "count": 10, "hour": 8},
                       {"from": "c", "to": "d", "count": 40, "hour": 17}]}""";

    @Inject
    Users users;

    private static Map<String, Object> week(int revision, String... rows) {
        Map<String, Object> form = new HashMap<>(Map.of("revision", revision, "timeZone", "UTC", "restHours", "11"));
        List<String> fields = List.of("name", "start", "end", "crews", "hours", "scenario");
        for (int row = 0; row < rows.length; row++) {
            String[] values = rows[row].split("\\|", -1);
            for (int at = 0; at < values.length; at++) {
                form.put(WeeklyShift.field(row, fields.get(at)), values[at]);
            }
            form.put(WeeklyShift.field(row, "days"), List.of("mon", "tue", "wed", "thu", "fri"));
        }
        return form;
    }

    private static void save(Users.User user, Visitor visitor, String path, Map<String, Object> form) {
        Response saved = visitor.post(path, form);
        assertThat(saved.statusCode()).as(saved::asString).isEqualTo(303);
        user.api().all("/jobs").forEach(job -> user.api().finished(job.get("id").asText()));
    }

    @Test
    void eachRowIsPlannedForItsOwnHoursOrScenarioAndAStalePlanIsNotDrawnFrom() {
        Users.User user = users.create();
        Api api = user.api();
        String network = api.network(LINE);
        String table = api.post("/networks/" + network + "/trips", TRIPS, 201)
                .get("id")
                .asText();
        ObjectNode fares = Api.json("""
                {"name": "Fares", "family": {"type": "trips", "table": "%s"}, "links": {"inspectionCost": 1},
                 "question": {"type": "compliance", "crews": 2, "fare": 2, "fine": 2}}""".formatted(table));
        String scenario = api.scenario(network, fares);
        String guard = api.scenario(network, """
                {"family": {"type": "paths", "sources": ["c"], "targets": ["d"]}, "links": {"inspectionCost": 1},
                 "question": {"type": "deterrence", "gain": 1, "penalty": 2}}""");
        String path = "/scenarios/" + scenario + "/week";
        Visitor visitor = Visitor.signIn(user);

        Response empty = visitor.post(path, week(0, "Noon|11:00|13:00|A|11-13"));
        assertThat(empty.statusCode()).isEqualTo(422);
        assertThat(empty.asString())
                .contains("Row 1: Nobody in the trip table travels from hour 11", "value=\"11-13\"");
        Map<String, Object> form =
                week(0, "Morning|06:00|10:00|A|6-10", "Evening|16:00|20:00|B|16-20", "Night|22:00|02:00|C||" + guard);
        save(user, visitor, path, form);
        assertThat(visitor.post(path, week(0, "Other|06:00|10:00|A")).statusCode())
                .isEqualTo(409);
        assertThat(visitor.get(path).asString())
                .contains(
                        "at least 100% of travellers",
                        "No attempt pays", "are not compared", "Sat 02:00 to Mon 06:00, every week");

        assertThat(visitor.get(path + "/doubts?from=2020-01-06&to=2020-01-07").asString())
                .contains("in the past");

        Map<String, Object> days = Map.of("from", Gates.YEAR + "-03-01", "to", Gates.YEAR + "-03-07", "revision", 1);
        String roster = visitor.post(path + "/rosters", days).header("Location");
        assertThat(api.all(roster + "/shifts").stream()
                        .map(shift -> shift.get("name").asText() + shift.get("elements"))
                        .distinct())
                .containsExactly("Morning[\"link:1\"]", "Evening[\"link:2\"]", "Night[\"link:2\"]");
        assertThat(api.all("/results"))
                .map(result -> result.path("value").asDouble())
                .contains(200.0, 80.0);

        assertThat(visitor.get(path + "/doubts?from=%1$d-03-07&to=%1$d-03-09".formatted(Gates.YEAR))
                        .asString())
                .contains("roster 1” already covers");
        assertThat(visitor.get("/results/" + api.run(guard)
                                + "/rosters?from=%1$d-03-07&to=%1$d-03-09".formatted(Gates.YEAR))
                        .asString())
                .as("a row's own scenario")
                .contains("roster 1” already covers");
        String late = "/scenarios/" + api.scenario(network, fares) + "/week";
        save(user, visitor, late, week(0, "Long|16:00|04:00|A|16-34"));
        assertThat(visitor.get(late).asString()).contains("Long: The hours 16-34 leave out", "as 0-10");

        fares.withObjectProperty("question").put("fine", 3);
        Api.body(api.send("PUT", "/scenarios/" + scenario, fares), 200);
        Response stale = visitor.post(path + "/rosters", days);
        assertThat(stale.statusCode()).isEqualTo(409);
        assertThat(stale.asString()).contains("older than its scenario", "1 of 3 plans ready");

        api.request().delete("/scenarios/" + guard);
        assertThat(visitor.get(path).asString()).contains("Row 3: its scenario is deleted");
    }

    @Test
    void oneClickGivesElevenCrewsNoDoubleShiftAndSaysWhatStaysUnguarded() {
        Users.User user = users.create();
        Api api = user.api();
        ObjectNode pattern = Api.json(api.get("/teams/" + user.team() + "/shifts"));
        IntStream.rangeClosed(1, 11).mapToObj(crew -> "Unit " + crew).forEach(pattern.putArray("crews")::add);
        Api.body(api.send("PUT", "/teams/" + user.team() + "/shifts", pattern), 200);
        String result = "/results/" + new Gates(api).result(5);
        Visitor visitor = Visitor.signIn(user);
        api.post(result + "/rosters", "{\"from\": \"%1$d-03-25\", \"to\": \"%1$d-03-31\"}".formatted(Gates.YEAR), 201);

        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        String page = visitor.get(result).asString();
        assertThat(page).contains("5 at a time in Early and Late", "Too few crews are rested for Night (every day)");
        assertThat(page)
                .as("a roster months ahead does not move the coming week")
                .containsAnyOf("value=\"" + today.plusDays(1), "value=\"" + today.plusDays(2));

        String roster = visitor.post(
                        result + "/rosters", Map.of("from", Gates.YEAR + "-01-01", "to", Gates.YEAR + "-01-31"))
                .header("Location");
        Map<JsonNode, List<OffsetDateTime>> starts = new HashMap<>();
        api.all(roster + "/shifts")
                .forEach(shift -> shift.get("onDuty")
                        .forEach(crew -> starts.computeIfAbsent(crew, key -> new ArrayList<>())
                                .add(Gates.time(shift, "start"))));
        assertThat(starts.values()).hasSize(11).allSatisfy(own -> {
            assertThat(own.size()).isBetween(28, 29);
            assertThat(IntStream.range(1, own.size()))
                    .allMatch(at -> !own.get(at).isBefore(own.get(at - 1).plusHours(8 + 11)));
        });
        assertThat(visitor.get(result + "/rosters?from=2020-01-01&to=2020-01-07&crews=13")
                        .asString())
                .contains("Wed 1 Jan 2020 to Tue 7 Jan 2020", "in the past", "Unit 11 and 2 more");
    }

    @Test
    void oneClickStopsShortOfTheNextRosterAndItsFormWarnsOfLongMoves() {
        Users.User user = users.create();
        Gates gates = new Gates(user.api());
        String result = "/results/" + gates.result(1);
        LocalDate taken = LocalDate.now(ZoneOffset.UTC).plusDays(5);
        gates.draw(Gates.request(taken, 9, gates.row("Day", "06:00", "15:00", 1, "A")));
        Visitor visitor = Visitor.signIn(user);
        assertThat(visitor.get(result).asString()).contains("name=\"to\" value=\"" + taken.minusDays(1));

        String form = result + "/rosters?from=%1$d-01-01&to=%1$d-01-31&blocks=".formatted(Gates.YEAR);
        assertThat(visitor.get(form + 24).asString())
                .contains("in a trial draw, a move took more than half of its block");
        assertThat(visitor.get(form + 2).asString()).contains("Crew 4").doesNotContain("trial draw", "day off");
        assertThat(user.api().all("/rosters")).hasSize(1);
    }

    @Test
    void theRosterAfterCountsForTheRest() {
        Users.User user = users.create();
        Gates gates = new Gates(user.api());
        LocalDate day = LocalDate.of(Gates.YEAR, 6, 1);
        gates.draw(Gates.request(day.plusDays(1), 1, gates.row("Early", "06:00", "14:00", 1, "C")));
        String roster = Visitor.signIn(user)
                .post(
                        "/results/" + gates.result(1) + "/rosters",
                        Map.of("from", day.toString(), "to", day.toString(), "crews", "A\nB\nC\nD"))
                .header("Location");
        assertThat(user.api().all(roster + "/shifts"))
                .map(shift -> shift.at("/onDuty/0").asText())
                .containsExactly("A", "B", "D");
        assertThat(user.api()
                        .get(gates.draw(Gates.request(day, 1, gates.row("Night", "22:00", "06:00", 1, "C"))))
                        .get("warnings")
                        .toString())
                .contains("rests 0 of the 11 hours");
    }
}
