package dev.cordon.roster;

import static org.awaitility.Awaitility.await;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Downloads;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Eight gates in a row between the outside and a town, seven minutes apart. Whoever comes in passes one, so k crews catch k in 8, and the way
 * between two gates can be told from their numbers.
 */
final class Gates {
    static final int COUNT = 8;
    static final int MINUTES_APART = 7;

    /** Far enough ahead that no shift has begun. */
    static final int YEAR = 2200;

    final Api api;
    final String network;
    private final Map<Integer, String> results = new HashMap<>();

    Gates(Api api) {
        this.api = api;
        ObjectNode document = Api.json("{\"name\": \"Gates\"}");
        for (int gate = 1; gate <= COUNT; gate++) {
            document.withArray("nodes")
                    .addObject()
                    .put("id", "g" + gate)
                    .put("label", "Gate " + gate)
                    .put("x", 10 + 0.02 * gate)
                    .put("y", 60.01)
                    .putObject("columns")
                    .put("post", 1);
            link(document, "outside", "g" + gate, 500);
            link(document, "g" + gate, "town", 500);
            if (gate > 1) {
                link(document, "g" + (gate - 1), "g" + gate, MINUTES_APART).put("twoWay", true);
            }
        }
        document.withArray("nodes")
                .addObject()
                .put("id", "outside")
                .put("x", 10.09)
                .put("y", 60.04);
        document.withArray("nodes")
                .addObject()
                .put("id", "town")
                .put("x", 10.09)
                .put("y", 59.98);
        network = api.network(document);
    }

    private static ObjectNode link(ObjectNode document, String from, String to, int minutes) {
        ObjectNode link =
                document.withArray("links").addObject().put("from", from).put("to", to);
        link.putObject("columns").put("minutes", minutes);
        return link;
    }

    String scenario(int crews) {
        return api.scenario(network, """
                {"name": "Town watch", "family": {"type": "paths", "sources": ["outside"], "targets": ["town"]},
                 "question": {"type": "crews", "crews": %d}, "nodes": {"inspectionCost": {"column": "post"}}}""".formatted(crews));
    }

    String result(int crews) {
        return results.computeIfAbsent(crews, count -> api.run(scenario(count)));
    }

    static int gate(JsonNode element) {
        return Integer.parseInt(element.asText().substring("node:g".length()));
    }

    static ObjectNode request(LocalDate from, int days, ObjectNode... rows) {
        ObjectNode request = Api.json("{\"timeZone\": \"Europe/Helsinki\"}")
                .put("from", from.toString())
                .put("to", from.plusDays(days - 1L).toString());
        request.putArray("rows").addAll(List.of(rows));
        return request;
    }

    /** A row whose plan is for so many crews. */
    ObjectNode row(String name, String start, String end, int planned, String... crews) {
        ObjectNode row = Api.json("{}")
                .put("name", name)
                .put("start", start)
                .put("end", end)
                .put("result", result(planned));
        Stream.of(crews).forEach(row.putArray("crews")::add);
        return row;
    }

    /** Returns the roster's path. */
    String draw(ObjectNode request) {
        return "/rosters/" + api.post("/rosters", request, 201).get("id").asText();
    }

    /** Records an absence, and waits until no shift is pending. */
    void absent(String roster, String crew, LocalDate from, LocalDate to) {
        api.post(
                roster + "/absences",
                Api.json("{\"reason\": \"Van <broke> down\"}")
                        .put("crew", crew)
                        .put("from", from.toString())
                        .put("to", to.toString()),
                202);
        settled(roster);
    }

    void settled(String roster) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(2))
                .until(() -> api.get(roster).get("pending").asInt() == 0);
    }

    static OffsetDateTime time(JsonNode item, String field) {
        return OffsetDateTime.parse(item.get(field).asText());
    }

    List<VEvent> events(String path) {
        return Biweekly.parse(new String(Downloads.bytes(api.request().get(path)), StandardCharsets.UTF_8))
                .first()
                .getEvents();
    }
}
