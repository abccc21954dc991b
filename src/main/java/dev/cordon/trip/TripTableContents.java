package dev.cordon.trip;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordon.format.TripData;
import dev.cordon.format.TripFiles;
import dev.cordon.network.Network;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.database.Blobs;
import dev.cordon.platform.text.Titles;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** The pairs of each trip table, stored as column data. Those in recent use stay in memory while there is room. */
@ApplicationScoped
public class TripTableContents {
    private static final String TABLE = "trip_data";
    private static final String FIELD = "family.table";
    private static final int BYTES_PER_PAIR = 24;

    private final EntityManager entities;
    private final Blobs blobs;
    private final Cache<UUID, TripData> recent = Caffeine.newBuilder()
            .softValues()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 8 / BYTES_PER_PAIR)
            .<UUID, TripData>weigher((id, data) -> 100 + data.rows().pairCount())
            .build();

    TripTableContents(EntityManager entities, Blobs blobs) {
        this.entities = entities;
        this.blobs = blobs;
    }

    /** The tables that scenarios can name. The network must be one that the caller was allowed to read. */
    public TripSource source(UUID networkId) {
        return tableId -> {
            TripTable table = table(networkId, tableId);
            return new TripSource.Table(table.name, of(table));
        };
    }

    /** The row of that table, or a refusal of the field {@code family.table}. */
    @Transactional
    public TripTable table(UUID networkId, String tableId) {
        List<TripTable> inTeam = entities.createQuery(
                        "from TripTable where tableId = ?1 and teamId = (select teamId from Network where id = ?2)",
                        TripTable.class)
                .setParameter(1, Titles.fitted(tableId, 100).toLowerCase(Locale.ROOT))
                .setParameter(2, networkId)
                .getResultList();
        if (inTeam.isEmpty()) {
            throw new Refusal(
                    404,
                    FIELD,
                    "This network has no such trip table; it may have been deleted. Choose one of the network's own, or upload one.");
        }
        TripTable other = inTeam.get(0);
        return inTeam.stream()
                .filter(table -> table.networkId.equals(networkId))
                .findAny()
                .orElseThrow(() -> Refusal.invalid(
                        FIELD,
                        "The trip table \"%s\" belongs to another network, \"%s\". Upload it to this network, or choose one of this network's."
                                .formatted(
                                        other.name,
                                        Refusal.unlessGone(entities.find(Network.class, other.networkId), "trip table")
                                                .name)));
    }

    /** The row must be one that the caller was allowed to read. */
    public TripData of(TripTable table) {
        return recent.get(table.id, id -> TripFiles.decode(blobs.read(TABLE, id)));
    }

    /** Stores the pairs of a table that is already flushed, in the current transaction. */
    public void store(TripTable table, TripData data) {
        blobs.write(TABLE, table.id, TripFiles.encode(data));
        recent.put(table.id, data);
    }

    /** As {@link #store}, for a copy. */
    void copy(TripTable original, TripTable copy) {
        blobs.write(TABLE, copy.id, blobs.read(TABLE, original.id));
    }
}
