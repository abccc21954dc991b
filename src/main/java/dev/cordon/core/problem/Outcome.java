package dev.cordon.core.problem;

/** What kind of answer a problem has. */
public enum Outcome {
    SOLVED,
    /** A valid plan that falls short of the requirement, or of the proved bound, by a stated amount. */
    APPROXIMATE,
    /** No answer exists, and the witness shows why. */
    INFEASIBLE
}
