package dev.cordon.trip;

import dev.cordon.format.TripData;
import dev.cordon.format.TripPreview;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.database.StoredEntity;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.Deletion;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Search;
import dev.cordon.team.TeamStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What pages and the API do with trip tables, on behalf of the caller. A table is in its network's team. */
@ApplicationScoped
public class TripTables implements Deletion.Dependents, Networks.Attachments {
    private static final String KIND = "trip table";
    private static final int MOST_PER_NETWORK = 1_000;

    /** A later feature that cannot do without the tables that it names. */
    public interface Users {
        /** The names of the network's scenarios that use the table, or did when one of their jobs was queued. */
        List<String> scenariosUsing(TripTable table);
    }

    private final TeamStore<TripTable> tables;
    private final Networks networks;
    private final TripTableContents contents;
    private final Users users;
    private final Caller caller;
    private final ActivityLog log;

    TripTables(
            EntityManager entities,
            Networks networks,
            TripTableContents contents,
            Users users,
            Caller caller,
            ActivityLog log) {
        this.tables = new TeamStore<>(entities, caller, TripTable.class, KIND);
        this.networks = networks;
        this.contents = contents;
        this.users = users;
        this.caller = caller;
        this.log = log;
    }

    /** Newest first. */
    public Items<TripTable> list(UUID networkId, Slice slice) {
        return tables.list(Search.of(null, null, slice).where("networkId", networks.get(networkId).id));
    }

    /** All of the network's, newest first. */
    public List<TripTable> of(UUID networkId) {
        return list(networkId, new Slice(0, Integer.MAX_VALUE)).items();
    }

    public TripTable get(UUID networkId, String tableId) {
        Search search = Search.of(null, null, new Slice(0, 1))
                .where("networkId", networkId)
                .where("tableId", StoredEntity.parseId(tableId, KIND).toString());
        return tables.list(search).items().stream().findAny().orElseThrow(() -> Refusal.notFound(KIND));
    }

    /** The table's pairs, for a download that is about to start. */
    TripData download(TripTable table) {
        log.record("downloaded", KIND, table, table.name);
        return contents.of(table);
    }

    /**
     * Saves what was read, or throws why it was refused.
     *
     * @param note how the table came about
     */
    @Transactional
    public TripTable create(UUID networkId, @Nullable String name, TripPreview read, String note) {
        Network network = networks.editable(networkId);
        TripData data = read.tableOrThrow();
        if (countUnder(networkId) >= MOST_PER_NETWORK) {
            throw Refusal.conflict("This network has 1,000 trip tables, the most that it can. Delete some first.");
        }
        TripTable table = new TripTable();
        table.tableId = table.id.toString();
        table.name = Titles.checkedOr(name, read.name().isBlank() ? "Trips" : read.name());
        table.pairCount = data.pairs().pairCount();
        table.total = data.pairs().total();
        table.fareCount = data.fareCount();
        table.note = Titles.fitted(note, 300);
        table.author = caller.email();
        table.warnings = JsonText.write(read.warnings());
        insert(table, network);
        contents.store(table, data);
        log.record("created", KIND, table, table.name);
        return table;
    }

    /** The table, unless it is in use or the caller may not delete it. */
    TripTable deletable(UUID networkId, String tableId) {
        TripTable table = tables.editable(get(networkId, tableId).id);
        List<String> names = users.scenariosUsing(table);
        if (!names.isEmpty()) {
            throw Refusal.conflict(
                    "This trip table is used by %s, now or in an earlier run: %s. Delete %s first, since results need their table."
                            .formatted(
                                    Wording.counted(names.size(), "scenario"),
                                    names.stream().limit(5).collect(Collectors.joining("\", \"", "\"", "\"")),
                                    names.size() == 1 ? "it" : "them"));
        }
        return table;
    }

    @Transactional
    void delete(UUID networkId, String tableId) {
        TripTable table = deletable(networkId, tableId);
        log.record("deleted", KIND, table, table.name);
        table.delete();
    }

    @Override
    public void copy(Network from, Network to) {
        for (TripTable original : of(from.id)) {
            TripTable copy = new TripTable();
            copy.createdAt = original.createdAt;
            copy.tableId = original.tableId;
            copy.name = original.name;
            copy.pairCount = original.pairCount;
            copy.total = original.total;
            copy.fareCount = original.fareCount;
            copy.note = original.note;
            copy.author = original.author;
            copy.warnings = original.warnings;
            insert(copy, to);
            contents.copy(original, copy);
        }
    }

    private static void insert(TripTable table, Network network) {
        table.teamId = network.teamId;
        table.networkId = network.id;
        table.persistAndFlush();
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public long countUnder(UUID owner) {
        return tables.countWith(owner, "networkId");
    }
}
