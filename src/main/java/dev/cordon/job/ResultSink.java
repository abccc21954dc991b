package dev.cordon.job;

import dev.cordon.core.question.Solution;
import java.util.List;
import java.util.UUID;

/** Where a worker leaves a proved answer. Results come after jobs, so jobs know them only through this. */
public interface ResultSink {

    /** Stores the result in the current transaction, and returns its id. */
    UUID store(Job job, Solution solution, List<String> warnings, double solveSeconds);
}
