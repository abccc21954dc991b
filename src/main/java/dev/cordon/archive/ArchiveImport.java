package dev.cordon.archive;

import com.fasterxml.jackson.core.JsonParser;
import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.certificate.Check;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.question.Solution;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkDocument;
import dev.cordon.format.TripData;
import dev.cordon.format.TripFiles;
import dev.cordon.job.Job;
import dev.cordon.network.NetworkContents;
import dev.cordon.network.NetworkVersion;
import dev.cordon.planning.Planner;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.question.ScenarioProblem;
import dev.cordon.planning.report.AnswerDocument;
import dev.cordon.result.Result;
import dev.cordon.result.ResultContents;
import dev.cordon.scenario.Scenario;
import dev.cordon.team.Owned;
import dev.cordon.trip.TripTable;
import dev.cordon.trip.TripTableContents;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/**
 * Reads one archive into a new team, within the current transaction. Each row passes the database's constraints and then
 * {@link RowRules}; each network passes the reader of uploads, and each answer the independent checker.
 */
final class ArchiveImport {
    private static final int ROWS_REMEMBERED = 200;

    private final ArchiveFile archive;
    private final EntityManager entities;
    private final NetworkContents networks;
    private final TripTableContents trips;
    private final ResultContents results;
    private final RowRules rules;
    private long stored;

    ArchiveImport(
            ArchiveFile archive,
            EntityManager entities,
            NetworkContents networks,
            TripTableContents trips,
            ResultContents results) {
        this.archive = archive;
        this.entities = entities;
        this.networks = networks;
        this.trips = trips;
        this.results = results;
        this.rules = new RowRules(entities, results);
    }

    void into(UUID team, Manifest manifest) throws IOException {
        for (String key : manifest.rows().keySet()) {
            if (Arrays.stream(ArchiveTable.values())
                    .noneMatch(table -> table.key().equals(key))) {
                throw new ArchiveFile.Fault(Manifest.FILE, "It lists a table that needs a later Cordon.");
            }
        }
        RowJson json = new RowJson(manifest.team(), team);
        Map<String, Long> expected = manifest.rows();
        for (ArchiveTable table : ArchiveTable.values()) {
            if (expected.containsKey(table.key())) {
                Long count = archive.rows(table, line -> store(json.read(line, table), json));
                if (!count.equals(expected.get(table.key()))) {
                    throw new ArchiveFile.Fault(
                            table.file(),
                            "It has %d rows, and the manifest says %s.".formatted(count, expected.get(table.key())));
                }
            }
        }
        rules.checkNothingIsMissing(team);
    }

    private void store(Owned row, RowJson json) throws IOException {
        rules.complete(row);
        insert(row);
        rules.check(row);
        if (row instanceof NetworkVersion version) {
            storeNetwork(version, ArchiveTable.networkFile(json.oldId(row)));
        } else if (row instanceof TripTable table) {
            storeTrips(table, ArchiveTable.tripsFile(json.oldId(row)));
        } else if (row instanceof Result result) {
            storeAnswer(result, ArchiveTable.answerFile(json.oldId(row)));
        }
        // A scenario may be large, and a job holds a copy of one.
        if (++stored % ROWS_REMEMBERED == 0 || row instanceof Scenario || row instanceof Job || row instanceof Result) {
            entities.flush();
            entities.clear();
        }
    }

    private void insert(Owned row) {
        try {
            entities.persist(row);
            entities.flush();
        } catch (PersistenceException failure) {
            String state = failure.getCause() instanceof SQLException sql ? sql.getSQLState() : "23";
            throw switch (Objects.requireNonNullElse(state, "")) {
                case "23502" -> new IllegalArgumentException("A field that it needs is missing.", failure);
                case "23503" -> new IllegalArgumentException("It refers to a row that the archive lacks.", failure);
                default ->
                    state != null && (state.startsWith("22") || state.startsWith("23"))
                            ? new IllegalArgumentException(
                                    "It repeats another row, or holds a value that cannot be stored.", failure)
                            : failure;
            };
        }
    }

    private void storeNetwork(NetworkVersion version, String file) throws IOException {
        NetworkData network = archive.read(file, in -> NetworkDocument.read(in).network());
        RowRules.require(
                network.nodeCount() == version.nodeCount
                        && network.linkCount() == version.linkCount
                        && network.setCount() == version.setCount,
                "Its counts of nodes, links and sets are not those of " + file + ".");
        networks.store(version, network);
    }

    private void storeTrips(TripTable table, String file) throws IOException {
        TripData data = archive.read(file, in -> {
            try (JsonParser json = RowJson.WRITER.createParser(in)) {
                return TripFiles.readDocument(json);
            }
        });
        RowRules.require(
                data.pairs().pairCount() == table.pairCount
                        && data.fareCount() == table.fareCount
                        && Math.abs(data.pairs().total() - table.total)
                                <= 1e-9 * data.pairs().total(),
                "Its counts of pairs, travellers and fares are not those of " + file + ".");
        trips.store(table, data);
    }

    private void storeAnswer(Result result, String file) throws IOException {
        Job job = entities.find(Job.class, result.jobId);
        NetworkData network = networks.of(job.versionId);
        Definition definition = Definition.stored(job.definition);
        Answer answer = archive.read(file, in -> {
            try (JsonParser json = RowJson.WRITER.createParser(in)) {
                json.nextToken();
                return AnswerDocument.read(json, network);
            }
        });
        TripSource tables = trips.source(job.networkId);
        ScenarioProblem posed = ScenarioProblem.checked(definition, network, tables);
        Certificate certificate = Planner.check(posed, answer, Planner.LONGEST_CHECK);
        for (Check check : certificate.checks()) {
            if (!check.passed()) {
                throw new ArchiveFile.Fault(
                        file,
                        "The result \"%s\" fails the check \"%s\". %s"
                                .formatted(result.name, check.name(), check.detail()));
            }
        }
        result.describe(new ProvedAnswer(
                definition, network, tables, new Solution(answer, certificate), posed.warnings(), result.solveSeconds));
        results.storeAnswer(result, answer, network.graph().elementCount());
    }
}
