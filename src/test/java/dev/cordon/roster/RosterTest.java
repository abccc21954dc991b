package dev.cordon.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.cordon.team.Activity;
import dev.cordon.team.Role;
import dev.cordon.team.Teams;
import dev.cordon.testing.Api;
import dev.cordon.testing.Downloads;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RosterTest {
    private static final String SPRING = "{\"from\": \"2027-03-20\", \"to\": \"2027-03-29\", \"seed\": 7}";

    @Inject
    Users users;

    @Inject
    EntityManager entities;

    @Inject
    Teams teams;

    private User user;
    private Api api;
    private String result;

    @BeforeEach
    void solve() {
        user = users.create();
        api = user.api();
        result = "/results/" + api.solve(Downloads.hostileNetwork(), Downloads.hostileGame());
    }

    private String draw(String request) {
        return "/rosters/"
                + api.post(result + "/rosters", request, 201).get("id").asText();
    }

    private Response setShifts(String zone, String nightName) {
        ObjectNode pattern = Api.json("{}").put("timeZone", zone);
        var shifts = pattern.putArray("shifts");
        shifts.addObject().put("name", nightName).put("start", "22:00").put("end", "06:00");
        shifts.addObject().put("name", "Day").put("start", "06:00").put("end", "22:00");
        return api.send("PUT", "/teams/" + user.team() + "/shifts", pattern);
    }

    @Test
    void eachShiftGetsOneOfThePlansSetsAndFrequenciesCountThem() {
        String roster = draw("{\"from\": \"2027-01-01\", \"to\": \"2027-12-31\", \"seed\": 1}");
        List<JsonNode> shifts = api.all(roster + "/shifts");
        List<JsonNode> sets = api.get(result + "/sets").findValues("elements");

        assertThat(shifts).hasSize(3 * 365).allMatch(shift -> sets.contains(shift.get("elements")));
        assertThat(api.all(roster + "/frequencies")).hasSize(2).allSatisfy(row -> {
            long count = shifts.stream()
                    .filter(shift -> shift.get("elements").valueStream().anyMatch(row.get("element")::equals))
                    .count();
            assertThat(row.get("count").asLong()).isEqualTo(count);
            assertThat(row.get("share").asDouble()).isCloseTo(row.get("planned").asDouble(), within(0.05));
        });
    }

    @Test
    void drawingAgainMakesANewOneThatIsLoggedAndOnlyASeedRepeats() {
        String quarter = "{\"from\": \"2027-01-01\", \"to\": \"2027-03-31\"}";
        String first = draw(quarter);
        assertThat(Visitor.signIn(user).get(first).asString()).doesNotContain("more than once", "Seeded");
        String second = draw(quarter);

        assertThat(api.all(second + "/shifts")).isNotEqualTo(api.all(first + "/shifts"));
        assertThat(api.get(second).get("number").asInt()).isEqualTo(2);
        assertThat(api.get(second).at("/overlaps/0")).isEqualTo(api.get(first).get("id"));
        assertThat(Visitor.signIn(user).get(second).asString()).contains("more than once", first);
        assertThat(Activity.<Activity>list("teamId = ?1 and subjectKind = 'roster' order by createdAt", user.team()))
                .map(line -> line.action)
                .containsExactly("drew", "drew again");
        assertThat(api.all(draw(SPRING) + "/shifts")).isEqualTo(api.all(draw(SPRING) + "/shifts"));
    }

    @Test
    void aRosterNeverChangesAndGoesOnlyWithItsResult() {
        String roster = draw(SPRING);
        List<JsonNode> before = api.all(roster + "/shifts");
        Api.body(setShifts("Asia/Tokyo", "Late"), 200);

        assertThat(api.all(roster + "/shifts")).isEqualTo(before);
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew()
                        .run(() -> entities.createNativeQuery("update roster_shift set elements = '{}'")
                                .executeUpdate()))
                .hasStackTraceContaining("never changes");
        assertThat(api.request().delete(roster).statusCode()).isEqualTo(405);
        assertThat(Visitor.signIn(user).get(result + "/delete").asString()).contains("1 roster");
        api.request().delete(result);
        assertThat(api.request().get(roster).statusCode()).isEqualTo(404);
    }

    @Test
    void tablesReadBackWithNamesAsTextAndTheSeededMark() throws IOException {
        Api.body(setShifts("Europe/Brussels", Downloads.FORMULA), 200);
        String roster = draw(SPRING);
        String place = Downloads.FORMULA + " → " + Downloads.MARKUP;

        Response download = api.request().get(roster + "/roster.csv");
        List<NamedCsvRecord> rows = Downloads.csv(download);
        assertThat(Downloads.fileName(download)).isEqualTo("=1+1 _Ночь_i_X-Evil_ 1, roster 1 (seeded).csv");
        assertThat(rows).allMatch(row -> row.getField("warning").contains("Unfit for real use"));
        assertThat(rows).map(row -> row.getField("place")).contains("'" + place, "");
        assertThat(rows)
                .filteredOn(row -> row.getField("number").equals("16"))
                .first()
                .satisfies(row -> assertThat(row.getFields())
                        .startsWith("16", "'=SUM(A1)", "2027-03-27T22:00:00+01:00", "2027-03-28T06:00:00+02:00", "7"));

        Map<String, List<Row>> sheets =
                Downloads.workbook(Downloads.bytes(api.request().get(roster + "/roster.xlsx")));
        List<Row> shifts = sheets.get("Shifts");
        assertThat(shifts).hasSize(rows.size() + 1);
        assertThat(shifts.get(1).getCellAsDate(2)).contains(LocalDateTime.of(2027, 3, 20, 6, 0));
        assertThat(shifts.get(rows.size()).getCell(1).getType()).isEqualTo(CellType.STRING);
        assertThat(shifts.get(rows.size()).getCellText(1)).isEqualTo(Downloads.FORMULA);
        assertThat(sheets.get("Frequencies").get(1).getCell(2).asNumber()).isEqualByComparingTo("0.5");
        assertThat(sheets.get("About").toString()).contains("Europe/Brussels", "Unfit for real use");
    }

    @Test
    void theCalendarAndTheSheetsReadBackAcrossAClockChange() throws IOException {
        Api.body(setShifts("Europe/Brussels", "Νύχτα, \"late\";\nX:1"), 200);
        String roster = draw(SPRING);
        List<JsonNode> shifts = api.all(roster + "/shifts");

        String calendar =
                new String(Downloads.bytes(api.request().get(roster + "/roster.ics")), StandardCharsets.UTF_8);
        List<VEvent> events = Biweekly.parse(calendar).first().getEvents();
        assertThat(calendar.lines()).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
        assertThat(events).hasSize(20);
        assertThat(events.get(15).getDateStart().getValue().toInstant())
                .isEqualTo(Instant.parse("2027-03-27T21:00:00Z"));
        assertThat(events.get(15).getDateEnd().getValue().toInstant()).isEqualTo(Instant.parse("2027-03-28T04:00:00Z"));
        assertThat(events.get(15).getSummary().getValue()).contains("unfit for real use", "Νύχτα, \"late\";\nX:1");

        List<String> pages = Downloads.pdf(api.request().get(roster + "/roster.pdf"));
        assertThat(pages).hasSize(20).allMatch(page -> page.contains("Unfit for real use"));
        assertThat(pages.get(15)).contains("Νύχτα", "22:00–06:00", "it lasts 7 hours");
        for (int at = 0; at < shifts.size(); at++) {
            boolean inspected = shifts.get(at).toString().contains("link:e1");
            assertThat(pages.get(at).contains("<b>Київ</b>")).isEqualTo(inspected);
            assertThat(events.get(at).getDescription().getValue().contains(Downloads.MARKUP.replace("\r", "")))
                    .isEqualTo(inspected);
        }
        assertThat(Downloads.pdf(api.request().get(roster + "/roster.pdf?shift=16")))
                .containsExactly(pages.get(15));
        assertThat(Api.problem(api.request().get(roster + "/roster.pdf?shift=21"), 422))
                .contains("1 to 20");
    }

    @Test
    void viewersReadAndDownloadButDoNotDraw() {
        String roster = draw(SPRING);
        User viewer = users.create();
        teams.add(user.team(), viewer.id(), Role.VIEWER);
        Visitor visitor = Visitor.signIn(viewer);

        assertThat(Downloads.bytes(visitor.get(roster + "/roster.ics"))).isNotEmpty();
        assertThat(visitor.get(result).asString()).contains(roster).doesNotContain("Make a roster");
        assertThat(visitor.get("/teams/" + user.team() + "/shifts").asString())
                .contains("22:00–06:00")
                .doesNotContain("Save the crews and shifts");
        assertThat(Api.problem(viewer.api().send("POST", result + "/rosters", SPRING), 403))
                .contains("editor");
        assertThat(users.create().api().request().get(roster).statusCode()).isEqualTo(404);
    }

    @Test
    void badRequestsAreExplained() {
        Map.of(
                        "{\"from\": \"2027-02-30\", \"to\": \"2027-03-01\"}", "from: \"2027-02-30\"",
                        "{\"from\": \"2027-03-02\", \"to\": \"2027-03-01\"}", "before the first",
                        "{\"from\": \"2027-03-02\", \"to\": \"2029-03-01\"}", "up to 366 days",
                        "{\"from\": \"2027-03-02\"}", "to: ")
                .forEach((request, detail) -> assertThat(
                                Api.problem(api.send("POST", result + "/rosters", request), 422))
                        .contains(detail));
        ObjectNode cheapest = Api.json(Api.GAME);
        cheapest.putObject("question").put("type", "cheapest");
        String planless = "/results/" + api.solve(Api.NETWORK, cheapest);

        assertThat(Api.problem(api.send("POST", planless + "/rosters", SPRING), 409))
                .contains("no plan");
        assertThat(api.all("/rosters")).isEmpty();
    }

    @Test
    void thePagesSetShiftsDrawAndKeepWhatASecondEditorTyped() throws IOException {
        Visitor visitor = Visitor.signIn(user);
        String settings = "/teams/" + user.team() + "/shifts";
        Map<String, ?> form = Map.of(
                "revision", "0",
                "timeZone", "Europe/Athens",
                "name", List.of("<b>All day</b>", ""),
                "start", List.of("7:00", ""),
                "end", List.of("07:00", ""));

        assertThat(visitor.get(settings).asString()).contains("value=\"Night\"");
        assertThat(visitor.post(settings, form).statusCode()).isEqualTo(303);
        Response second = visitor.post(settings, form);
        assertThat(second.statusCode()).isEqualTo(409);
        assertThat(second.asString()).contains(user.email() + " changed the shifts", "value=\"7:00\"");

        assertThat(visitor.get(result).asString()).contains(result + "/rosters");
        assertThat(visitor.get(result + "/rosters").asString()).contains("07:00–07:00", "Europe/Athens");
        String roster = visitor.post(result + "/rosters", Map.of("from", "2027-10-30", "to", "2027-10-30", "seed", "3"))
                .header("Location");
        assertThat(visitor.get(roster).asString())
                .contains("&lt;b&gt;All day", "unfit for real use")
                .doesNotContain("<b>");
        assertThat(visitor.get(roster + "/days/2027-10-30").asString())
                .contains("&lt;b&gt;All day", "25 hours")
                .doesNotContain("<b>");
        assertThat(visitor.get("/rosters").asString()).contains(roster, "seeded");
        assertThat(visitor.get(result).asString()).contains(roster);
        assertThat(Downloads.pdf(visitor.get(roster + "/roster.pdf?shift=1")).get(0))
                .contains("All day", "25 hours");
    }
}
