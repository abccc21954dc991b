package dev.cordon.core.internal.proof.crews;

import dev.cordon.core.problem.Routes;

/** A mix of members, with flows that add up to 1, that gains at least a value against every set. */
public record ProvedBound(Routes mix, double value) {}
