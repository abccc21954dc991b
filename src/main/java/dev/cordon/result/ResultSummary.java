package dev.cordon.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.cordon.planning.AnswerSummary;
import java.time.Instant;
import java.util.UUID;

/** A result as the API sums it up: where it is stored, and its answer. */
public record ResultSummary(
        UUID id,
        UUID team,
        UUID job,
        UUID scenario,
        UUID network,
        int networkVersion,
        @JsonUnwrapped AnswerSummary answer,
        Instant createdAt) {
    public static ResultSummary of(OpenResult result) {
        Result row = result.row();
        return new ResultSummary(
                row.id,
                row.teamId,
                row.jobId,
                row.scenarioId,
                row.networkId,
                result.version().number,
                AnswerSummary.of(row.name, result),
                row.createdAt);
    }
}
