package dev.cordon.sweep;

import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.UUID;

/** A batch of jobs that differ in one parameter. */
@Entity
public class Sweep extends Owned {
    public UUID networkId;
    public UUID scenarioId;
    public String name;

    /** What its jobs ask, which for a sweep of the budget need not be what the scenario asks. */
    @Enumerated(EnumType.STRING)
    public QuestionType question;

    @Enumerated(EnumType.STRING)
    public Parameter parameter;

    public String author;
}
