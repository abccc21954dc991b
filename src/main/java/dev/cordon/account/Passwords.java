package dev.cordon.account;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.Secrets;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.util.Optional;

/** Passwords as bcrypt hashes. Each is first reduced by SHA-256, because bcrypt reads only 72 bytes. */
final class Passwords {
    private static final int SHORTEST = 8;

    /** Checked when there is no account, so that the time of the answer does not tell. */
    private static final String DECOY = hash(Secrets.random());

    private Passwords() {}

    static String hash(String password) {
        if (password.length() < SHORTEST) {
            throw Refusal.invalid(
                    "password", "The password is too short. Use at least %d characters.".formatted(SHORTEST));
        }
        return BcryptUtil.bcryptHash(Secrets.hash(password));
    }

    static boolean match(String password, Optional<String> hash) {
        return BcryptUtil.matches(Secrets.hash(password), hash.orElse(DECOY)) && hash.isPresent();
    }
}
