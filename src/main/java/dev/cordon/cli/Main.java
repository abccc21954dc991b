package dev.cordon.cli;

import dev.cordon.platform.boot.Server;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Starts the server or, with arguments, runs one of the {@link Commands} without it. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... args) {
        if (args.length == 0) {
            Server.run();
            return;
        }
        Streams streams = new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err);
        // Programs read the commands' output, so whatever a library prints goes elsewhere.
        System.setOut(System.err);
        System.exit(Commands.run(streams, args));
    }
}
