package dev.cordon.core.lp;

import org.jspecify.annotations.Nullable;

/**
 * The optimisation library could not be loaded, or gave up. The message is for users.
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public final class SolverFailedException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public SolverFailedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
