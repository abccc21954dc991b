package dev.cordon.access;

import dev.cordon.account.Account;
import dev.cordon.account.Accounts;
import dev.cordon.platform.database.Installation;
import dev.cordon.platform.text.Titles;
import dev.cordon.team.Teams;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.Optional;

/** Creates the installation's first account, which is its administrator, and that account's team. */
@ApplicationScoped
class FirstAccount {
    private final Accounts accounts;
    private final Teams teams;
    private final Installation installation;

    FirstAccount(Accounts accounts, Teams teams, Installation installation) {
        this.accounts = accounts;
        this.teams = teams;
        this.installation = installation;
    }

    boolean missing() {
        return accounts.none();
    }

    /** What a visitor from another machine must know. It is printed at start-up, and is the same in every process. */
    String code() {
        return installation
                .sign("setup", "")
                .replaceAll("[^2-9A-HJ-NP-Za-hj-np-z]", "")
                .substring(0, 12)
                .toUpperCase(Locale.ROOT);
    }

    /** Empty if there is an account already. Of two who try at once, one wins. */
    @Transactional
    Optional<Account> create(String email, String password, String teamName) {
        accounts.getEntityManager()
                .createNativeQuery("select id from installation for update")
                .getSingleResult();
        if (!accounts.none()) {
            return Optional.empty();
        }
        Account account = accounts.create(email, password, true);
        teams.create(Titles.checkedOr(teamName, "My team"), account.id);
        return Optional.of(account);
    }
}
