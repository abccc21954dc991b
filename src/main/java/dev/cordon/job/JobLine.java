package dev.cordon.job;

import dev.cordon.team.Projection;
import java.time.Instant;
import java.util.UUID;

/** A job as pages list it. */
public record JobLine(UUID id, String name, Status status, String phase, String author, Instant createdAt) {
    static final Projection<JobLine> COLUMNS =
            new Projection<>(JobLine.class, "e.id, e.name, e.status, e.phase, e.author, e.createdAt");
}
