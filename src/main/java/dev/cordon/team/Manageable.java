package dev.cordon.team;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A service whose rows can be renamed, copied and deleted. */
public interface Manageable<E extends Owned> {
    E editable(UUID id);

    E rename(UUID id, @Nullable String name);

    /** Copies into the given team, or beside the original. */
    E copy(UUID id, @Nullable UUID team, @Nullable String name);

    void delete(UUID id);
}
