package dev.cordon.result;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordon.core.problem.Answer;
import dev.cordon.format.NetworkData;
import dev.cordon.job.Job;
import dev.cordon.job.ResultSink;
import dev.cordon.network.NetworkContents;
import dev.cordon.network.NetworkVersion;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Release;
import dev.cordon.platform.database.Blobs;
import dev.cordon.trip.TripTableContents;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.UUID;

/** Stores results and opens them. A result never changes, so those in recent use stay open while there is room. */
@ApplicationScoped
public class ResultContents implements ResultSink {
    private static final String TABLE = "result_data";

    /** What an element takes in an open result, with the network that it keeps in memory. */
    private static final int BYTES_PER_ELEMENT = 200;

    /** So many pairs of a trip table take as much as one element. */
    private static final int PAIRS_PER_ELEMENT = 3;

    private final EntityManager entities;
    private final Blobs blobs;
    private final NetworkContents networks;
    private final TripTableContents trips;
    private final Event<ResultStored> stored;
    private final Cache<UUID, OpenResult> recent = Caffeine.newBuilder()
            .softValues()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 4 / BYTES_PER_ELEMENT)
            .<UUID, OpenResult>weigher((id, open) -> 100
                    + open.network().graph().elementCount()
                    + open.tripTable()
                            .map(table -> table.data().pairs().pairCount() / PAIRS_PER_ELEMENT)
                            .orElse(0))
            .build();

    ResultContents(
            EntityManager entities,
            Blobs blobs,
            NetworkContents networks,
            TripTableContents trips,
            Event<ResultStored> stored) {
        this.stored = stored;
        this.entities = entities;
        this.blobs = blobs;
        this.networks = networks;
        this.trips = trips;
    }

    @Override
    public UUID store(Job job, ProvedAnswer proved) {
        Result result = new Result();
        result.teamId = job.teamId;
        result.jobId = job.id;
        result.networkId = job.networkId;
        result.scenarioId = job.scenarioId;
        result.name = job.name;
        result.describe(proved);
        result.appVersion = Release.VERSION;
        result.persistAndFlush();
        storeAnswer(result, proved.answer(), proved.network().graph().elementCount());
        stored.fire(new ResultStored(job.id, result.id, proved));
        return result.id;
    }

    /** Stores the answer of a result that is already flushed, on a network of {@code size} elements. */
    public void storeAnswer(Result result, Answer answer, int size) {
        blobs.write(TABLE, result.id, AnswerCodec.encode(answer, size));
    }

    /** The id must be that of a row which the caller was allowed to read. */
    Optional<OpenResult> inRecentUse(UUID id) {
        return Optional.ofNullable(recent.getIfPresent(id));
    }

    /** The row must be one that the caller was allowed to read. */
    public OpenResult open(Result result) {
        return recent.get(result.id, id -> {
            Job job = Refusal.unlessGone(entities.find(Job.class, result.jobId), "result");
            NetworkData network = networks.of(job.versionId);
            return new OpenResult(
                    result,
                    job,
                    Refusal.unlessGone(entities.find(NetworkVersion.class, job.versionId), "result"),
                    network,
                    trips.source(job.networkId),
                    AnswerCodec.decode(blobs.read(TABLE, id)));
        });
    }
}
