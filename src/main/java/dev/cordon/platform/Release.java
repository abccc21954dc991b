package dev.cordon.platform;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Which release of Cordon this is. */
public final class Release {
    /** The version in {@code pom.xml}, which the build writes into a resource. */
    public static final String VERSION = read();

    private Release() {}

    private static String read() {
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream("/cordon-release.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
