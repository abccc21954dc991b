package dev.cordon.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AnalysisApiTest {
    @Inject
    Users users;

    private static JsonNode check(Api api, String result, String... elements) {
        return api.post(result + "/route-checks", "{\"elements\": [\"" + String.join("\", \"", elements) + "\"]}", 200);
    }

    @Test
    void aCheckedRouteIsCaughtAsOftenAsTheListedSetsMeetIt() {
        Api api = users.create().api();
        String result = "/results/" + api.solve(Api.NETWORK, Api.GAME);
        List<JsonNode> sets = api.all(result + "/sets");

        JsonNode detour = check(api, result, "s", "link:e3");
        assertThat(detour.get("elements"))
                .map(JsonNode::asText)
                .containsExactly("node:s", "link:e1", "node:a", "link:e3", "node:t");
        double met = sets.stream()
                .filter(set -> set.toString().matches(".*link:e[13].*"))
                .mapToDouble(set -> set.get("probability").asDouble())
                .sum();
        assertThat(detour.get("hitProbability").asDouble()).isCloseTo(met, within(1e-12));
        assertThat(detour.get("expectedGain").asDouble()).isCloseTo(10 * (1 - met) - 5, within(1e-12));
        assertThat(detour.get("notes")).isEmpty();

        assertThat(check(api, result, "s", "a", "t").get("notes").toString()).contains("already full");
        assertThat(check(api, result, "s", "a").get("notes").toString()).contains("not a whole route");
        assertThat(Api.problem(api.send("POST", result + "/route-checks", "{\"elements\": [\"t\", \"s\"]}"), 422))
                .contains("No way leads from t to s");
        assertThat(Api.problem(api.send("POST", result + "/route-checks", "{\"elements\": [\"x\"]}"), 422))
                .contains("\"x\" is not in the network");
    }

    @Test
    void aTwoWayLinkIsEnteredFromTheNearerEndAndAnEndPointIsNoWayThrough() {
        Api api = users.create().api();
        String result = "/results/" + api.solve("""
                        {"nodes": [{"id": "zone", "through": false}],
                         "links": [{"from": "s", "to": "a"}, {"id": "bridge", "from": "b", "to": "a", "twoWay": true},
                                   {"from": "b", "to": "t"}, {"from": "s", "to": "zone"}, {"from": "zone", "to": "t"}]}""", """
                        {"family": {"type": "paths", "sources": ["s"], "targets": ["t"]},
                         "question": {"type": "cheapest"}, "links": {"cost": 1}}""");

        assertThat(check(api, result, "s", "link:bridge", "t").get("cost").asDouble())
                .isEqualTo(3);
        assertThat(check(api, result, "s", "zone", "t").get("notes").toString()).contains("no route may pass zone");
    }

    @Test
    void checkpointsAndIntervalsAgreeWithTheListedSets() {
        Api api = users.create().api();
        String result = "/results/" + api.solve(Api.NETWORK, Api.GAME);
        double[] sizes = new double[3];
        api.all(result + "/sets")
                .forEach(set -> sizes[set.get("elements").size()] +=
                        set.get("probability").asDouble());

        JsonNode checkpoints = api.get(result + "/checkpoints");
        assertThat(checkpoints.get("mean").asDouble()).isCloseTo(0.8, within(1e-12));
        for (int size = 0; size < sizes.length; size++) {
            assertThat(checkpoints.get("distribution").path(size).asDouble()).isCloseTo(sizes[size], within(1e-12));
        }
        assertThat(api.get(result + "/intervals").findValuesAsText("element")).containsExactly("link:e1", "link:e4");
    }

    @Test
    void aComparisonShowsOnlyWhatChanged() {
        Api api = users.create().api();
        String network = api.network(Api.NETWORK);
        ObjectNode closed = Api.json(Api.GAME);
        closed.withObjectProperty("overrides").putObject("link:e4").put("capacity", 0);
        String first = api.run(api.scenario(network, Api.GAME));
        JsonNode comparison =
                api.get("/results/" + first + "/comparison?with=" + api.run(api.scenario(network, closed)));

        assertThat(comparison.get("inputs").toString())
                .isEqualTo("[{\"input\":\"Exceptions\",\"first\":\"\",\"second\":\"s → t (link e4): closed\"}]");
        assertThat(comparison.get("elements").findValuesAsText("element")).containsExactly("link:e4");
        assertThat(comparison.at("/second/value").asDouble()).isEqualTo(19);
    }
}
