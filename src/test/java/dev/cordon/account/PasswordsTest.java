package dev.cordon.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.platform.Secrets;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PasswordsTest {
    private static final String NEW = "another long password";

    @Inject
    Users users;

    private static Response token(User user, String password) {
        return user.api()
                .anonymous()
                .contentType("application/json")
                .auth()
                .preemptive()
                .basic(user.email(), password)
                .post("/tokens");
    }

    @Test
    void repeatedFailuresSlowDownTheFormAndTheTokenRouteAlike() {
        User user = users.create();
        String key = Secrets.hash(user.email());
        for (int failure = 0; failure < 4; failure++) {
            Api.problem(token(user, "wrong"), 401);
        }
        Visitor visitor = new Visitor(Users.address());
        visitor.get("/login");
        visitor.post("/login", Map.of("email", user.email().toUpperCase(Locale.ROOT), "password", "wrong"))
                .then()
                .statusCode(401);
        // Holds the clock, so that a slow machine does not outwait the pause.
        users.sql("update login_failure set last_at = now() + interval '1 hour' where email_hash = ?1", key);

        assertThat(Api.problem(token(user, Users.PASSWORD), 429)).contains("Wait");
        visitor.post("/login", Map.of("email", user.email(), "password", Users.PASSWORD))
                .then()
                .statusCode(429);
        users.sql("update login_failure set last_at = now() - interval '6 seconds' where email_hash = ?1", key);
        Api.body(token(user, Users.PASSWORD), 200);
        Api.problem(token(user, "wrong"), 401);
    }

    @Test
    void changingThePasswordSignsOutTheOtherBrowsers() {
        User user = users.create();
        Visitor here = Visitor.signIn(user);
        Visitor elsewhere = Visitor.signIn(user);
        assertThat(here.post("/account/password", Map.of("current", "wrong", "password", NEW))
                        .asString())
                .contains("current password is wrong");

        here.post("/account/password", Map.of("current", Users.PASSWORD, "password", NEW))
                .then()
                .statusCode(303);
        here.get("/jobs").then().statusCode(200);
        elsewhere.get("/jobs").then().statusCode(303);
        Api.problem(token(user, Users.PASSWORD), 401);
        Api.body(token(user, NEW), 200);
    }

    @Test
    void theAdministratorsResetLinkSetsAPasswordOnce() {
        User user = users.create();
        User administrator = users.create();
        users.sql("update account set administrator = true where email = ?1", administrator.email());
        String link = URI.create(administrator
                        .api()
                        .post("/accounts/" + user.id() + "/reset-links", "", 201)
                        .get("url")
                        .asText())
                .getPath();
        assertThat(Visitor.signIn(administrator)
                        .get("/accounts?q=" + user.email().substring(0, 13))
                        .asString())
                .contains(user.email(), "1 account");

        Visitor visitor = new Visitor(Users.address());
        assertThat(visitor.get(link).asString()).contains(user.email());
        assertThat(visitor.post(link, Map.of("password", "short")).asString()).contains("too short");
        visitor.post(link, Map.of("password", NEW)).then().statusCode(303);
        visitor.get(link).then().statusCode(404);
        Api.problem(user.api().request().get("/teams"), 401);
        assertThat(Api.signIn(Users.address(), user.email(), NEW)
                        .get("/teams/" + user.team() + "/activity")
                        .toString())
                .contains("made a reset link for");
    }

    @Test
    void everyCharacterOfALongPasswordCounts() {
        String stem = "x".repeat(100);
        Optional<String> hash = Optional.of(Passwords.hash(stem + "a"));
        assertThat(Passwords.match(stem + "a", hash)).isTrue();
        assertThat(Passwords.match(stem + "b", hash)).isFalse();
    }
}
