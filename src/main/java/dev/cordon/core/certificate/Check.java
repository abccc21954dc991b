package dev.cordon.core.certificate;

/**
 * One condition that a right answer meets.
 *
 * @param name the condition, in plain words
 * @param residual the largest violation found, relative to the size of the numbers; finite, and 0 when exact
 * @param restsOnSolver whether the check trusts a bound that an optimisation library reported
 * @param detail where a failed check fails; empty when it passed
 */
public record Check(String name, boolean passed, double residual, boolean restsOnSolver, String detail) {}
