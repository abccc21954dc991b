package dev.cordon.team;

import jakarta.persistence.Entity;
import java.util.UUID;

/** One line of a team's log. It copies the names, so that it outlives what it tells of. */
@Entity
public class Activity extends Owned {
    public String actor;

    /** A verb in the past tense, such as "ran". */
    public String action;

    public String subjectKind;
    public UUID subjectId;
    public String subjectName;
}
