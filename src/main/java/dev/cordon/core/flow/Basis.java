package dev.cordon.core.flow;

/**
 * A flow, and a strongly feasible tree outside which each arc is empty or full. Arrays are shared, not copied.
 *
 * @param parentArc by node, the arc between it and its parent, or {@link Forest#NONE} to hang it from the sink at a cost
 *     that never pays. Where anything is delivered, the source has the return arc, whose number follows the last arc's.
 * @param flow by arc
 */
record Basis(int[] parentArc, long[] flow, long delivered) {}
