package dev.cordon.core.lp;

/**
 * The best solution that a {@link Program} found.
 *
 * @param values by variable; empty if an integer program was stopped before it found any
 * @param duals by constraint, how fast the objective changes with its bound; empty for an integer program
 * @param bound a value below which the objective is proved not to go; minus infinity where nothing is proved
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public record Optimum(double[] values, double[] duals, double bound) {}
