package dev.cordon.job;

/**
 * Where a job stands.
 *
 * <pre>
 * QUEUED  → RUNNING    a worker takes it
 * RUNNING → RUNNING    its worker vanished, and another takes it
 * RUNNING → SUCCEEDED  in the transaction that stores its result
 * RUNNING → FAILED     it is ill posed, or its answer failed the certificate
 * QUEUED, RUNNING → CANCELLED
 * </pre>
 *
 * Nothing leaves the last three.
 */
public enum Status {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public boolean finished() {
        return this != QUEUED && this != RUNNING;
    }
}
