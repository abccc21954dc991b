package dev.cordon.account;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.database.Database;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;

/** Creates accounts and recognises them by their passwords. */
@ApplicationScoped
public class Accounts implements PanacheRepositoryBase<Account, UUID> {
    private final LoginThrottle throttle;
    private final DataSource database;

    Accounts(LoginThrottle throttle, DataSource database) {
        this.throttle = throttle;
        this.database = database;
    }

    /** Whether there is no account yet. In plain SQL, so that the start need not wait for Hibernate's parser. */
    public boolean none() {
        try (Connection connection = database.getConnection()) {
            return Database.run(connection, "select 1 from account limit 1").isEmpty();
        } catch (SQLException failure) {
            throw new PersistenceException("Cannot look for an account", failure);
        }
    }

    @Transactional
    public Account create(String email, String password, boolean administrator) {
        Account account = new Account();
        account.email = normalised(email);
        if (account.email.length() > 254 || !account.email.matches("[^@\\s\\p{Cntrl}]+@[^@\\s\\p{Cntrl}]+")) {
            throw Refusal.invalid(
                    "email", "\"%s\" is not an email address. Type one such as name@example.org.".formatted(email));
        }
        if (withEmail(email).isPresent()) {
            throw Refusal.invalid("email", "%s already has an account. Sign in with it.".formatted(account.email));
        }
        account.passwordHash = Passwords.hash(password);
        account.administrator = administrator;
        account.persist();
        return account;
    }

    /** The account with this email and password, or a 401 that does not tell which of them was wrong. */
    public Account authenticate(String email, String password) {
        if (!recognises(email, password)) {
            throw new Refusal(401, "", "The email or the password is wrong. Check both and try again.");
        }
        return withEmail(email).orElseThrow();
    }

    /** Answers with a 429 instead after too many failures. */
    boolean recognises(String email, String password) {
        boolean right = Passwords.match(password, withEmail(email).map(account -> account.passwordHash));
        throttle.count(normalised(email), right);
        return right;
    }

    public Optional<Account> withEmail(String email) {
        return email.contains("\0")
                ? Optional.empty()
                : find("email", normalised(email)).firstResultOptional();
    }

    private static String normalised(String email) {
        return email.strip().toLowerCase(Locale.ROOT);
    }
}
