package dev.cordon.result;

import dev.cordon.planning.ProvedAnswer;
import java.util.UUID;

/** An event: a job's result is stored. It is heard on the worker's thread, inside the transaction, and with no caller. */
public record ResultStored(UUID job, UUID result, ProvedAnswer answer) {}
