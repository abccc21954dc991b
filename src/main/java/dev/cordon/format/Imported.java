package dev.cordon.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network as it was read.
 *
 * @param warnings what the user should check, every row that was left out included
 * @param sources the ids of the nodes that the file names as sources, if it names any
 * @param targets the ids of the nodes that the file names as targets, if it names any
 * @param team the {@code team} field of a network document
 */
public record Imported(
        NetworkData network,
        List<String> warnings,
        List<String> sources,
        List<String> targets,
        @Nullable String team) {}
