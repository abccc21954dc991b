package dev.cordon.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ScenarioApiTest {
    private static final String NETWORK = """
            {"nodes": [{"id": "island"}], "links": [
              {"id": "e1", "from": "s", "to": "t", "columns": {"capacity": 4, "cost": 3, "inspectionCost": 6,
                                                              "load": "12 t", "drop": -2, "flat": 0}},
              {"id": "e2", "from": "s", "to": "t", "columns": {"flat": 0, "cost": 20}}]}""";

    /** A change to a good scenario, then words that its refusal must hold. */
    private static final String[][] REFUSED = {
        {"'family': {'type': 'paths', 'sources': ['x'], 'targets': ['t']}", "source \"x\"", "not a node"},
        {"'family': {'type': 'paths', 'sources': ['s', 't'], 'targets': ['t']}", "\"t\"", "source", "target"},
        {"'family': {'type': 'paths', 'sources': ['s'], 'targets': ['island']}", "island"},
        {"'family': {'type': 'paths', 'sources': [], 'targets': ['t']}", "No source"},
        {"'family': {'type': 'paths', 'sources': 's', 'targets': ['t']}", "family.sources", "list"},
        {"'family': {'type': 'trails'}", "family.type", "paths, chains"},
        {"'family': {'type': 'arborescences', 'root': 's'}", "island"},
        {"'family': {'type': 'joins', 'terminals': ['s']}", "odd"},
        {"'family': {'type': 'cuts'}", "island"},
        {"'family': {'type': 'sets'}", "set"},
        {"'links': {'cost': -1}", "cost", "-1", "negative"},
        {"'links': {'cost': 'cheap'}", "links.cost", "cheap", "number"},
        {"'links': {'cost': {'column': 'drop'}}", "link \"e1\"", "drop", "-2"},
        {"'links': {'capacity': {'column': 'load'}}", "link \"e1\"", "12 t", "not a number"},
        {"'links': {'cost': {'column': 'toll'}}", "no column \"toll\"", "capacity, cost"},
        {"'links': {'costs': 1}", "links.costs", "inspectionCost"},
        {"'links': {'marginal': 1.5}, 'question': {'type': 'decomposition'}", "marginal", "1.5", "0 to 1"},
        {"'overrides': {'link:e9': {'cost': 1}}", "link:e9"},
        {"'overrides': {'link:e1': {'cost': -1}}", "link \"e1\"", "negative"},
        {"'question': {'type': 'deterrence', 'gain': 10, 'penalty': 5}", "penalty 5", "gain 10"},
        {"'question': {'type': 'deterrence', 'gain': 10}", "question.penalty", "missing"},
        {"'question': {'type': 'equilibrium', 'routerValue': 0, 'interdictorValue': 1}", "routerValue", "above 0"},
        {"'method': 'exact'", "exact", "intervals"},
    };

    @Inject
    Users users;

    private static ObjectNode changed(String network, String change) {
        return Api.json(Api.GAME).put("network", network).setAll(Api.json("{" + change.replace('\'', '"') + "}"));
    }

    @Test
    void badInputIsRefusedOnSavingByName() {
        Api api = users.create().api();
        String network = api.network(NETWORK);
        for (String[] refused : REFUSED) {
            String detail = Api.problem(api.send("POST", "/scenarios", changed(network, refused[0])), 422);
            for (int word = 1; word < refused.length; word++) {
                assertThat(detail).as(refused[0]).contains(refused[word]);
            }
        }
        assertThat(api.all("/scenarios")).isEmpty();
    }

    @Test
    void whatIsOddButUsableDrawsAWarning() {
        Api api = users.create().api();
        JsonNode saved = api.post(
                "/scenarios",
                changed(
                        api.network(NETWORK),
                        "'family': {'type': 'paths', 'sources': ['s'], 'targets': ['t', 'island']},"
                                + " 'links': {'cost': {'column': 'flat'}}"),
                201);
        assertThat(saved.get("warnings").toString()).contains("island", "flat", "Nothing can be inspected");
    }

    @Test
    void anOverrideReplacesEvenACellThatIsNoNumberAndFactorsAreDecimal() {
        Api api = users.create().api();
        String network = api.network(NETWORK);
        String scenario = api.scenario(
                network,
                changed(
                        network,
                        "'question': {'type': 'cheapest'}, 'overrides': {'link:e1': {'capacity': null}}, 'links':"
                                + " {'capacity': {'column': 'load'}, 'cost': {'column': 'cost', 'times': 0.1}}"));
        assertThat(api.get("/results/" + api.run(scenario)).get("value").asDouble())
                .isEqualTo(0.3);
    }

    @Test
    void aScenarioCanBeSentBackAsItCameButNotOverALaterEdit() {
        Api api = users.create().api();
        String path = "/scenarios/" + api.scenario(api.network(Api.NETWORK), Api.GAME);
        ObjectNode first = Api.json(api.get(path));
        first.withObjectProperty("question").put("routerValue", 12);

        Api.body(api.send("PUT", path, first), 200);
        assertThat(api.get(path).at("/question/routerValue").asInt()).isEqualTo(12);
        assertThat(Api.problem(api.send("PUT", path, first), 409)).contains("changed this scenario");
    }
}
