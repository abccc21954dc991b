package dev.cordon.team;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.UUID;

/** A link that lets one person join a team. It is deleted when it is used. */
@Entity
public class Invitation extends Owned {
    public UUID authorId;
    public String author;

    @Enumerated(EnumType.STRING)
    public Role role;

    public String secretHash;
    public Instant expiresAt;
}
