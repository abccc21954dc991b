package dev.cordon.job;

/**
 * Where a job stands.
 *
 * <pre>
 * QUEUED  → RUNNING    a worker takes it
 * RUNNING → QUEUED     its worker was shut down, died or froze
 * RUNNING → SUCCEEDED  in the transaction that stores its result
 * RUNNING → FAILED     it is ill posed, ran out of time or memory, lost its third worker, or failed the certificate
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
