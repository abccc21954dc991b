package dev.cordon.format;

import java.nio.file.Path;

/**
 * An uploaded file.
 *
 * @param name what the user calls it; it appears in messages and is never used as a path
 * @param path where its bytes are
 */
public record SourceFile(String name, Path path) {}
