package dev.cordon.testing;

import dev.cordon.account.Account;
import dev.cordon.account.Accounts;
import dev.cordon.account.ApiTokens;
import dev.cordon.team.Teams;
import io.restassured.RestAssured;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.UUID;

/** Makes each {@code @QuarkusTest} its own users, so that tests share a database and nothing else. */
@ApplicationScoped
public class Users {
    public static final String PASSWORD = "a long test password";

    public record User(UUID id, String email, UUID team, Api api) {}

    @Inject
    Accounts accounts;

    @Inject
    Teams teams;

    @Inject
    ApiTokens tokens;

    /** Where the application under test listens. */
    public static String address() {
        return "http://127.0.0.1:" + RestAssured.port;
    }

    /** The owner of a new, empty team. */
    @Transactional
    public User create() {
        String email = "user-" + UUID.randomUUID().toString().substring(0, 8) + "@example.org";
        Account account = accounts.create(email, PASSWORD, false);
        UUID team = teams.create("Test team", account.id).id;
        return new User(
                account.id,
                email,
                team,
                new Api(address(), tokens.issue(account.id, "test").token()));
    }
}
