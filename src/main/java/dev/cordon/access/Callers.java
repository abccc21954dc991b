package dev.cordon.access;

import dev.cordon.account.Account;
import dev.cordon.account.Logins;
import dev.cordon.platform.Secrets;
import dev.cordon.team.Caller;
import dev.cordon.team.Role;
import dev.cordon.team.Seat;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;

/**
 * Finds a request's account and its seats by a secret. That is one query for each request and is never cached, so that
 * a sign-out or a change of role holds at once in every process. It is plain SQL, which costs less, and which lets the
 * sign-in page be served before Hibernate's parser is ready.
 */
@ApplicationScoped
class Callers {
    /** A row for each seat. An account in no team has one without a seat. */
    private static final String SEATS = """
            select a.id, a.created_at, a.email, a.password_hash, a.administrator, a.home_team_id,
                   m.team_id, t.name, t.currency, m.role, %s as chosen_team
            from %s k join account a on a.id = k.account_id
            left join membership m on m.account_id = a.id left join team t on t.id = m.team_id
            where k.secret_hash = ? %s order by m.created_at""";

    private static final String BY_LOGIN = SEATS.formatted("k.team_id", "login", "and k.expires_at > now()");
    private static final String BY_TOKEN = SEATS.formatted("a.home_team_id", "api_token", "");

    private final DataSource database;
    private final Logins logins;
    private final Caller caller;

    Callers(DataSource database, Logins logins, Caller caller) {
        this.database = database;
        this.logins = logins;
        this.caller = caller;
    }

    /** Makes the login's account the caller, if there is such a login. */
    void identifyByLogin(String secret) {
        identify(BY_LOGIN, logins.hash(secret));
    }

    /** Makes the token's account the caller, if there is such a token. */
    void identifyByToken(String secret) {
        identify(BY_TOKEN, Secrets.hash(secret));
    }

    private void identify(String sql, String hash) {
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement(sql)) {
            query.setString(1, hash);
            try (ResultSet rows = query.executeQuery()) {
                if (rows.next()) {
                    Account account = account(rows);
                    UUID chosenTeam = rows.getObject("chosen_team", UUID.class);
                    caller.become(account, seats(rows), chosenTeam);
                }
            }
        } catch (SQLException failure) {
            throw new PersistenceException("Cannot look the caller up", failure);
        }
    }

    private static Account account(ResultSet row) throws SQLException {
        Account account = new Account();
        account.id = row.getObject("id", UUID.class);
        account.createdAt = row.getObject("created_at", OffsetDateTime.class).toInstant();
        account.email = row.getString("email");
        account.passwordHash = row.getString("password_hash");
        account.administrator = row.getBoolean("administrator");
        account.homeTeamId = row.getObject("home_team_id", UUID.class);
        return account;
    }

    /** From the present row on. */
    private static List<Seat> seats(ResultSet rows) throws SQLException {
        List<Seat> seats = new ArrayList<>();
        do {
            UUID team = rows.getObject("team_id", UUID.class);
            if (team != null) {
                seats.add(new Seat(
                        team,
                        rows.getString("name"),
                        rows.getString("currency"),
                        Role.valueOf(rows.getString("role"))));
            }
        } while (rows.next());
        return List.copyOf(seats);
    }
}
