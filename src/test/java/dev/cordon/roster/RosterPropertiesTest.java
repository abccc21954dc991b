package dev.cordon.roster;

import static dev.cordon.roster.Gates.time;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biweekly.Biweekly;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.cordon.roster.pattern.Days;
import dev.cordon.testing.Api;
import dev.cordon.testing.Downloads;
import dev.cordon.testing.Users;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** Seeded weeks, most of them over a change of the clocks, held against rules that are worked out here from the API's steps alone. */
@QuarkusTest
class RosterPropertiesTest {
    private static final List<String> ZONES =
            List.of("Europe/Helsinki", "America/New_York", "Australia/Lord_Howe", "America/Santiago", "UTC");

    @Inject
    Users users;

    private static <K> Map<K, List<JsonNode>> by(List<JsonNode> steps, Function<JsonNode, K> key) {
        return steps.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<JsonNode> posts(List<JsonNode> steps) {
        return steps.stream()
                .filter(step -> step.get("type").asText().equals("post"))
                .toList();
    }

    private static ObjectNode randomWeek(Gates gates, SplittableRandom random) {
        ZoneId zone = ZoneId.of(ZONES.get(random.nextInt(ZONES.size())));
        Instant near = LocalDate.of(Gates.YEAR, random.nextBoolean() ? 1 : 7, 1)
                .atStartOfDay(zone)
                .toInstant();
        ZoneOffsetTransition change = zone.getRules().nextTransition(near);
        LocalDate from = LocalDate.ofInstant(change == null ? near : change.getInstant(), zone)
                .minusDays(4);
        ObjectNode request = Gates.request(from, 9)
                .put("timeZone", zone.getId())
                .put("restHours", random.nextInt(13))
                .put("seed", random.nextInt());
        for (int row = random.nextInt(1, 4); row > 0; row--) {
            int planned = random.nextInt(1, 4);
            int start = random.nextInt(48);
            int first = random.nextInt(12);
            String[] crews = IntStream.range(first, first + planned + random.nextInt(3))
                    .mapToObj(crew -> "C" + crew)
                    .toArray(String[]::new);
            ObjectNode shift = gates.row(
                            "Row " + row, halfHour(start), halfHour(start + random.nextInt(4, 24)), planned, crews)
                    .put("blocks", random.nextInt(1, 6));
            Stream.of("mon", "tue", "wed", "thu", "fri", "sat", "sun")
                    .filter(day -> day.equals("sat") || random.nextInt(4) > 0)
                    .forEach(shift.putArray("days")::add);
            request.withArray("rows").add(shift);
            if (random.nextBoolean()) {
                request.withObjectProperty("bases").put(crews[0], "Gate " + random.nextInt(1, 9));
            }
        }
        return request;
    }

    private static String halfHour(int count) {
        return LocalTime.MIN.plusMinutes(30L * count).toString();
    }

    @Test
    void everyDutyIsWholeAndKeepsItsRestAlsoAfterAbsencesWhichChangeNothingElse() {
        Gates gates = new Gates(users.create().api());
        int drawn = 0;
        int refused = 0;
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ObjectNode request = randomWeek(gates, random);
            Response reply = gates.api.send("POST", "/rosters", request);
            if (reply.statusCode() != 201) {
                assertThat(Api.problem(reply, 422))
                        .as("%s", request)
                        .containsPattern("The crew \"C\\d+\" .*Row \\d on .*Row \\d on ");
                refused++;
                continue;
            }
            drawn++;
            JsonNode summary = Api.body(reply, 201);
            String roster = "/rosters/" + summary.get("id").asText();
            checkDuties(gates, roster, request);
            for (int absence = 0; absence < 2; absence++) {
                LocalDate from = LocalDate.parse(request.get("from").asText()).plusDays(random.nextInt(9));
                checkAbsence(
                        gates,
                        roster,
                        summary.get("crews")
                                .get(random.nextInt(summary.get("crews").size()))
                                .asText(),
                        from,
                        from.plusDays(random.nextInt(3)));
                checkDuties(gates, roster, request);
            }
        }
        assertThat(drawn).isGreaterThan(20);
        assertThat(refused).isPositive();
    }

