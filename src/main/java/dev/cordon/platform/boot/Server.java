package dev.cordon.platform.boot;

import dev.cordon.platform.CannotRunException;
import dev.cordon.platform.Setting;
import dev.cordon.platform.database.DataFolder;
import dev.cordon.platform.database.Database;
import dev.cordon.platform.database.DiskSpace;
import dev.cordon.platform.database.EmbeddedDatabase;
import dev.cordon.platform.database.Schema;
import dev.cordon.platform.web.ApiDescription;
import io.quarkus.runtime.ApplicationLifecycleManager;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.util.ExceptionUtil;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Checks the settings, finds or starts the database, then runs the application, and stops them in the opposite order.
 * Whatever stands in the way is told in one line.
 */
public final class Server {
    private static final String CANNOT_START = "Cordon cannot start. ";
    private static final CountDownLatch STOPPED = new CountDownLatch(1);

    private Server() {}

    public static void run() {
        try {
            // Live reload calls main again while the database still runs.
            if (System.getProperty(Database.URL_PROPERTY) == null) {
                prepare();
            }
        } catch (CannotRunException | IOException | SQLException failure) {
            System.err.println(CANNOT_START + oneLine(failure));
            STOPPED.countDown();
            System.exit(1);
        }
        Quarkus.run(null, Server::exit);
    }

    private static void prepare() throws IOException, SQLException {
        Setting.checkAll();
        HttpSettings.proxies().forEach(System::setProperty);
        Optional<Database> external = Database.external();
        if (external.isEmpty()) {
            // A second Cordon usually wants the same port as well, and the folder says more.
            DataFolder.configured().lock().close();
        }
        HttpSettings.checkAddress();
        Preparation.startFramework();
        Database database = external.isPresent() ? external.get() : startEmbedded();
        try (Connection connection = database.connect()) {
            if (Schema.check(connection)) {
                // Flyway would take a tenth of the start to find that it has nothing to do.
                System.setProperty("%prod.quarkus.flyway.active", "false");
            }
        }
        database.properties().forEach(System::setProperty);
        ApiDescription.hideFromQuarkus();
    }

    private static Database startEmbedded() throws IOException {
        EmbeddedDatabase embedded = EmbeddedDatabase.start(DataFolder.configured());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(embedded), "stop-database"));
        embedded.keepAlive();
        return embedded.database();
    }

    private static void exit(Integer code, @Nullable Throwable failure) {
        if (failure != null) {
            System.err.println(CANNOT_START + oneLine(ExceptionUtil.getRootCause(failure)));
        }
        STOPPED.countDown();
        ApplicationLifecycleManager.getDefaultExitCodeHandler().accept(code, failure);
    }

    /** What stands in the way, for whoever typed the command. */
    public static String oneLine(Throwable failure) {
        if (!(failure instanceof CannotRunException) && DiskSpace.explains(failure)) {
            return "The disk is full. Free some space, and run this again.";
        }
        return (failure instanceof CannotRunException ? String.valueOf(failure.getMessage()) : failure.toString())
                .replaceAll("\\s*\\R\\s*", " ");
    }

    private static void stop(EmbeddedDatabase embedded) {
        try (embedded) {
            if (!STOPPED.await(30, TimeUnit.SECONDS)) {
                System.err.println("Cordon is slow to stop; stopping its database all the same.");
            }
        } catch (IOException | InterruptedException | CannotRunException failure) {
            System.err.println("The embedded database did not stop cleanly: " + failure.getMessage());
        }
    }
}
