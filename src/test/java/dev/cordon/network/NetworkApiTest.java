package dev.cordon.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NetworkApiTest {
    private static final String ONE_LINK = """
            {"links": [{"id": "e1", "from": "s", "to": "t", "columns": {"capacity": 1, "cost": 1, "inspectionCost": 50}}]}""";

    @Inject
    Users users;

    @Test
    void anEditMakesANewVersionAndOldResultsKeepTheirs() {
        Api api = users.create().api();
        String network = api.network(Api.NETWORK);
        String scenario = api.scenario(network, Api.GAME);
        String before = api.run(scenario);

        JsonNode edited = Api.body(api.send("PUT", "/networks/" + network + "/document?base=1", ONE_LINK), 200);
        assertThat(edited.get("version").asInt()).isEqualTo(2);
        assertThat(api.get("/results/" + api.run(scenario)).get("value").asDouble())
                .isEqualTo(9);
        assertThat(api.get("/results/" + before).get("value").asDouble()).isEqualTo(22);
        assertThat(api.get("/networks/" + network + "/document?version=1").get("links"))
                .hasSize(4);
        assertThat(Api.problem(api.send("PUT", "/networks/" + network + "/document?base=1", Api.NETWORK), 409))
                .contains("saved version 2");
        assertThat(api.all("/networks/" + network + "/versions")).hasSize(2);
    }

    @Test
    void networksAreRenamedCopiedSearchedAndDeleted() {
        Api api = users.create().api();
        String network = api.network(Api.NETWORK);
        String result = api.run(api.scenario(network, Api.GAME));
        Api.body(api.send("PATCH", "/networks/" + network, "{\"name\": \"Ärmel 100%\"}"), 200);
        String copy = api.post("/networks/" + network + "/copies", "{\"name\": \"Other\"}", 201)
                .get("id")
                .asText();

        for (String text : List.of("ärMEL", "%")) {
            assertThat(Api.body(api.request().queryParam("q", text).get("/networks"), 200)
                            .findValuesAsText("id"))
                    .containsExactly(network);
        }
        api.request().delete("/networks/" + network).then().statusCode(204);
        Api.problem(api.request().get("/results/" + result), 404);
        assertThat(api.all("/scenarios")).isEmpty();
        assertThat(api.get("/networks/" + copy + "/document").get("links")).hasSize(4);
    }

    @Test
    void badRequestsAreProblemsThatNameTheFix() {
        Api api = users.create().api();
        String network = api.network(Api.NETWORK);
        assertThat(Api.problem(api.request().get("/networks?limit=1001"), 400)).contains("limit", "1000");
        assertThat(Api.problem(api.request().get("/networks?offset=x"), 400)).contains("offset");
        assertThat(Api.problem(api.request().get("/networks/not-an-id"), 404)).contains("id");
        assertThat(Api.problem(api.request().get("/nothing"), 404)).contains("address");
        assertThat(Api.problem(api.request().put("/networks"), 405)).contains("method");
        assertThat(Api.problem(api.request().contentType("text/plain").body("x").post("/networks"), 415))
                .contains("application/json");
        assertThat(Api.problem(api.send("PATCH", "/networks/" + network, "{\"name\": "), 400))
                .contains("line 1");
        assertThat(Api.problem(api.send("PATCH", "/networks/" + network, "{\"nmae\": \"x\"}"), 422))
                .contains("nmae", "name");
        assertThat(Api.problem(api.send("PATCH", "/networks/" + network, "{\"name\": [1]}"), 422))
                .contains("name", "text");
        assertThat(Api.problem(api.send("PATCH", "/networks/" + network, "{\"name\": \"a\\u0000\"}"), 422))
                .contains("NUL");
        assertThat(Api.problem(api.send("POST", "/networks", "{\"links\": [{\"from\": \"a\"}]}"), 422))
                .contains("to");
    }

    @Test
    void pagesRenameCopyAndSayWhatADeletionTakesAlong() {
        User user = users.create();
        String network = user.api().network(Api.NETWORK);
        String scenario = user.api().scenario(network, Api.GAME);
        user.api().run(scenario);
        Visitor visitor = Visitor.signIn(user);

        for (String path : List.of("/networks/" + network, "/scenarios/" + scenario)) {
            assertThat(visitor.post(path + "/rename", Map.of("name", " ")).asString())
                    .contains("The name is empty");
            visitor.post(path + "/rename", Map.of("name", "<b>Bold</b>")).then().statusCode(303);
            String copy = visitor.post(
                            path + "/copy", Map.of("team", user.team().toString()))
                    .header("Location");
            assertThat(visitor.get(copy).asString()).contains("Copy of &lt;b&gt;Bold&lt;/b&gt;");
        }
        assertThat(visitor.get("/networks/" + network + "/delete").asString())
                .contains("2 scenarios, 1 result and 1 job");
        assertThat(visitor.get("/networks?q=copy").asString()).contains("1 network");
    }
}