    private static void checkDuties(Gates gates, String roster, ObjectNode request) {
        List<JsonNode> shifts = gates.api.all(roster + "/shifts");
        List<JsonNode> steps = gates.api.all(roster + "/steps");
        assertThat(steps).map(step -> step.get("id")).doesNotHaveDuplicates();
        ZoneId zone = ZoneId.of(request.get("timeZone").asText());
        by(steps, step -> step.get("crew").asText()).forEach((crew, own) -> {
            OffsetDateTime restedAt = OffsetDateTime.MIN;
            for (List<JsonNode> duty :
                    by(own, step -> step.get("shift").asInt()).values()) {
                JsonNode shift = shifts.get(duty.get(0).get("shift").asInt() - 1);
                OffsetDateTime now = time(shift, "start");
                assertThat(now).as("%s in %s", crew, request).isAfterOrEqualTo(restedAt);
                JsonNode place = null;
                for (JsonNode step : duty) {
                    assertThat(time(step, "start"))
                            .as("%s", step)
                            .isEqualTo(now)
                            .isBeforeOrEqualTo(time(step, "end"));
                    assertThat(time(step, "end").getOffset())
                            .isEqualTo(
                                    zone.getRules().getOffset(time(step, "end").toInstant()));
                    now = time(step, "end");
                    JsonNode start = step.get("type").asText().equals("move") ? step.get("from") : step.get("element");
                    assertThat(place == null || start.isNull() || start.equals(place))
                            .as("%s is where its crew was", step)
                            .isTrue();
                    place = step.get("to").isNull() ? (start.isNull() ? place : start) : step.get("to");
                }
                assertThat(now).isEqualTo(time(shift, "end"));
                restedAt = now.plusHours(request.get("restHours").asInt());
            }
        });
        Map<Integer, List<JsonNode>> byShift =
                by(steps, step -> step.get("shift").asInt());
        for (JsonNode shift : shifts) {
            List<JsonNode> own = byShift.getOrDefault(shift.get("number").asInt(), List.of());
            assertThat(own.stream().map(step -> step.get("crew")).distinct())
                    .containsExactlyElementsOf(shift.get("onDuty"));
        }
    }

    private static void checkAbsence(Gates gates, String roster, String crew, LocalDate from, LocalDate to) {
        List<JsonNode> before = gates.api.all(roster + "/steps");
        Set<Integer> theirs = gates.api.all(roster + "/shifts").stream()
                .filter(shift ->
                        new Days(from, to).contains(time(shift, "start").toLocalDate()))
                .filter(shift -> shift.get("onDuty")
                        .valueStream()
                        .anyMatch(other -> other.asText().equals(crew)))
                .map(shift -> shift.get("number").asInt())
                .collect(Collectors.toSet());
        gates.absent(roster, crew, from, to);
        Predicate<JsonNode> touched = step -> theirs.contains(step.get("shift").asInt());
        List<JsonNode> after = gates.api.all(roster + "/steps");
        assertThat(after.stream().filter(touched.negate()).toList())
                .isEqualTo(before.stream().filter(touched.negate()).toList());
        assertThat(after.stream().filter(touched))
                .noneMatch(step -> step.get("crew").asText().equals(crew));
        assertThat(gates.api.all(roster + "/steps?replaced=true"))
                .containsAll(before.stream()
                        .filter(touched)
                        .map(step -> step.<ObjectNode>deepCopy().put("replaced", true))
                        .toList());
    }

