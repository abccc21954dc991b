package dev.cordon.core.lp;

import org.jspecify.annotations.Nullable;

/**
 * The optimisation library could not be loaded, or gave up. The message is for users.
 */
public final class SolverFailedException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public SolverFailedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
