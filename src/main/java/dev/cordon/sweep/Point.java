package dev.cordon.sweep;

import dev.cordon.core.problem.Outcome;
import dev.cordon.job.Status;
import dev.cordon.planning.question.ValueScale;
import dev.cordon.platform.text.Wording;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where one job of a sweep stands, and what it found. */
record Point(
        double setting,
        UUID job,
        Status status,
        @Nullable UUID result,
        @Nullable Outcome outcome,
        @Nullable Double value) {

    /** The outcome once there is one, and until then the status. */
    public String state() {
        return Wording.word(outcome == null ? status : outcome);
    }

    /** The value as the chart shows it; empty where there is none. */
    public String shown(ValueScale scale) {
        return value == null ? "" : scale.text(value);
    }
}
