package dev.cordon.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one release stored, and the calls that it answered on it. {@code MakeFixture} writes one for each release. */
public record Fixture(Path folder) {
    public static final Path RELEASES = Path.of("src/test/resources/upgrade").toAbsolutePath();

    public static List<Fixture> all() throws IOException {
        try (Stream<Path> releases = Files.list(RELEASES)) {
            return releases.sorted().map(Fixture::new).toList();
        }
    }

    public Path backup() {
        return folder.resolve("backup.zip");
    }

    /** The API token that is stored in the backup, and works nowhere else. */
    public Path token() {
        return folder.resolve("token");
    }

    /** One {@link Call} a line. */
    public Path calls() {
        return folder.resolve("calls.jsonl");
    }

    /** The {@code JavaApi} that the release promised. */
    public Path javaApi() {
        return folder.resolve("java-api.txt");
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
