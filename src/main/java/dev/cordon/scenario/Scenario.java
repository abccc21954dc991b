package dev.cordon.scenario;

import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.team.Owned;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import java.time.Instant;
import java.util.UUID;

/** A saved question about a network. Each run uses the network's latest version. */
@Entity
public class Scenario extends Owned {
    public UUID networkId;
    public String name;

    @Enumerated(EnumType.STRING)
    public FamilyType family;

    @Enumerated(EnumType.STRING)
    public QuestionType question;

    /** See {@code Definition.json()}. It may be large, so it is loaded on first use, while the row's session is open. */
    @Basic(fetch = FetchType.LAZY)
    public String definition;

    /** Raised by each edit, so that an editor can be told of one that came between. */
    public int revision;

    /** Who made the latest edit. */
    public String editor;

    public Instant updatedAt = createdAt;
}
