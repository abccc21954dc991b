package dev.cordon.platform.boot;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells the script {@code cordon} that the classes which Java is recording are those of a run that has served. */
@Singleton
final class ClassArchive {
    private volatile boolean served;

    void started(@ObservesAsync HttpServerStart start) {
        served = true;
    }

    void stopping(@Observes ShutdownEvent event) {
        String mark = System.getProperty("cordon.classes.served");
        if (served && mark != null) {
            try {
                Files.writeString(Path.of(mark), "");
                Log.info("Stopping takes some seconds this once, to save what makes later starts quicker.");
            } catch (IOException failure) {
                Log.warnf("%s cannot be written, so the next start will be a slow one too.", mark);
            }
        }
    }
}
