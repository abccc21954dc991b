package dev.cordon.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResultMapTest {
    @Inject
    Users users;

    private Api api;
    private Visitor visitor;

    @BeforeEach
    void signIn() {
        Users.User user = users.create();
        api = user.api();
        visitor = Visitor.signIn(user);
    }

    private JsonNode map(String result, String query) {
        return Api.body(visitor.get("/results/" + result + "/map" + query), 200);
    }

    /** One field of each value that has it, by the id of its link. */
    private static Map<String, Double> onLinks(JsonNode map, String field) {
        Map<Integer, String> ids = new HashMap<>();
        for (int at = 0; at < map.at("/links/id").size(); at++) {
            ids.put(
                    map.at("/links/element/" + at).asInt(),
                    map.at("/links/id/" + at).asText());
        }
        Map<String, Double> values = new HashMap<>();
        for (JsonNode value : map.get("values")) {
            if (ids.containsKey(value.get("element").asInt())
                    && value.get(field).asDouble() > 0) {
                values.put(
                        ids.get(value.get("element").asInt()), value.get(field).asDouble());
            }
        }
        return values;
    }

    @Test
    void aComparisonMatchesElementsByIdAndCountsThoseThatAreGone() {
        String before = api.solve(Api.NETWORK, Api.GAME);
        String after = api.solve("""
                {"name": "Later", "links": [
                  {"id": "new", "from": "t", "to": "b"},
                  {"id": "e4", "from": "s", "to": "t", "columns": {"capacity": 5, "cost": 2, "inspectionCost": 2}}]}""", Api.GAME);
        JsonNode map = map(after, "?against=" + before);
        assertThat(onLinks(map, "marginal")).isEqualTo(Map.of("e4", 0.8));
        assertThat(onLinks(map, "before")).isEqualTo(Map.of("e4", 0.3));
        assertThat(map.get("notes").toString()).contains("also inspects 1 place that this network does not have");
    }

    @Test
    void anotherTeamsResultIsNotFoundOnEitherSide() {
        String own = api.solve(Api.NETWORK, Api.GAME);
        String foreign = users.create().api().solve(Api.NETWORK, Api.GAME);
        for (String path : List.of(foreign + "/map", own + "/map?against=" + foreign, own + "/map?element=7")) {
            assertThat(visitor.get("/results/" + path).statusCode()).as(path).isEqualTo(404);
        }
    }

    @Test
    void ofTwoEquallyGoodLinksOneIsInspectedAndTheOtherCritical() {
        String result = api.solve("""
                {"name": "In line", "links": [{"from": "s", "to": "a"}, {"from": "a", "to": "t"}]}""", """
                {"family": {"type": "paths", "sources": ["s"], "targets": ["t"]}, "links": {"cost": 1, "inspectionCost": 3},
                 "question": {"type": "equilibrium", "routerValue": 10, "interdictorValue": 1}}""");
        JsonNode map = map(result, "");
        assertThat(onLinks(map, "marginal")).hasSize(1).containsValue(0.8);
        assertThat(map.at("/marks/critical")).hasSize(1).doesNotContain(map.at("/values/0/element"));
    }

    @Test
    void chainsCarryTheirFlowAlongTheDiagramAndSetsDownTheirColumn() {
        String network = api.network("""
                {"name": "Steps", "sets": [{"id": "all", "members": ["c", "a", "b"]}],
                 "links": [{"id": "ab", "from": "a", "to": "b"}, {"id": "bc", "from": "b", "to": "c"},
                           {"id": "implied", "from": "a", "to": "c"}]}""");
        String scenario = """
                {"family": {"type": "%s"}, "nodes": {"cost": 1, "inspectionCost": 4},
                 "question": {"type": "equilibrium", "routerValue": 10, "interdictorValue": 1}}""";
        JsonNode chains = map(api.run(api.scenario(network, scenario.formatted("chains"))), "");
        assertThat(chains.at("/links/id")).hasSize(2);
        assertThat(onLinks(chains, "flow")).isEqualTo(Map.of("ab", 4.0, "bc", 4.0));
        assertThat(Api.body(visitor.get("/networks/" + network + "/map"), 200)
                        .get("kind")
                        .asText())
                .isEqualTo("hasse");
        JsonNode sets = map(api.run(api.scenario(network, scenario.formatted("sets"))), "");
        assertThat(sets.at("/sets/0/flow").asDouble()).isCloseTo(4, within(1e-6));
    }
}
