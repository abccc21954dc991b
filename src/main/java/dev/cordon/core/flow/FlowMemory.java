package dev.cordon.core.flow;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Hands out flows, and hands out the last one again while only the value changes, so that each point of a sweep starts
 * from the solution before it. For one thread.
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public final class FlowMemory {
    /** A sweep that outgrows its flow gets one for values up to this many times larger. */
    private static final double HEADROOM = 8;

    private record Remembered(PathFamily family, double[] cost, double[] bound, PathFlow flow) {}

    private @Nullable Remembered last;

    /**
     * A flow that can be solved for values up to the given one. The arrays must not change afterwards.
     *
     * @param cost each element's cost, infinite where it is closed
     * @param bound the most that each element carries, infinite where it has no limit
     */
    public PathFlow flow(PathFamily family, double[] cost, double[] bound, double value, Monitor monitor) {
        boolean sweep = false;
        if (last != null
                && same(last.family(), family)
                && Arrays.equals(last.cost(), cost)
                && Arrays.equals(last.bound(), bound)) {
            if (last.flow().aimAt(value)) {
                return last.flow();
            }
            sweep = true;
        }
        last = null; // Frees the old flow before the new one is built.
        PathFlow flow = sweep ? PathFlow.of(family, cost, bound, HEADROOM * value, true, monitor) : null;
        if (flow == null || !flow.aimAt(value)) {
            flow = PathFlow.of(family, cost, bound, value, false, monitor);
        }
        last = new Remembered(family, cost, bound, flow);
        return flow;
    }

    /** Each job poses its family anew, on the graph that all jobs of its network share. */
    private static boolean same(PathFamily one, PathFamily other) {
        return one.graph().equals(other.graph())
                && one.holdsLinks() == other.holdsLinks()
                && Arrays.equals(one.sources(), other.sources())
                && Arrays.equals(one.targets(), other.targets());
    }
}
