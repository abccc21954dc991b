package dev.cordon.platform;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that only this user can read, for a document that is too large for memory or is read twice. */
public final class TemporaryFile implements AutoCloseable {
    private final Path path = Files.createTempFile("cordon", null);

    public TemporaryFile() throws IOException {}

    public Path path() {
        return path;
    }

    public OutputStream output() throws IOException {
        return Files.newOutputStream(path);
    }

    /** Stores the rest of the stream, and returns where. */
    public Path fill(InputStream in) throws IOException {
        try (OutputStream out = output()) {
            in.transferTo(out);
        }
        return path;
    }

    @Override
    public void close() throws IOException {
        Files.delete(path);
    }
}
