package dev.cordon.result;

import dev.cordon.core.problem.Outcome;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.platform.text.JsonText;
import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The summary of a job's answer, which never changes. The answer itself is column data; see {@link AnswerCodec}. */
@Entity
public class Result extends Owned {
    public UUID jobId;
    public UUID networkId;
    public UUID scenarioId;
    public String name;

    @Enumerated(EnumType.STRING)
    public QuestionType question;

    @Enumerated(EnumType.STRING)
    public Outcome outcome;

    public @Nullable Double value;

    /** JSON: the checks that the answer passed. */
    public String certificate;

    /** JSON: what the scenario warned of when it ran. */
    public String warnings;

    public double solveSeconds;

    /** The release of Cordon that computed it. */
    public String appVersion;

    /** Sets everything that follows from the answer. */
    public void describe(ProvedAnswer proved) {
        question = proved.definition().question();
        outcome = proved.answer().outcome();
        value = proved.answer().figures().value();
        certificate = JsonText.write(proved.certificate());
        warnings = JsonText.write(proved.warnings());
        solveSeconds = proved.solveSeconds();
    }
}
