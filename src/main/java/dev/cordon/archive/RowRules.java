package dev.cordon.archive;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.job.Job;
import dev.cordon.job.Status;
import dev.cordon.network.Network;
import dev.cordon.network.NetworkVersion;
import dev.cordon.planning.definition.Definition;
import dev.cordon.platform.database.StoredEntity;
import dev.cordon.platform.text.Titles;
import dev.cordon.result.Result;
import dev.cordon.result.ResultContents;
import dev.cordon.roster.Roster;
import dev.cordon.roster.RosterShift;
import dev.cordon.scenario.Scenario;
import dev.cordon.sweep.Sweep;
import dev.cordon.sweep.SweepPoint;
import dev.cordon.team.Owned;
import dev.cordon.trip.TripTable;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.util.List;
import java.util.UUID;

/** What an imported row must meet beyond the database's constraints: all that the rest of Cordon takes for granted. */
final class RowRules {
    private final EntityManager entities;
    private final RosterRules rosters;

    RowRules(EntityManager entities, ResultContents results) {
        this.entities = entities;
        this.rosters = new RosterRules(entities, results);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** Gives a row of an earlier release the fields that follow from others. */
    void complete(Owned row) {
        if (row instanceof RosterShift shift && shift.resultId == null && shift.rosterId != null) {
            Roster roster = entities.find(Roster.class, shift.rosterId);
            require(roster != null, "It refers to a row that the archive lacks.");
            shift.resultId = roster.resultId;
        }
    }

    /** The row is already stored, so the fields that must be there are, and its foreign keys hold. */
    void check(Owned row) throws IOException {
        if (row instanceof Network network) {
            Titles.checked(network.name);
        } else if (row instanceof NetworkVersion version) {
            check(version);
        } else if (row instanceof TripTable table) {
            check(table);
        } else if (row instanceof Scenario scenario) {
            check(scenario);
        } else if (row instanceof Job job) {
            check(job);
        } else if (row instanceof Result result) {
            check(result);
        } else if (row instanceof Sweep sweep) {
            check(sweep);
        } else if (row instanceof SweepPoint point) {
            check(point);
        } else {
            rosters.check(row);
        }
    }

    private void check(NetworkVersion version) throws IOException {
        int latest = entities.find(Network.class, version.networkId).version;
        require(version.number >= 1 && version.number <= latest, "Its number is not one of its network's versions.");
        for (String texts : List.of(version.warnings, version.sources, version.targets)) {
            require(isListOfText(texts), "Its warnings, sources and targets must be lists of text.");
        }
    }

    private static void check(TripTable table) throws IOException {
        Titles.checked(table.name);
        require(UUID.fromString(table.tableId).toString().equals(table.tableId), "Its table id is misspelt.");
        require(isListOfText(table.warnings), "Its warnings must be a list of text.");
    }

    private static boolean isListOfText(String json) throws IOException {
        JsonNode list = RowJson.WRITER.readTree(json);
        return list.isArray() && list.valueStream().allMatch(JsonNode::isTextual);
    }

    /** A scenario need not suit its network's latest version, so only its form is checked. */
    private static void check(Scenario scenario) throws IOException {
        Titles.checked(scenario.name);
        Definition definition = definition(scenario.definition);
        scenario.family = definition.family().type();
        scenario.question = definition.question();
    }

    private static Definition definition(String json) throws IOException {
        return Definition.of(RowJson.WRITER.readTree(json));
    }

    /** A job that had not ended is cancelled: no worker here has it. */
    private void check(Job job) throws IOException {
        checkName(job.name);
        definition(job.definition);
        require(
                job.networkId.equals(entities.find(NetworkVersion.class, job.versionId).networkId)
                        && job.networkId.equals(entities.find(Scenario.class, job.scenarioId).networkId),
                "Its version and its scenario are not of its network.");
        require((job.status == Status.SUCCEEDED) == (job.resultId != null), "Only a job that succeeded has a result.");
        if (!job.status.finished()) {
            job.status = Status.CANCELLED;
            job.phase = "Not finished when the team was exported";
            job.finishedAt = StoredEntity.now();
        }
    }

    private void check(Result result) {
        checkName(result.name);
        Job job = entities.find(Job.class, result.jobId);
        require(
                result.id.equals(job.resultId)
                        && result.networkId.equals(job.networkId)
                        && result.scenarioId.equals(job.scenarioId),
                "It does not belong to its job.");
    }

    private void check(Sweep sweep) {
        checkName(sweep.name);
        require(
                sweep.networkId.equals(entities.find(Scenario.class, sweep.scenarioId).networkId),
                "Its scenario is not of its network.");
    }

    private void check(SweepPoint point) {
        Sweep sweep = entities.find(Sweep.class, point.sweepId);
        Double setting = Definition.stored(entities.find(Job.class, point.jobId).definition)
                .parameters()
                .get(sweep.parameter);
        require(setting != null && setting == point.setting, "Its setting is not the one that its job ran with.");
    }

    /** For a name that Cordon made from a user's, and that may be somewhat longer. */
    static void checkName(String name) {
        require(!name.isBlank() && name.length() <= 400, "Its name is empty, or longer than 400 characters.");
    }

    void checkNothingIsMissing(UUID team) {
        none(
                team,
                ArchiveTable.NETWORK,
                "The latest version of a network is missing, or is not of the network's size.",
                """
                not exists (from NetworkVersion v where v.networkId = r.id and v.number = r.version
                    and v.nodeCount = r.nodeCount and v.linkCount = r.linkCount and v.setCount = r.setCount)""");
        none(
                team,
                ArchiveTable.JOB,
                "The result of a job is missing.",
                "r.resultId is not null and not exists (from Result x where x.jobId = r.id)");
        none(
                team,
                ArchiveTable.ROSTER,
                "Some shifts of a roster are missing.",
                "r.shiftCount <> (select count(*) from RosterShift s where s.rosterId = r.id and s.revision = 0)");
        none(team, ArchiveTable.ROSTER_SHIFT, "An earlier draw of a shift is missing.", """
                r.revision > 0 and not exists (from RosterShift s where s.rosterId = r.rosterId and s.number = r.number and s.revision = r.revision - 1)""");
    }

    private void none(UUID team, ArchiveTable table, String otherwise, String condition) {
        String query = "select count(*) from %s r where r.teamId = ?1 and %s"
                .formatted(table.entity().getSimpleName(), condition);
        if (entities.createQuery(query, Long.class).setParameter(1, team).getSingleResult() > 0) {
            throw new ArchiveFile.Fault(table.file(), otherwise);
        }
    }
}
