package dev.cordon.access;

import dev.cordon.platform.Refusal;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.ObservesAsync;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** At start-up, creates the first account if the settings give one, and says where Cordon is and how to get in. */
@ApplicationScoped
class Welcome {
    private static final Logger LOG = Logger.getLogger(Welcome.class);

    private final FirstAccount firstAccount;
    private final Optional<String> email;
    private final Optional<String> password;
    private volatile boolean needsSetup;

    Welcome(
            FirstAccount firstAccount,
            @ConfigProperty(name = "cordon.admin.email") Optional<String> email,
            @ConfigProperty(name = "cordon.admin.password") Optional<String> password) {
        this.firstAccount = firstAccount;
        this.email = email;
        this.password = password;
    }

    void createConfiguredAccount(@Observes StartupEvent start) {
        if (email.isPresent() || password.isPresent()) {
            try {
                firstAccount
                        .create(email.orElse(""), password.orElse(""), "")
                        .ifPresent(account -> LOG.infof("Created the first account, %s", account.email));
            } catch (Refusal refusal) {
                LOG.errorf("Cordon cannot start. CORDON_ADMIN_EMAIL, CORDON_ADMIN_PASSWORD: %s", refusal.detail());
                Quarkus.asyncExit(1);
                return;
            }
        }
        needsSetup = firstAccount.missing();
    }

    void announce(@ObservesAsync HttpServerStart start) {
        String host = start.options().getHost();
        LOG.infof(
                "Cordon is running at http://%s:%d",
                host.equals("0.0.0.0") ? "localhost" : host, start.options().getPort());
        if (needsSetup) {
            LOG.infof(
                    "Open it to create the first account. From another machine you will need the code %s",
                    firstAccount.code());
        }
    }
}
