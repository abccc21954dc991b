package dev.cordon.cli;

import dev.cordon.platform.CannotRunException;
import dev.cordon.platform.Secrets;
import dev.cordon.platform.database.Backup;
import dev.cordon.platform.database.DataFolder;
import dev.cordon.platform.database.Database;
import dev.cordon.platform.database.EmbeddedDatabase;
import dev.cordon.platform.database.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;

/** What an administrator does from the machine itself. Each works on the database alone, also while Cordon runs. */
final class DatabaseCommands {

    private interface Work {
        /** Returns the line to print. */
        String run(Database database) throws IOException, SQLException;
    }

    private DatabaseCommands() {}

    static String backUp(Path file) throws IOException, SQLException {
        return onExistingData(database -> {
            Backup.write(database, file);
            return "Wrote %s. It holds every team's data, so keep it safe.".formatted(file);
        });
    }

    static String restore(Path file) throws IOException, SQLException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new CannotRunException(
                    "%s cannot be read. Name a file that the backup command wrote.".formatted(file));
        }
        return on(database -> {
            Backup.restore(database, file);
            return "Restored %s. Start Cordon with the same settings.".formatted(file);
        });
    }

    static String recover(String email) throws IOException, SQLException {
        return onExistingData(database -> recover(database, email));
    }

    private static String recover(Database database, String email) throws SQLException {
        String secret = Secrets.random();
        try (Connection connection = database.connect()) {
            Schema.refuseIfNewer(Schema.versionOf(connection), "database");
            String insert = """
                    insert into password_reset (id, account_id, secret_hash, expires_at, created_at)
                    select gen_random_uuid(), id, ?, now() + interval '1 hour', now() from account where email = ?
                    returning id""";
            if (Database.run(
                            connection,
                            insert,
                            Secrets.hash(secret),
                            email.strip().toLowerCase(Locale.ROOT))
                    .isEmpty()) {
                throw new CannotRunException("No account has the address \"%s\". The administrators are: %s."
                        .formatted(
                                email,
                                String.join(
                                        ", ",
                                        Database.run(connection, "select email from account where administrator"))));
            }
        }
        return "Within an hour, open this path at Cordon's address to set a new password: /reset/" + secret;
    }

    private static String onExistingData(Work work) throws IOException, SQLException {
        if (Database.external().isEmpty() && !DataFolder.configured().holdsData()) {
            throw new CannotRunException(
                    "%s holds no Cordon data that this user can read. Run this as the user, and with the"
                                    .formatted(DataFolder.configured().root())
                            + " CORDON_DATA_DIR or CORDON_DB_URL, that Cordon runs with.");
        }
        return on(work);
    }

    private static String on(Work work) throws IOException, SQLException {
        Optional<Database> external = Database.external();
        if (external.isPresent()) {
            return work.run(external.get());
        }
        DataFolder folder = DataFolder.configured();
        if (folder.inUse()) {
            return work.run(EmbeddedDatabase.runningIn(folder));
        }
        try (EmbeddedDatabase embedded = EmbeddedDatabase.start(folder)) {
            return work.run(embedded.database());
        }
    }
}
