package dev.cordon.archive;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cordon.format.NetworkDocument;
import dev.cordon.format.TripFiles;
import dev.cordon.job.Job;
import dev.cordon.network.NetworkContents;
import dev.cordon.network.NetworkVersion;
import dev.cordon.planning.report.AnswerDocument;
import dev.cordon.platform.Release;
import dev.cordon.platform.database.StoredEntity;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Result;
import dev.cordon.result.ResultContents;
import dev.cordon.scenario.Scenario;
import dev.cordon.team.Owned;
import dev.cordon.team.Seat;
import dev.cordon.team.TeamMembers;
import dev.cordon.trip.TripTable;
import dev.cordon.trip.TripTableContents;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hibernate.Hibernate;

/** Streams a team as a zip, from one snapshot of the database. It holds one row and one network at a time. */
@ApplicationScoped
class ArchiveWriter {
    private static final int IDS_AT_ONCE = 1000;

    private interface Output<T> {
        void write(T item) throws IOException;
    }

    private final EntityManager entities;
    private final NetworkContents networks;
    private final TripTableContents trips;
    private final ResultContents results;
    private final TeamMembers members;

    ArchiveWriter(
            EntityManager entities,
            NetworkContents networks,
            TripTableContents trips,
            ResultContents results,
            TeamMembers members) {
        this.entities = entities;
        this.networks = networks;
        this.trips = trips;
        this.results = results;
        this.members = members;
    }

    /** A failure leaves the zip without its directory, so that no import takes it for whole. */
    void write(Seat team, OutputStream out) {
        QuarkusTransaction.requiringNew().timeout(Archives.LONGEST_SECONDS).run(() -> {
            entities.createNativeQuery("set transaction isolation level repeatable read, read only")
                    .executeUpdate();
            try {
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
                entries(team, zip);
                zip.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private void entries(Seat team, ZipOutputStream zip) throws IOException {
        UUID id = team.teamId();
        entry(zip, Manifest.FILE, json -> json.useDefaultPrettyPrinter().writeObject(manifest(team)));
        for (ArchiveTable table : ArchiveTable.values()) {
            zip.putNextEntry(new ZipEntry(table.file()));
            each(table.entity(), id, row -> {
                if (row instanceof Scenario || row instanceof Job) {
                    Hibernate.initializeProperty(row, "definition");
                }
                zip.write(RowJson.WRITER.writeValueAsBytes(row));
                zip.write('\n');
            });
        }
        each(
                NetworkVersion.class,
                id,
                version -> entry(zip, ArchiveTable.networkFile(version.id), json -> {
                    var network = networks.of(version.id);
                    NetworkDocument.write(network, network.name(), json);
                }));
        each(
                TripTable.class,
                id,
                table -> entry(
                        zip,
                        ArchiveTable.tripsFile(table.id),
                        json -> TripFiles.writeDocument(trips.of(table), table.name, json)));
        each(
                Result.class,
                id,
                result -> entry(zip, ArchiveTable.answerFile(result.id), json -> {
                    OpenResult open = results.open(result);
                    AnswerDocument.write(open.answer(), open.network(), json);
                }));
    }

    private static void entry(ZipOutputStream zip, String name, Output<JsonGenerator> content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        try (JsonGenerator json = RowJson.WRITER.createGenerator(zip)) {
            content.write(json);
        }
    }

    private Manifest manifest(Seat team) {
        Map<String, Long> rows = new LinkedHashMap<>();
        for (ArchiveTable table : ArchiveTable.values()) {
            String count = "select count(*) from %s where teamId = ?1"
                    .formatted(table.entity().getSimpleName());
            rows.put(
                    table.key(),
                    entities.createQuery(count, Long.class)
                            .setParameter(1, team.teamId())
                            .getSingleResult());
        }
        return new Manifest(
                Manifest.FORMAT,
                Manifest.VERSION,
                Release.VERSION,
                StoredEntity.now(),
                team.teamId(),
                team.teamName(),
                team.currency(),
                members.of(team.teamId()).stream()
                        .map(member -> new Manifest.Member(member.email(), member.role()))
                        .toList(),
                rows);
    }

    /** Rows are loaded one at a time, since each may hold a large scenario. */
    private <E extends Owned> void each(Class<E> entity, UUID team, Output<E> output) throws IOException {
        String query = "select id from %s where teamId = ?1 and id > ?2 order by id".formatted(entity.getSimpleName());
        UUID last = new UUID(0, 0);
        List<UUID> ids;
        do {
            ids = entities.createQuery(query, UUID.class)
                    .setParameter(1, team)
                    .setParameter(2, last)
                    .setMaxResults(IDS_AT_ONCE)
                    .getResultList();
            for (UUID id : ids) {
                output.write(entities.find(entity, id));
                entities.clear();
                last = id;
            }
        } while (ids.size() == IDS_AT_ONCE);
    }
}
