package dev.cordon.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Downloads;
import dev.cordon.testing.Town;
import dev.cordon.testing.Users;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Rosters that give their places to crews. The plan inspects two roads at once in half the shifts. */
@QuarkusTest
class CrewRosterTest {
    private static final List<String> CREWS = List.of("North", Downloads.FORMULA, "<b>Dogs</b>");
    private static final Map<String, String> NAMES = Map.of(
            "link:out", "High Street, between Mill Lane and Church Street, eastbound",
            "link:hill", "Hill Road, between Mill Lane and Church Street");
    private static final Map<String, Double> LATITUDES = Map.of("link:out", 60.0, "link:hill", 60.004);

    @Inject
    Users users;

    private Users.User user;
    private Api api;
    private String result;

    @BeforeEach
    void solve() {
        user = users.create();
        api = user.api();
        result = "/results/" + api.solve(Town.NETWORK, Town.deterrence());
    }

    private static ObjectNode week(List<String> crews) {
        ObjectNode request = Api.json("{\"from\": \"2027-03-01\", \"to\": \"2027-03-07\", \"seed\": 4}");
        if (!crews.isEmpty()) {
            crews.forEach(request.putArray("crews")::add);
        }
        return request;
    }

    private String draw(ObjectNode request) {
        return "/rosters/"
                + api.post(result + "/rosters", request, 201).get("id").asText();
    }

    /** For each shift, the crew's element by the API, or "". */
    private List<String> placesOf(String roster, String crew) {
        return api.all(roster + "/shifts").stream()
                .map(shift -> {
                    int at = shift.get("crews")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList()
                            .indexOf(crew);
                    return at < 0 ? "" : shift.get("elements").get(at).asText();
                })
                .toList();
    }

    private void nameCrews(String names) {
        ObjectNode pattern = Api.json(api.get("/teams/" + user.team() + "/shifts"));
        pattern.set("crews", Api.json("{\"crews\": " + names + "}").get("crews"));
        Api.body(api.send("PUT", "/teams/" + user.team() + "/shifts", pattern), 200);
    }

    @Test
    void aReleasedCallAnswersAsBeforeAndCrewsChangeNoPlace() throws IOException {
        nameCrews("[\"Only\"]");
        String plain = draw(week(List.of()));
        String staffed = draw(week(CREWS));

        assertThat(api.get(plain).get("crews")).isEmpty();
        assertThat(api.get(staffed + "/shifts").findValues("elements"))
                .isEqualTo(api.get(plain + "/shifts").findValues("elements"));
        assertThat(api.request().get(staffed + "/roster.csv").asString())
                .isEqualTo(api.request().get(plain + "/roster.csv").asString())
                .contains("number,shift,start,end,hours,element,place,warning\r\n");
        assertThat(Downloads.pdf(api.request().get(plain + "/roster.pdf"))).hasSize(21);
        assertThat(Api.problem(api.request().get(plain + "/roster.ics?crew=1"), 422))
                .contains("without a crew");
        assertThat(Api.problem(api.request().get(staffed + "/roster.pdf?crew=4"), 422))
                .contains("1 to 3");
    }

    @Test
    void theWorkbookThePageAndTheGeoJsonShowWhoGoesWhere() throws IOException {
        String roster = draw(week(CREWS));
        Map<String, List<Row>> sheets =
                Downloads.workbook(Downloads.bytes(api.request().get(roster + "/roster.xlsx")));
        JsonNode points = Api.json(new String(Downloads.bytes(api.request().get(roster + "/roster.geojson")), UTF_8));

        assertThat(sheets.keySet()).containsExactly("Shifts", "Frequencies", "About", "Places", "Grid", "Guide");
        assertThat(sheets.get("Guide"))
                .hasSizeGreaterThan(20)
                .noneMatch(row -> row.getCellText(3).isEmpty());
        assertThat(sheets.get("About").toString()).contains(Town.CREDIT);
        assertThat(points.get("attribution").asText()).isEqualTo(Town.CREDIT);
        for (int crew = 0; crew < CREWS.size(); crew++) {
            int column = 3 + crew;
            String name = CREWS.get(crew);
            List<String> places = placesOf(roster, name);
            assertThat(places).contains("", "link:out", "link:hill");
            assertThat(sheets.get("Grid").stream().map(row -> row.getCellText(column)))
                    .startsWith(name)
                    .endsWith(places.stream()
                            .map(id -> NAMES.getOrDefault(id, "Free"))
                            .toArray(String[]::new));
            assertThat(points.get("features")
                            .valueStream()
                            .filter(point ->
                                    point.at("/properties/crew").asText().equals(name)))
                    .zipSatisfy(
                            places.stream().filter(id -> !id.isEmpty()).toList(),
                            (point, id) -> assertThat(
                                            point.at("/geometry/coordinates/1").asDouble())
                                    .isCloseTo(LATITUDES.get(id), within(1e-7)));
        }
        assertThat(Downloads.csv(api.request().get(roster + "/roster.csv?table=grid"))
                        .get(0)
                        .getHeader())
                .contains("'" + Downloads.FORMULA);
        assertThat(Visitor.signIn(user).get(roster).asString())
                .contains("&lt;b&gt;Dogs", NAMES.get("link:out"), roster + "/roster.ics?crew=3")
                .doesNotContain("<b>");
    }