    /** Each count has a standard deviation of about 9, so the bounds lie more than four from what is expected. */
    @Test
    void everyBlockKeepsThePlansRatesAndTheCrewsShareTheWorkAndTravelLeast() {
        Gates gates = new Gates(users.create().api());
        ObjectNode row =
                gates.row("Day", "06:00", "15:00", 3, "A", "B", "C", "D", "E").put("blocks", 3);
        String roster = gates.draw(
                Gates.request(LocalDate.of(Gates.YEAR, 1, 1), 360, row).put("seed", 1));
        List<JsonNode> steps = gates.api.all(roster + "/steps");
        Set<Set<JsonNode>> sets = gates.api.all("/results/" + gates.result(3) + "/sets").stream()
                .map(set -> set.get("elements").valueStream().collect(Collectors.toSet()))
                .collect(Collectors.toSet());

        assertThat(by(posts(steps), step -> step.get("block") + " " + step.get("element")))
                .hasSize(3 * Gates.COUNT)
                .allSatisfy((place, posts) ->
                        assertThat(posts.size()).as(place).isCloseTo(360 * 3 / Gates.COUNT, within(38)));
        assertThat(by(posts(steps), step -> step.get("crew")).values())
                .hasSize(5)
                .allMatch(posts -> posts.size() == 360 * 3 * 3 / 5);
        assertThat(steps.stream()
                        .filter(step -> step.get("type").asText().equals("break")
                                && step.get("block").asInt() == 2)
                        .map(step -> time(step, "start").toLocalTime())
                        .distinct())
                .as("the times of change")
                .hasSizeGreaterThan(12)
                .allMatch(change -> !change.isBefore(LocalTime.of(8, 15)) && !change.isAfter(LocalTime.of(9, 45)));

        int repeats = 0;
        for (List<JsonNode> shift : by(steps, step -> step.get("shift")).values()) {
            assertThat(by(shift, step -> step.get("crew")).values())
                    .as("each crew has a break")
                    .allMatch(duty -> posts(duty).size() < 3);
            Map<JsonNode, Integer> places = new HashMap<>();
            Set<JsonNode> previous = Set.of();
            for (List<JsonNode> block :
                    new TreeMap<>(by(shift, step -> step.get("block").asInt())).values()) {
                List<JsonNode> posts = posts(block);
                Set<JsonNode> set =
                        posts.stream().map(post -> post.get("element")).collect(Collectors.toSet());
                assertThat(sets).contains(set);
                repeats += set.equals(previous) ? 1 : 0;
                previous = set;
                long moving = block.stream()
                        .filter(step -> step.get("type").asText().equals("move"))
                        .mapToLong(move -> Duration.between(time(move, "start"), time(move, "end"))
                                .toMinutes())
                        .sum();
                assertThat(moving)
                        .isEqualTo(leastTravel(
                                posts.stream()
                                        .map(post -> places.get(post.get("crew")))
                                        .toList(),
                                set.stream().map(Gates::gate).toList()));
                posts.forEach(post -> places.put(post.get("crew"), Gates.gate(post.get("element"))));
            }
        }
        double chanceOfRepeat = gates.api.all("/results/" + gates.result(3) + "/sets").stream()
                .mapToDouble(set -> Math.pow(set.get("probability").asDouble(), 2))
                .sum();
        assertThat((double) repeats).as("blocks are drawn independently").isCloseTo(720 * chanceOfRepeat, within(40.0));
    }

    /** By trying every order. A crew that has been nowhere yet travels for nothing. */
    private static int leastTravel(List<Integer> from, List<Integer> to) {
        return to.stream()
                .mapToInt(gate -> (from.get(0) == null ? 0 : Gates.MINUTES_APART * Math.abs(from.get(0) - gate))
                        + leastTravel(
                                from.subList(1, from.size()),
                                to.stream().filter(other -> !other.equals(gate)).toList()))
                .min()
                .orElse(0);
    }

