package dev.cordon.network;

import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import java.time.Instant;

/** A named series of versions. The counts are those of the latest. */
@Entity
public class Network extends Owned {
    public String name;

    /** The number of the latest version. */
    public int version;

    public int nodeCount;
    public int linkCount;
    public int setCount;
    public Instant updatedAt = createdAt;
}