    @Test
    void aCrewsCalendarAndSheetsHoldItsOwnPlacesWithTheirPositions() throws IOException {
        String roster = draw(week(CREWS));
        List<String> places = placesOf(roster, "North");
        Response calendar = api.request().get(roster + "/roster.ics?crew=1");
        List<VEvent> events = Biweekly.parse(new String(Downloads.bytes(calendar), UTF_8))
                .first()
                .getEvents();

        assertThat(Downloads.fileName(calendar)).endsWith(".crew-1.ics");
        assertThat(events).zipSatisfy(places, (event, id) -> {
            assertThat(event.getDescription().getValue()).doesNotContain("Dogs", "SUM");
            if (id.isEmpty()) {
                assertThat(event.getSummary().getValue()).endsWith("no inspection");
                assertThat(event.getGeo()).isNull();
            } else {
                assertThat(event.getLocation().getValue()).isEqualTo(NAMES.get(id));
                assertThat(event.getGeo().getLatitude()).isCloseTo(LATITUDES.get(id), within(1e-5));
                assertThat(event.getGeo().getLongitude()).isCloseTo(10.006, within(1e-5));
            }
        });

        int shift = places.indexOf("link:hill") + 1;
        assertThat(Downloads.pdf(api.request().get(roster + "/roster.pdf?crew=1&shift=" + shift)))
                .singleElement()
                .asString()
                .contains("North", NAMES.get("link:hill"), "Both directions 60.00400, 10.00600", Town.CREDIT)
                .doesNotContain("Dogs", "link hill");
        List<String> pages = Downloads.pdf(api.request().get(roster + "/roster.pdf"));
        assertThat(pages.get(0)).contains("Who goes where", "Shift North =SUM(A1) <b>Dogs</b>", "Free");
        assertThat(pages.get(pages.size() - 22 + shift))
                .contains("North Inspect " + NAMES.get("link:hill"), "Free in this shift");
    }

    @Test
    void tooFewCrewsAreRefusedUnlessExtraOnesAreAskedFor() {
        ObjectNode request = week(List.of("Only"));

        assertThat(Api.problem(api.send("POST", result + "/rosters", request), 409))
                .contains("needs 2 crews in its busiest shift, and there is only 1");
        assertThat(Api.problem(api.send("POST", result + "/rosters", week(List.of("A", " "))), 422))
                .contains("Crew 2 needs a name");
        assertThat(api.all("/rosters")).isEmpty();
        assertThat(api.get(draw(request.put("extraCrews", true))).get("crews").toString())
                .isEqualTo("[\"Only\",\"Extra crew 1\"]");
    }

    @Test
    void thePagesWarnOfTooFewCrewsAndLevelThePlan() {
        nameCrews("[\"Only\"]");
        Visitor visitor = Visitor.signIn(user);

        Response warned = visitor.post(result + "/rosters", Map.of());
        assertThat(warned.statusCode()).isEqualTo(409);
        assertThat(warned.asString()).contains("needs 2 crews", "Levelled, it needs 1 crew,", "Level the plan");
        assertThat(api.all("/rosters")).isEmpty();

        String job =
                visitor.post(result + "/level", Map.of()).header("Location").substring("/jobs/".length());
        String levelled = "/results/" + api.finished(job).get("result").asText();
        String roster = visitor.post(levelled + "/rosters", Map.of()).header("Location");
        assertThat(placesOf(roster, "Only")).hasSize(7).doesNotContain("");
        assertThat(visitor.post(levelled + "/level", Map.of()).statusCode()).isEqualTo(409);
        assertThat(visitor.get("/scenarios/" + api.get(levelled).get("scenario").asText())
                        .asString())
                .contains("was run with other inputs")
                .doesNotContain("older than");

        String next =
                visitor.post(result + "/rosters", Map.of("extraCrews", "true")).header("Location");
        assertThat(LocalDate.parse(api.get(next).get("from").asText()))
                .isEqualTo(LocalDate.parse(api.get(roster).get("to").asText()).plusDays(1));
    }
}
