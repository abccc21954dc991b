package dev.cordon.core.family;

import java.util.List;

/**
 * A family with the weak max-flow/min-cut property that has direct routines for its <em>blockers</em>, the sets that meet
 * every member. Any other family's blockers are found by linear programming, which is slower.
 */
public sealed interface BlockedFamily extends Family permits Arborescences, Joins {

    /** An amount of a blocker, whose elements ascend. */
    record Blocker(double amount, int[] elements) {
        /** A smaller amount comes from rounding. */
        static final double NEGLIGIBLE = 1e-13;
    }

    /** The blockers as a family of their own. */
    Family blockers();

    /**
     * Amounts of blockers that together use no more of an element than its weight, and add up to the weight of the
     * cheapest member.
     *
     * @param weights from 0 to 1
     */
    List<Blocker> packBlockers(double[] weights);
}
