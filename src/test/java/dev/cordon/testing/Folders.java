package dev.cordon.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The folders that tests use. */
public final class Folders {
    private Folders() {}

    /** The public data files. Skips the test unless the property {@code cordon.test.data} names their folder. */
    public static Path publicData() {
        String folder = System.getProperty("cordon.test.data", "");
        assumeTrue(!folder.isEmpty(), "Set -Dcordon.test.data=FOLDER to test on the public files.");
        return Path.of(folder);
    }

    public static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
