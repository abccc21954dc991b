package dev.cordon.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cordon.platform.Secrets;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.sql.DataSource;

/** What all processes on one database share: the key made at its first start. */
@Startup
@Singleton
public class Installation {
    private static final String ALGORITHM = "HmacSHA256";

    private final SecretKeySpec key;

    Installation(DataSource database) {
        this.key = new SecretKeySpec(keyFrom(database), ALGORITHM);
    }

    /** By plain JDBC, so that the start need not load Hibernate's native queries and the transaction manager. */
    private static byte[] keyFrom(DataSource database) {
        try (Connection connection = database.getConnection()) {
            Database.run(connection, "insert into installation values (1, ?) on conflict do nothing", (Object)
                    Secrets.random().getBytes(UTF_8));
            return HexFormat.of()
                    .parseHex(Database.run(connection, "select encode(session_key, 'hex') from installation")
                            .get(0));
        } catch (SQLException failure) {
            throw new IllegalStateException("Cannot read the installation's key", failure);
        }
    }

    /** A keyed hash of the text. Hashes for different purposes say nothing about each other. */
    public String sign(String purpose, String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return Secrets.encode(mac.doFinal((purpose + ':' + text).getBytes(UTF_8)));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
