package dev.cordon.roster;

import static dev.cordon.roster.Gates.time;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Downloads;
import dev.cordon.testing.Users;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DutyApiTest {
    private static final LocalDate MONDAY =
            LocalDate.of(Gates.YEAR, 1, 10).with(TemporalAdjusters.next(DayOfWeek.MONDAY));

    @Inject
    Users users;

    private Users.User user;
    private Gates gates;
    private Api api;

    @BeforeEach
    void makeGates() {
        user = users.create();
        api = user.api();
        gates = new Gates(api);
    }

    private String refusal(ObjectNode request) {
        return Api.problem(api.send("POST", "/rosters", request), 422);
    }

    @Test
    void aWeekThatCannotBeWorkedIsRefusedByCrewAndShift() {
        ObjectNode early = gates.row("Early", "06:00", "15:00", 1, "Alpha");
        assertThat(refusal(Gates.request(MONDAY, 1, early, gates.row("Late", "12:00", "22:00", 1, "Bravo", "Alpha"))))
                .contains(
                        "\"Alpha\" is in two shifts at once",
                        "Early on Mon",
                        "06:00–15:00",
                        "Late on Mon",
                        "12:00–22:00");
        ObjectNode night = gates.row("Night", "22:00", "02:00", 1, "Alpha");
        assertThat(refusal(Gates.request(MONDAY, 1, early, night))).contains("\"Alpha\" rests 7 of the 11 hours");
        gates.draw(Gates.request(MONDAY, 1, early, night).put("restHours", 7));
        assertThat(refusal(Gates.request(MONDAY, 1, gates.row("Day", "06:00", "15:00", 2, "Alpha"))))
                .contains("Row 1", "\"Day\" needs 2 crews, and 1 is on duty");
        assertThat(refusal(Gates.request(MONDAY, 1, early, new Gates(api).row("Far", "16:00", "17:00", 1, "Bravo"))))
                .contains("Row 2", "another network");
        Map.of(
                        "{\"days\": [\"monday\"]}", "\"monday\" is no weekday",
                        "{\"days\": [\"sun\"]}", "No shift runs on these days",
                        "{\"blocks\": 0}", "from 1 to 24",
                        "{\"end\": \"6 pm\"}", "Row 1: the end \"6 pm\"",
                        "{\"crews\": [\"A\", \"A\"]}", "Two crews are called",
                        "{\"result\": null}", "names no result")
                .forEach((change, detail) -> assertThat(refusal(
                                Gates.request(MONDAY, 1, early.deepCopy().setAll(Api.json(change)))))
                        .contains(detail));
        assertThat(refusal(Gates.request(MONDAY, 1, early).set("bases", Api.json("{\"Alpha\": \"Moon\"}"))))
                .contains("\"Moon\" is not a node");
        assertThat(refusal(Gates.request(MONDAY, 1, early).set("bases", Api.json("{\"Alfa\": \"g1\"}"))))
                .contains("\"Alfa\" has a base, and is in no row");
        assertThat(api.all("/rosters")).hasSize(1);
    }

    /** Thirteen hours leave eleven of rest, but only ten in the night in which the clocks go forward. */
    @Test
    void restIsCountedInRealHours() {
        LocalDate change = LocalDate.of(Gates.YEAR, 3, 31).with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY));
        ObjectNode row = gates.row("Long", "06:00", "19:00", 1, "Alpha");
        gates.draw(Gates.request(change, 2, row));
        assertThat(refusal(Gates.request(change.minusDays(1), 2, row))).contains("rests 10 of the 11 hours");
    }

    @Test
    void theGuaranteesNameTheWeakestShiftTheUnguardedHoursAndTheTimeSpentMoving() {
        ObjectNode day =
                gates.row("Day", "06:00", "15:00", 4, "A", "B", "C", "D").put("blocks", 3);
        ObjectNode night =
                gates.row("Night", "22:00", "06:00", 2, "E", "F", "G").put("blocks", 3);
        Stream.of("mon", "tue", "wed", "thu", "fri").forEach(day.putArray("days")::add);
        night.set("days", day.get("days"));
        String roster = gates.draw(Gates.request(MONDAY, 14, day, night).put("seed", 2));
        JsonNode guarantees = api.get(roster + "/guarantees");

        assertThat(guarantees.findValuesAsText("guarantee"))
                .containsExactly(
                        "Whoever tries is caught at least 50% of the time",
                        "Whoever tries is caught at least 25% of the time");
        assertThat(guarantees.get("weakest").asText()).startsWith("The weakest shift is Night (Mon to Fri).");
        assertThat(guarantees.get("unguarded"))
                .map(JsonNode::asText)
                .containsExactly("15:00–22:00, Mon to Fri", "Sat 06:00 to Mon 06:00, every week");
        assertThat(guarantees.findValuesAsText("withoutBreak")).containsExactly("1.0", "0.0");
        Map<String, Long> longestMoves = new HashMap<>();
        api.all(roster + "/steps").stream()
                .filter(step -> step.get("type").asText().equals("move")
                        && step.get("shift").asInt() % 2 == 1)
                .forEach(move -> longestMoves.merge(
                        move.get("shift") + " " + move.get("block"),
                        Duration.between(time(move, "start"), time(move, "end")).toMinutes(),
                        Math::max));
        assertThat(guarantees.at("/lines/0/openShare").asDouble())
                .isPositive()
                .isCloseTo(
                        longestMoves.values().stream()
                                        .mapToLong(Long::longValue)
                                        .sum()
                                / (10 * 9 * 60.0),
                        within(1e-12));
        assertThat(api.get(roster).get("warnings")).isEmpty();
    }

    @Test
    void whatIsDoubtfulIsSaid() {
        ObjectNode hurried = Gates.request(
                        MONDAY, 7, gates.row("Day", "06:00", "08:00", 1, "A").put("blocks", 8))
                .put("seed", 1);
        String roster = gates.draw(hurried);
        assertThat(api.get(roster).get("warnings").toString())
                .contains("take more than half of a block", "without a day off for A");
        assertThat(Visitor.signIn(user).get(roster + "/days/" + MONDAY).asString())
                .contains("not enough time for this move");
        assertThat(api.all(roster + "/steps?shift=1"))
                .filteredOn(step -> step.get("type").asText().equals("post"))
                .hasSize(8);

        ObjectNode night = gates.row("Night", "22:00", "06:00", 1, "A");
        assertThat(api.get(gates.draw(Gates.request(LocalDate.of(2020, 1, 1), 1, night)))
                        .get("warnings")
                        .toString())
                .contains("in the past");
        gates.draw(Gates.request(MONDAY.minusDays(1), 1, night));
        assertThat(api.get(gates.draw(Gates.request(MONDAY, 1, gates.row("Day", "08:00", "16:00", 1, "A"))))
                        .get("warnings")
                        .toString())
                .as("the roster before counts")
                .contains("rests 2 of the 11 hours");
    }

    @Test
    void aTimeInTheRepeatedHourSaysWhichOfTheTwoItIs() throws IOException {
        LocalDate saturday = LocalDate.of(Gates.YEAR, 10, 31)
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY))
                .minusDays(1);
        String roster = gates.draw(Gates.request(
                saturday, 1, gates.row("Night", "22:00", "06:00", 1, "A").put("blocks", 18)));
        List<String> expected = api.all(roster + "/steps").stream()
                .map(step -> time(step, "start"))
                .filter(start -> start.getHour() == 3)
                .map(start -> "%s is %s the clocks go back"
                        .formatted(
                                start.toLocalTime(),
                                start.getOffset().equals(ZoneOffset.ofHours(3)) ? "before" : "after"))
                .toList();
        assertThat(String.join(" ", expected)).contains("before", "after");
        assertThat(Visitor.signIn(user).get(roster + "/days/" + saturday).asString())
                .contains(expected);
        assertThat(String.join(" ", Downloads.pdf(api.request().get(roster + "/roster.pdf?crew=1"))))
                .contains(expected);
        assertThat(gates.events(roster + "/roster.ics?crew=1")
                        .get(0)
                        .getDescription()
                        .getValue())
                .contains(expected);
    }

    @Test
    void theTableOfShiftsGivesEachBlockItsOwnTimes() {
        String roster = gates.draw(Gates.request(
                MONDAY, 1, gates.row("Day", "06:00", "15:00", 2, "A", "B").put("blocks", 3)));
        List<String[]> rows = api.request()
                .get(roster + "/roster.csv")
                .asString()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows).hasSize(6).map(row -> row[2]).containsOnly(rows.get(0)[2], rows.get(1 + 2)[2], rows.get(5)[2]);
        assertThat(rows.stream().mapToDouble(row -> Double.parseDouble(row[4])).sum())
                .isCloseTo(2 * 9, within(1e-6));
    }

    @Test
    void aRosterIsFoundAndRivalledThroughEachOfItsRows() {
        ObjectNode day = gates.row("Day", "06:00", "15:00", 2, "A", "B");
        ObjectNode night = gates.row("Night", "22:00", "06:00", 1, "C");
        String first = gates.draw(Gates.request(MONDAY, 1, day, night));
        assertThat(api.all("/rosters?result=" + gates.result(1)))
                .map(roster -> "/rosters/" + roster.get("id").asText())
                .containsExactly(first);
        assertThat(api.all("/rosters?result=" + gates.result(3))).isEmpty();

        JsonNode other =
                api.get(gates.draw(Gates.request(MONDAY, 1, gates.row("Day", "06:00", "15:00", 3, "B", "X", "Y"))));
        assertThat(other.get("overlaps")).isEmpty();
        assertThat(other.get("warnings").toString()).contains("also uses B on some of these days");
        assertThat(api.get(gates.draw(Gates.request(MONDAY, 1, night, day))).get("overlaps"))
                .map(id -> "/rosters/" + id.asText())
                .containsExactly(first);
    }

    @Test
    void theHoursBetweenNightsAreNamedByTheirOwnDays() {
        ObjectNode night = gates.row("Night", "22:00", "06:00", 1, "A");
        Stream.of("mon", "tue", "wed", "thu", "fri").forEach(night.putArray("days")::add);
        assertThat(api.get(gates.draw(Gates.request(MONDAY, 14, night)) + "/guarantees")
                        .get("unguarded"))
                .map(JsonNode::asText)
                .containsExactly("06:00–22:00, Tue to Fri", "Sat 06:00 to Mon 22:00, every week");
    }

    @Test
    void notesReachTheSheetsAndTheCalendarAndTheNextRoster() throws IOException {
        ObjectNode row = gates.row("Day", "06:00", "15:00", 8, "A", "B", "C", "D", "E", "F", "G", "H");
        String roster = gates.draw(Gates.request(MONDAY, 1, row));
        String notes =
                "{\"note\": \"Wear vests.\", \"contact\": \"Control room 555 0100\", \"places\": {\"node:g3\": \"Park by the mill\"}, \"revision\": 0}";
        Api.body(api.send("PUT", roster + "/notes", notes), 200);
        assertThat(Api.problem(api.send("PUT", roster + "/notes", notes), 409)).contains("changed the notes");
        assertThat(Api.problem(api.send("PUT", roster + "/notes", "{\"places\": {\"g3\": \"x\"}}"), 422))
                .contains("\"g3\" is not in");

        List<String> pages = Downloads.pdf(api.request().get(roster + "/roster.pdf"));
        assertThat(pages.stream().filter(page -> page.contains("Your duties")))
                .hasSize(8)
                .allSatisfy(page -> assertThat(page)
                        .contains("Wear vests.", "Call: Control room 555 0100")
                        .doesNotContain("node g"))
                .allMatch(page -> page.contains("Gate 3") || !page.contains("Park by the mill"))
                .anyMatch(page -> page.contains("Park by the mill"));
        VEvent event = gates.events(roster + "/roster.ics").get(0);
        assertThat(event.getDescription().getValue()).contains("Wear vests.", "Park by the mill", "555 0100");
        assertThat(event.getSequence().getValue()).isEqualTo(1);
        JsonNode next = api.get(gates.draw(Gates.request(MONDAY.plusDays(1), 1, row)) + "/notes");
        assertThat(next.toString()).contains("555 0100", "Park by the mill").doesNotContain("vests");
    }

    @Test
    void noCalendarThatAPageGivesPassesAMegabyte() throws IOException {
        String[] crews =
                IntStream.rangeClosed(1, 8).mapToObj(crew -> "Crew " + crew).toArray(String[]::new);
        Visitor visitor = Visitor.signIn(user);
        String year = gates.draw(Gates.request(
                MONDAY, 365, gates.row("Day", "06:00", "18:00", 8, crews).put("blocks", 6)));
        assertThat(Downloads.bytes(visitor.get(year + "/roster.ics")).length).isLessThan(1_000_000);
        assertThat(gates.events(year + "/roster.ics")).hasSize(365);

        String dense = gates.draw(Gates.request(
                MONDAY, 365, gates.row("Day", "06:00", "18:00", 8, crews).put("blocks", 24)));
        Response parts = visitor.get(dense + "/roster.ics");
        assertThat(Downloads.fileName(parts)).endsWith(".ics.zip");
        List<String> uids = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(
                new ByteArrayInputStream(Downloads.bytes(api.request().get(dense + "/roster.ics.zip"))))) {
            while (zip.getNextEntry() != null) {
                byte[] file = zip.readAllBytes();
                assertThat(file.length).isLessThan(1_000_000);
                Biweekly.parse(new String(file, StandardCharsets.UTF_8))
                        .first()
                        .getEvents()
                        .forEach(event -> uids.add(event.getUid().getValue()));
            }
        }
        assertThat(uids).hasSize(365).doesNotHaveDuplicates();
    }

    @Test
    void rowsMayComeFromDifferentVersionsOfTheNetwork() {
        ObjectNode older = gates.row("Day", "06:00", "15:00", 8, "A", "B", "C", "D", "E", "F", "G", "H");
        ObjectNode document = Api.json(api.get("/networks/" + gates.network + "/document"));
        document.withArray("nodes").insertObject(0).put("id", "first");
        Api.body(api.send("PUT", "/networks/" + gates.network + "/document", document), 200);
        String roster = gates.draw(Gates.request(MONDAY, 1, older, gates.row("Night", "22:00", "06:00", 1, "I")));
        assertThat(api.all(roster + "/steps"))
                .hasSize(9)
                .allMatch(step -> step.get("element").asText().matches("node:g[1-8]"));
        assertThat(api.all(roster + "/frequencies"))
                .hasSize(8)
                .allSatisfy(place -> assertThat(place.get("planned").asDouble()).isCloseTo(9 / 16.0, within(1e-6)));
    }
}
