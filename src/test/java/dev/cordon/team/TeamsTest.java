package dev.cordon.team;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TeamsTest {
    @Inject
    Users users;

    private static JsonNode invite(User owner, String role) {
        return owner.api().post("/teams/" + owner.team() + "/invitations", "{\"role\": \"" + role + "\"}", 201);
    }

    private static Response join(User user, JsonNode invitation) {
        return user.api().send("POST", "/teams/join", "{\"url\": " + invitation.get("url") + "}");
    }

    private static String member(User owner, User user) {
        return "/teams/" + owner.team() + "/members/" + user.id();
    }

    @Test
    void anInvitationWorksOnceAndNotAfterItExpiresOrIsRevoked() {
        User owner = users.create();
        JsonNode invitation = invite(owner, "editor");
        assertThat(Api.problem(join(owner, invitation), 409)).contains("already");
        assertThat(Api.body(join(users.create(), invitation), 200).get("role").asText())
                .isEqualTo("editor");

        User late = users.create();
        Api.problem(join(late, invitation), 404);
        JsonNode expired = invite(owner, "viewer");
        users.sql(
                "update invitation set expires_at = now() where id = cast(?1 as uuid)",
                expired.get("id").asText());
        Api.problem(join(late, expired), 404);
        JsonNode revoked = invite(owner, "viewer");
        owner.api()
                .request()
                .delete("/teams/" + owner.team() + "/invitations/"
                        + revoked.get("id").asText())
                .then()
                .statusCode(204);
        Api.problem(join(late, revoked), 404);
        assertThat(late.api().all("/teams")).hasSize(1);
    }

    @Test
    void aRemovedMemberLosesTheTeamAtOnceWithTheLinksThatTheyMade() {
        User owner = users.create();
        User leaver = users.joining(owner, Role.OWNER);
        String result = "/results/" + owner.api().solve(Api.NETWORK, Api.GAME);
        Visitor session = Visitor.signIn(leaver);
        String shared = URI.create(leaver.api()
                        .post(result + "/shares", "{}", 201)
                        .get("url")
                        .asText())
                .getPath();
        JsonNode invitation = invite(leaver, "owner");
        session.get(shared).then().statusCode(200);
        Api.body(owner.api().send("PATCH", member(owner, leaver), "{\"role\": \"viewer\"}"), 200);
        session.get(shared).then().statusCode(404);
        session.get(result).then().statusCode(200);

        owner.api().request().delete(member(owner, leaver)).then().statusCode(204);
        session.get(result).then().statusCode(404);
        session.get(shared).then().statusCode(404);
        session.get("/").then().header("Location", "/teams");
        session.get("/teams").then().statusCode(200);
        Api.problem(leaver.api().request().get(result), 404);
        Api.problem(join(leaver, invitation), 404);
        assertThat(leaver.api().all("/networks")).isEmpty();
    }

    @Test
    void theLastOwnerStaysEvenWhenTwoStepDownAtOnce() {
        User owner = users.create();
        assertThat(Api.problem(owner.api().request().delete(member(owner, owner)), 409))
                .contains("last owner");
        User second = users.joining(owner, Role.OWNER);

        List<CompletableFuture<Integer>> both = List.of(owner, second).stream()
                .map(user -> CompletableFuture.supplyAsync(
                        () -> user.api()
                                .send("PATCH", member(owner, user), "{\"role\": \"viewer\"}")
                                .statusCode(),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(both).map(CompletableFuture::join).containsExactlyInAnyOrder(200, 409);
    }

    @Test
    void aScenarioTakesItsNetworkToAnotherTeamAndTheLogTellsOfIt() {
        User owner = users.create();
        Api api = owner.api();
        String scenario = api.scenario(api.network(Api.NETWORK), Api.GAME);
        api.post("/results/" + api.run(scenario) + "/draws", "{}", 200);
        String other =
                api.post("/teams", "{\"name\": \"Other\"}", 201).get("id").asText();
        JsonNode copy = api.post("/scenarios/" + scenario + "/copies", "{\"team\": \"" + other + "\"}", 201);

        assertThat(api.all("/teams/" + owner.team() + "/activity"))
                .map(line ->
                        line.get("action").asText() + " " + line.get("kind").asText())
                .contains("created network", "ran scenario", "drew from result", "copied to another team scenario");
        assertThat(api.all("/teams/" + owner.team() + "/activity?q=DREW")).hasSize(1);
        api.request().delete("/teams/" + owner.team()).then().statusCode(204);
        assertThat(api.get("/results/" + api.run(copy.get("id").asText()))
                        .get("value")
                        .asDouble())
                .isEqualTo(22);
        assertThat(api.all("/networks")).hasSize(1);
    }

    @Test
    void theSecondEditorIsToldAndKeepsTheirInput() {
        User owner = users.create();
        String scenario = "/scenarios/" + owner.api().scenario(owner.api().network(Api.NETWORK), Api.GAME);
        Visitor second = Visitor.signIn(users.joining(owner, Role.EDITOR));
        Map<String, String> form = new HashMap<>(Map.of(
                "revision", "1",
                "name", "Second thoughts",
                "family.type", "paths",
                "family.sources", "s",
                "family.targets", "t",
                "question.type", "cheapest"));
        Api.body(owner.api().send("PUT", scenario, Api.GAME), 200);

        Response told = second.post(scenario + "/edit", form);
        assertThat(told.statusCode()).isEqualTo(409);
        assertThat(told.asString())
                .contains(owner.email() + " changed this scenario", "Second thoughts", "name=\"revision\" value=\"2\"");
        assertThat(owner.api().get(scenario).get("name").asText()).isEqualTo("Night shift");
    }
}
