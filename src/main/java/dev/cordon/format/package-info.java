/**
 * Networks as users hold them: read from files, written to files, and packed for storage.
 *
 * <p>{@link dev.cordon.format.NetworkFiles} tells the formats apart. Each has one reader, over a shared layer for
 * encodings, tables and numbers, and every reader fills a {@link dev.cordon.format.NetworkBuilder}.
 */
@NullMarked
package dev.cordon.format;

import org.jspecify.annotations.NullMarked;
