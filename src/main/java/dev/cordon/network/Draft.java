package dev.cordon.network;

import dev.cordon.format.Imported;
import dev.cordon.format.NetworkData;
import java.util.List;

/**
 * A network on its way to becoming a version.
 *
 * @param note how it came about, for the version history
 * @param sources the sources that its file named, which new scenarios start with
 */
public record Draft(NetworkData data, String note, List<String> warnings, List<String> sources, List<String> targets) {

    public Draft(NetworkData data, String note) {
        this(data, note, List.of(), List.of(), List.of());
    }

    public Draft(Imported imported, String note) {
        this(imported.network(), note, imported.warnings(), imported.sources(), imported.targets());
    }
}
