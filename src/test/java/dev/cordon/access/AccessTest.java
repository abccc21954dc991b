package dev.cordon.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.account.Accounts;
import dev.cordon.account.ApiTokens;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessTest {
    @Inject
    Users users;

    @Inject
    Accounts accounts;

    @Inject
    ApiTokens tokens;

    @Test
    void aTokenWorksUntilItIsRevokedAndOnlyHashesAreStored() {
        User user = users.create();
        Api api = Api.signIn(Users.address(), user.email(), Users.PASSWORD);
        JsonNode newest = api.get("/tokens").at("/items/0");
        assertThat(tokens.of(user.id())).noneMatch(token -> api.token().contains(token.secretHash));
        assertThat(accounts.findById(user.id()).passwordHash).startsWith("$2");

        api.request().delete("/tokens/" + newest.get("id").asText()).then().statusCode(204);
        assertThat(Api.problem(api.request().get("/networks"), 401)).contains("revoked");
        assertThat(user.api().get("/tokens").get("total").asInt()).isEqualTo(1);
    }

    @Test
    void aWrongPasswordLooksLikeAnUnknownEmail() {
        User user = users.create();
        Response wrong = user.api()
                .anonymous()
                .contentType("application/json")
                .auth()
                .preemptive()
                .basic(user.email(), "wrong")
                .post("/tokens");
        Response unknown = user.api()
                .anonymous()
                .contentType("application/json")
                .auth()
                .preemptive()
                .basic("nobody@example.org", "wrong")
                .post("/tokens");
        assertThat(Api.problem(wrong, 401)).isEqualTo(Api.problem(unknown, 401));
        assertThat(wrong.header("WWW-Authenticate")).startsWith("Basic ");
    }

    @Test
    void theApiIgnoresTheCookieAndPagesIgnoreTheToken() {
        User user = users.create();
        Visitor.signIn(user).get("/api/v1/networks").then().statusCode(401);
        new Visitor(Users.address())
                .request()
                .header("Authorization", "Bearer " + user.api().token())
                .get("/networks")
                .then()
                .statusCode(303)
                .header("Location", "/login?next=%2Fnetworks");
    }

    @Test
    void nothingChangesWithoutTheCsrfTokenWhateverTheBodyIs() {
        User user = users.create();
        Visitor visitor = Visitor.signIn(user);
        String path = "/networks/" + user.api().network(Api.NETWORK) + "/delete";
        String foreign = Visitor.signIn(users.create()).csrfToken();

        visitor.request().post(path).then().statusCode(403);
        visitor.request().formParam("csrf-token", foreign).post(path).then().statusCode(403);
        visitor.request().multiPart("csrf-token", foreign).post(path).then().statusCode(403);
        visitor.request().contentType("text/plain").body("x").post(path).then().statusCode(403);
        assertThat(user.api().get("/networks").get("total").asInt()).isEqualTo(1);

        visitor.post(path, Map.of()).then().statusCode(303);
        assertThat(user.api().get("/networks").get("total").asInt()).isZero();
    }

    @Test
    void signingInLeadsOnlyToThisServerAndSigningOutEndsTheSession() {
        User user = users.create();
        for (Map.Entry<String, String> next : Map.of(
                        "/jobs?q=a",
                        "/jobs?q=a",
                        "//example.org",
                        "/",
                        "/\\example.org",
                        "/",
                        "https://example.org",
                        "/")
                .entrySet()) {
            Visitor visitor = new Visitor(Users.address());
            visitor.get("/login");
            Response signedIn = visitor.post(
                    "/login", Map.of("email", user.email(), "password", Users.PASSWORD, "next", next.getKey()));
            assertThat(signedIn.header("Location")).isEqualTo(next.getValue());
            assertThat(signedIn.header("Set-Cookie"))
                    .containsIgnoringCase("HttpOnly")
                    .contains("SameSite=Lax");

            visitor.get("/jobs").then().statusCode(200);
            visitor.post("/logout", Map.of()).then().statusCode(303);
            new Visitor(Users.address())
                    .request()
                    .cookies(signedIn.cookies())
                    .get("/jobs")
                    .then()
                    .statusCode(303);
        }
    }

    @Test
    void anExpiredLoginShowsInsideAnHtmxSwap() {
        users.create();
        Visitor stranger = new Visitor(Users.address());
        stranger.request().header("HX-Request", "true").get("/jobs").then().header("HX-Refresh", "true");
        Response posted = stranger.request().header("HX-Request", "true").post("/scenarios/suggestion");
        assertThat(posted.header("HX-Retarget")).isEqualTo("#alerts");
        assertThat(posted.asString()).contains("login has expired").doesNotContain("<html");
    }

    @Test
    void theSetupFormMakesNoSecondAccount() {
        users.create();
        Visitor visitor = new Visitor(Users.address());
        visitor.get("/login");
        visitor.post("/setup", Map.of("email", "late@example.org", "password", Users.PASSWORD))
                .then()
                .header("Location", "/login");
        assertThat(accounts.withEmail("late@example.org")).isEmpty();
    }
}
