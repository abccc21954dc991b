package dev.cordon.core.plan;

import dev.cordon.core.Columns;
import java.util.Arrays;

/** Reads a column of probabilities that may have been damaged. */
final class StoredProbabilities {
    private StoredProbabilities() {}

    static double[] read(Columns columns, String name, int length) {
        double[] values = columns.doubles(name);
        if (values.length != length || !Arrays.stream(values).allMatch(value -> value >= 0 && value <= 1)) {
            throw new IllegalArgumentException(
                    "The plan's column \"%s\" does not hold %d numbers from 0 to 1.".formatted(name, length));
        }
        return values;
    }
}
