package dev.cordon.roster;

import static dev.cordon.roster.Gates.time;
import static org.assertj.core.api.Assertions.assertThat;

import biweekly.component.VEvent;
import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Town;
import dev.cordon.testing.Users;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AbsenceTest {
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

    @Test
    void anAbsenceGetsAPlanForTheCrewsLeftAndReplacesOrCancelsTheirEvents() {
        String roster = gates.draw(Gates.request(
                MONDAY, 3, gates.row("Day", "06:00", "15:00", 3, "A", "B", "C").put("blocks", 2)));
        List<VEvent> stayingBefore = gates.events(roster + "/roster.ics?crew=1");
        List<VEvent> leavingBefore = gates.events(roster + "/roster.ics?crew=2");
        gates.absent(roster, "B", MONDAY.plusDays(1), MONDAY.plusDays(1));

        assertThat(api.get(roster + "/guarantees").findValuesAsText("guarantee"))
                .map(text -> text.replaceAll("[^\\d.]", ""))
                .containsExactly("37.5", "25");
        List<VEvent> staying = gates.events(roster + "/roster.ics?crew=1");
        List<VEvent> leaving = gates.events(roster + "/roster.ics?crew=2");
        assertThat(staying)
                .map(VEvent::getUid)
                .isEqualTo(stayingBefore.stream().map(VEvent::getUid).toList());
        assertThat(leaving)
                .map(VEvent::getUid)
                .isEqualTo(leavingBefore.stream().map(VEvent::getUid).toList());
        assertThat(staying).map(event -> event.getSequence().getValue() > 0).containsExactly(false, true, false);
        assertThat(staying)
                .allMatch(event -> event.getStatus() == null
                        && event.getTransparency() == null
                        && event.getClassification() == null);
        assertThat(leaving)
                .map(event -> event.getStatus() != null && event.getStatus().isCancelled())
                .containsExactly(false, true, false);
        assertThat(leaving.get(1).getSequence().getValue()).isPositive();
        assertThat(leaving.get(1).getTransparency().isTransparent()).isTrue();
        assertThat(api.all(roster + "/absences"))
                .singleElement()
                .satisfies(absence -> assertThat(absence.get("reason").asText()).isEqualTo("Van <broke> down"));
        assertThat(Visitor.signIn(user)
                        .get(roster + "/days/" + MONDAY.plusDays(1))
                        .asString())
                .contains("Van &lt;broke&gt; down", "Replaced");

        int jobs = api.all("/jobs").size();
        gates.absent(roster, "C", MONDAY, MONDAY);
        assertThat(api.all("/jobs")).as("the plan for two is used again").hasSize(jobs);
        gates.absent(roster, "A", MONDAY, MONDAY);
        gates.absent(roster, "B", MONDAY, MONDAY);
        assertThat(api.all(roster + "/steps?shift=1")).isEmpty();
        assertThat(api.get(roster + "/guarantees").at("/unguarded/0").asText())
                .matches("Mon \\d+ Jan 06:00 to Tue \\d+ Jan 06:00");
        assertThat(gates.events(roster + "/roster.ics").get(0).getStatus().isCancelled())
                .isTrue();

        String smaller =
                "/results/" + api.all(roster + "/shifts").get(1).get("result").asText();
        assertThat(Visitor.signIn(user).get(smaller + "/delete").asString()).contains("1 roster");
        api.request().delete(smaller);
        assertThat(api.request().get(roster).statusCode())
                .as("no draw can be undone alone")
                .isEqualTo(404);
    }

    @Test
    void aShiftThatHasBegunStaysAndABadAbsenceIsExplained() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        String roster = gates.draw(Gates.request(today.minusDays(1), 4, gates.row("Day", "00:00", "12:00", 1, "A", "B"))
                .put("timeZone", "UTC"));
        gates.absent(roster, "A", today.minusDays(9), today.plusDays(9));
        for (JsonNode shift : api.all(roster + "/shifts")) {
            Instant recorded = Instant.parse(
                    api.all(roster + "/absences").get(0).get("createdAt").asText());
            assertThat(shift.get("onDuty"))
                    .hasSize(time(shift, "start").toInstant().isAfter(recorded) ? 1 : 2);
        }
        Map.of(
                        "{\"crew\": \"Z\", \"from\": \"%1$s\", \"to\": \"%1$s\"}", "no crew \"Z\". Name one of A and B",
                        "{\"crew\": \"A\", \"from\": \"%1$s\", \"to\": \"2020-01-01\"}", "before the first",
                        "{\"crew\": \"A\", \"from\": \"2020-01-01\", \"to\": \"2020-01-01\"}",
                                "covers none of these days")
                .forEach((body, detail) -> assertThat(
                                Api.problem(api.send("POST", roster + "/absences", body.formatted(today)), 422))
                        .contains(detail));
    }

    @Test
    void shiftsWaitForTheirPlanAndItCanBeAskedForAgain() {
        String roster = gates.draw(Gates.request(MONDAY, 2, gates.row("Day", "06:00", "15:00", 2, "A", "B")));
        gates.absent(roster, "B", MONDAY, MONDAY);
        // The rows are set to what a failed job leaves: a latest revision that still waits for it.
        String job = api.all("/jobs").get(0).get("id").asText();
        String id = roster.substring("/rosters/".length());
        users.sql("""
                insert into roster_shift (id, team_id, roster_id, number, revision, name, starts_at, ends_at, result_id, absence_id, job_id, on_duty, elements, created_at)
                select gen_random_uuid(), team_id, roster_id, number, 3, name, starts_at, ends_at, result_id, absence_id, job_id, on_duty, elements, now()
                from roster_shift where roster_id = cast(?1 as uuid) and revision = 1""", id);
        assertThat(Visitor.signIn(user).get(roster).asString())
                .as("while the job has just succeeded")
                .contains("id=\"pending\"")
                .doesNotContain("Try again");
        users.sql(
                "update job set status = 'FAILED', error = 'It ran out of memory.', result_id = null where id = cast(?1 as uuid)",
                job);

        assertThat(api.get(roster).get("pending").asInt()).isEqualTo(1);
        assertThat(api.all(roster + "/steps?shift=1")).isEmpty();
        assertThat(gates.events(roster + "/roster.ics?crew=1")
                        .get(0)
                        .getSummary()
                        .getValue())
                .isEqualTo("Day: places to follow");
        assertThat(Visitor.signIn(user).get(roster).asString())
                .contains("It ran out of memory.", "Try again", "Waits for its plan");
        api.post(roster + "/retry", "", 202);
        gates.settled(roster);
        assertThat(api.all(roster + "/steps?shift=1"))
                .singleElement()
                .satisfies(step -> assertThat(step.get("crew").asText()).isEqualTo("A"));

        users.sql("""
        insert into roster_shift (id, team_id, roster_id, number, revision, name, starts_at, ends_at, result_id, absence_id, job_id, on_duty, elements, created_at)
        select gen_random_uuid(), team_id, roster_id, number, 9, name, now() - interval '9 hours', now() - interval '1 hour', result_id, absence_id, job_id, on_duty, elements, now()
        from roster_shift where roster_id = cast(?1 as uuid) and revision = 1""", id);
        assertThat(api.get(roster + "/guarantees").get("lines"))
                .as("the shift that has ended guarded nothing")
                .hasSize(1);
        api.post(roster + "/retry", "", 202);
        gates.settled(roster);
        assertThat(api.all(roster + "/steps?shift=1"))
                .as("a shift that has ended is not drawn")
                .isEmpty();
    }

    @Test
    void aRosterWithAllOnCallHasStepsWarnsOfItsRestAndTakesAnAbsence() {
        String result = "/results/" + api.solve(Town.NETWORK, Town.deterrence());
        String body = "{\"from\": \"%s\", \"to\": \"%s\", \"seed\": 4, \"crews\": [\"A\", \"B\"]}"
                .formatted(MONDAY, MONDAY.plusDays(6));
        JsonNode summary = api.post(result + "/rosters", body, 201);
        String roster = "/rosters/" + summary.get("id").asText();
        assertThat(summary.get("warnings").toString()).contains("of the 11 hours");
        assertThat(api.all(roster + "/steps"))
                .map(step -> step.get("element"))
                .containsExactlyInAnyOrderElementsOf(api.all(roster + "/shifts").stream()
                        .flatMap(shift -> shift.get("elements").valueStream())
                        .toList());
        assertThat(gates.events(roster + "/roster.ics?crew=1"))
                .allSatisfy(event -> assertThat(event.getTransparency() != null)
                        .isEqualTo(event.getSummary().getValue().endsWith("no inspection")))
                .anyMatch(event -> event.getTransparency() != null);

        gates.absent(roster, "A", MONDAY, MONDAY);
        assertThat(api.all(roster + "/shifts").subList(0, 3))
                .allMatch(shift -> shift.get("crews").toString().equals("[\"B\"]"));
    }

    @Test
    void shiftsThatOverlapGetDifferentCrewsWhereThereAreEnough() {
        Api.body(api.send("PUT", "/teams/" + user.team() + "/shifts", """
                {"timeZone": "UTC", "shifts": [{"name": "Early", "start": "06:00", "end": "15:00"}, {"name": "Late", "start": "12:00", "end": "22:00"}]}"""), 200);
        String path = "/results/" + gates.result(1) + "/rosters";
        String body = "{\"from\": \"%s\", \"to\": \"%s\", \"crews\": %s}";
        assertThat(api.post(path, body.formatted(MONDAY, MONDAY, "[\"A\"]"), 201)
                        .get("warnings")
                        .toString())
                .contains("in two shifts at once");
        String two = api.post(path, body.formatted(MONDAY, MONDAY.plusDays(19), "[\"A\", \"B\"]"), 201)
                .get("id")
                .asText();
        List<JsonNode> shifts = api.all("/rosters/" + two + "/shifts");
        for (int early = 0; early < shifts.size(); early += 2) {
            assertThat(shifts.get(early).get("crews"))
                    .isNotEqualTo(shifts.get(early + 1).get("crews"));
        }

        String three = "/rosters/"
                + api.post(path, body.formatted(MONDAY, MONDAY.plusDays(39), "[\"A\", \"B\", \"C\"]"), 201)
                        .get("id")
                        .asText();
        gates.absent(three, "C", MONDAY, MONDAY.plusDays(29));
        List<JsonNode> redrawn = api.all(three + "/shifts");
        for (int early = 0; early < redrawn.size(); early += 2) {
            assertThat(redrawn.get(early).get("crews"))
                    .isNotEqualTo(redrawn.get(early + 1).get("crews"));
        }
    }

    @Test
    void thePlanForTheCrewsLeftKeepsClosedLinksClosed() {
        String result = api.solve("""
        {"links": [{"id": "a", "from": "s", "to": "t"}, {"id": "b", "from": "s", "to": "t"}, {"id": "bypass", "from": "s", "to": "t"}]}""", """
        {"family": {"type": "paths", "sources": ["s"], "targets": ["t"]}, "question": {"type": "decomposition"},
         "links": {"marginal": 1}, "overrides": {"link:bypass": {"capacity": 0, "marginal": 0}}}""");
        String roster = gates.draw(Gates.request(
                MONDAY, 1, gates.row("Day", "06:00", "15:00", 1, "A", "B").put("result", result)));
        gates.absent(roster, "B", MONDAY, MONDAY);
        assertThat(api.get(roster + "/guarantees").at("/lines/0/guarantee").asText())
                .contains("50%");
    }
}
