package dev.cordon.job;

import dev.cordon.planning.ProvedAnswer;
import java.util.UUID;

/** Where a worker leaves a proved answer. Results come after jobs, so jobs know them only through this. */
public interface ResultSink {

    /** Stores the result in the current transaction, and returns its id. */
    UUID store(Job job, ProvedAnswer proved);
}
