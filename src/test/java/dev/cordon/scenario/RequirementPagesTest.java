package dev.cordon.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RequirementPagesTest {
    /** Four chains through one middle node, of which three determine the fourth. */
    private static final String ORDER = """
            {"links": [{"from": "=a", "to": "m>n"}, {"from": "b, c", "to": "m>n"},
                       {"from": "m>n", "to": "y"}, {"from": "m>n", "to": "z"}]}""";

    private static final String RATES = """
            {"family": {"type": "chains"}, "question": {"type": "decomposition"}, "nodes": {"marginal": 0.2}}""";

    @Inject
    Users users;

    private static Response upload(Visitor visitor, String path, byte[] bytes) {
        return visitor.request()
                .multiPart("csrf-token", visitor.csrfToken())
                .multiPart("file", "table.csv", bytes)
                .post(path);
    }

    @Test
    void theBasisIsFilledInAsAFileInWhicheverWayASpreadsheetSavesIt() {
        User user = users.create();
        String id = user.api().scenario(user.api().network(ORDER), RATES);
        String path = "/scenarios/" + id + "/requirements.csv";
        Visitor visitor = Visitor.signIn(user);
        String blank = visitor.get(path).asString();
        assertThat(blank.lines()).hasSize(4).noneMatch(line -> line.matches("\"?=.*"));
        List<JsonNode> basis = user.api().all("/scenarios/" + id + "/basis");

        assertThat(upload(visitor, path, blank.getBytes(StandardCharsets.UTF_8)).asString())
                .contains("no filled-in row");
        for (byte[] saved : List.of(
                blank.replaceAll("(?m)^(.*),$", "0.5,a note,$1")
                        .replace("nodes,value", "Value,note,Nodes")
                        .getBytes(StandardCharsets.UTF_8),
                blank.replace(",\r\n", ",0.5\r\n").getBytes(StandardCharsets.UTF_8),
                blank.replace(",\r\n", ";0,5\r\n").replace("nodes,", "nodes;").getBytes(StandardCharsets.UTF_16LE))) {
            assertThat(upload(visitor, path, saved).statusCode()).isEqualTo(303);
            JsonNode table = user.api().get("/scenarios/" + id).at("/question/requirements");
            assertThat(table.findValues("nodes"))
                    .isEqualTo(basis.stream().map(row -> row.get("nodes")).toList());
            assertThat(table.findValuesAsText("value")).containsOnly("0.5");
        }
        assertThat(user.api()
                        .get("/results/" + user.api().run(id))
                        .get("outcome")
                        .asText())
                .isEqualTo("solved");
        assertThat(upload(visitor, path, blank.replace(",\r\n", ",half\r\n").getBytes(StandardCharsets.UTF_8))
                        .asString())
                .contains("table.csv, row 2", "half");
    }

    @Test
    void aTableThatLeavesAChainOpenIsRefusedAndKeptAsTyped() {
        User user = users.create();
        Api api = user.api();
        String path = "/scenarios/" + api.scenario(api.network(ORDER), RATES) + "/requirements";
        Visitor visitor = Visitor.signIn(user);
        assertThat(visitor.get(path).asString()).contains("Chance of row 5").doesNotContain("Chance of row 6");

        Response refused = visitor.post(path, Map.of("nodes", "=a > \"m>n\" > y", "value", "0,45"));
        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.asString()).contains("value=\"0,45\"", "b, c");
    }
}
