package dev.cordon.access;

import dev.cordon.account.Account;
import dev.cordon.account.Accounts;
import dev.cordon.account.PasswordChanges;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.web.IssuedLink;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Teams;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.UUID;

/** What only the installation's administrator may do. */
@ApplicationScoped
class Administration {
    private final Accounts accounts;
    private final PasswordChanges passwords;
    private final Teams teams;
    private final ActivityLog log;
    private final Caller caller;

    Administration(Accounts accounts, PasswordChanges passwords, Teams teams, ActivityLog log, Caller caller) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.teams = teams;
        this.log = log;
        this.caller = caller;
    }

    Items<Account> accounts(String text, Slice slice) {
        requireAdministrator();
        PanacheQuery<Account> found = accounts.find(
                "locate(?1, email) > 0 order by email", Titles.fitted(text.toLowerCase(Locale.ROOT), 300));
        int total = (int) found.count();
        int from = slice.from(total);
        return new Items<>(total, found.range(from, from + slice.limit() - 1).list());
    }

    /** Whoever holds the link can take over the account, so each of its teams is told. */
    @Transactional
    IssuedLink resetLink(UUID accountId) {
        requireAdministrator();
        IssuedLink link = passwords.issueLink(accountId);
        String email = accounts.findById(accountId).email;
        teams.seatsOf(accountId)
                .forEach(seat ->
                        log.record(seat.teamId(), caller.email(), "made a reset link for", "member", accountId, email));
        return link;
    }

    private void requireAdministrator() {
        if (!caller.account().administrator) {
            throw Refusal.forbidden("Only the installation's administrator manages accounts. Ask them.");
        }
    }
}
