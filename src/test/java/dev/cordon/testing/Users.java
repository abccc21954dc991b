package dev.cordon.testing;

import dev.cordon.account.Account;
import dev.cordon.account.Accounts;
import dev.cordon.account.ApiTokens;
import dev.cordon.team.Role;
import dev.cordon.team.Teams;
import io.restassured.RestAssured;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.Query;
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
        Account account = account();
        return user(account, teams.create("Test team", account.id).id);
    }

    /** Someone whose only team is the other user's. */
    @Transactional
    public User joining(User other, Role role) {
        Account account = account();
        teams.add(other.team(), account.id, role);
        return user(account, other.team());
    }

    /** Changes stored rows directly, to reach a state that would otherwise take waiting for. */
    @Transactional
    public void sql(String statement, String value) {
        Query query = accounts.getEntityManager().createNativeQuery(statement).setParameter(1, value);
        if (query.executeUpdate() == 0) {
            throw new AssertionError("No row changed: " + statement);
        }
    }

    private Account account() {
        return accounts.create(
                "user-" + UUID.randomUUID().toString().substring(0, 8) + "@example.org", PASSWORD, false);
    }

    private User user(Account account, UUID team) {
        return new User(
                account.id,
                account.email,
                team,
                new Api(address(), tokens.issue(account.id, "test").token()));
    }
}
