package dev.cordon.share;

import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.UUID;

/** Lets whoever holds its secret read one result, until it expires or is revoked. */
@Entity
public class ShareLink extends Owned {
    public UUID resultId;
    public UUID authorId;
    public String author;
    public String secretHash;
    public Instant expiresAt;
}