    @Test
    void thePagesTheWorkbookTheSheetsAndTheCalendarsSayWhatTheStepsSay() throws IOException {
        Users.User user = users.create();
        Gates gates = new Gates(user.api());
        LocalDate saturday = LocalDate.of(Gates.YEAR, 3, 31)
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY))
                .minusDays(1);
        ObjectNode request = Gates.request(
                saturday.minusDays(1),
                3,
                gates.row("Day", "06:00", "15:00", 2, "A", "B", "C").put("blocks", 3),
                gates.row("Night", "22:00", "06:00", 2, "D", "E").put("blocks", 2));
        request.put("seed", 5).putObject("bases").put("D", "g1");
        String roster = gates.draw(request);
        gates.absent(roster, "E", saturday, saturday);
        Visitor visitor = Visitor.signIn(user);
        List<JsonNode> steps = gates.api.all(roster + "/steps");

        List<Row> rows = Downloads.workbook(Downloads.bytes(visitor.get(roster + "/roster.xlsx")))
                .get("Steps");
        assertThat(rows.subList(1, rows.size())).zipSatisfy(steps, (row, step) -> {
            assertThat(List.of(row.getCellText(0), row.getCellText(4), row.getCellText(5)))
                    .map(TextNode::valueOf)
                    .map(JsonNode.class::cast)
                    .containsExactly(step.get("id"), step.get("crew"), step.get("type"));
            assertThat(row.getCellAsDate(6).orElseThrow())
                    .isCloseTo(time(step, "start").toLocalDateTime(), within(1, ChronoUnit.SECONDS));
            assertThat(row.getCellText(8))
                    .isEqualTo(step.get("element").asText(step.get("to").asText("")));
        });
        String all = String.join(" ", Downloads.pdf(visitor.get(roster + "/roster.pdf")));
        for (int crew = 1; crew <= 5; crew++) {
            List<JsonNode> own = gates.api.all(roster + "/steps?crew=" + (char) ('A' + crew - 1));
            List<String> lines = own.stream().map(RosterPropertiesTest::line).toList();
            assertThat(lines).isNotEmpty();
            assertThat(read(String.join(" ", Downloads.pdf(visitor.get(roster + "/roster.pdf?crew=" + crew)))))
                    .isEqualTo(lines);
            assertThat(read(all)).containsSequence(lines);
            String calendar = new String(
                    Downloads.bytes(visitor.get(roster + "/roster.ics?crew=" + crew)), StandardCharsets.UTF_8);
            assertThat(Biweekly.parse(calendar).first().getEvents().stream()
                            .flatMap(event -> read(event.getDescription().getValue()).stream()))
                    .isEqualTo(lines);
        }
        String pages = new Days(saturday.minusDays(1), saturday.plusDays(1))
                .stream()
                        .map(day -> visitor.get(roster + "/days/" + day)
                                .asString()
                                .replaceAll("(?s)<details class=\"replaced\".*?</details>", "")
                                .replaceAll("(<[^>]*>|\\s)+", " "))
                        .collect(Collectors.joining());
        assertThat(read(pages))
                .isEqualTo(steps.stream().map(RosterPropertiesTest::line).toList());
        assertThat(pages).contains("it lasts 7 hours");
    }

    private static String line(JsonNode step) {
        String type = step.get("type").asText();
        return "%s–%s %s"
                .formatted(
                        time(step, "start").toLocalTime(),
                        time(step, "end").toLocalTime(),
                        type.equals("post") ? "Gate " + Gates.gate(step.get("element")) : type);
    }

    /** The steps in a text, each as {@link #line} gives it. */
    private static List<String> read(String text) {
        return Pattern.compile(
                        "(\\d\\d:\\d\\d–\\d\\d:\\d\\d) +(?:(?:Inspect|Stay at) (Gate \\d)|(Break)|Move|Leave|Return)")
                .matcher(text)
                .results()
                .map(found -> found.group(1) + " "
                        + (found.group(2) != null ? found.group(2) : found.group(3) != null ? "break" : "move"))
                .toList();
    }
}
