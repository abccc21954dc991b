package dev.cordon.core.generation;

import dev.cordon.core.problem.Routes;
import java.util.List;
import java.util.stream.IntStream;

/** Cleans a flow that a linear program gave. */
final class Flows {
    private Flows() {}

    /** The routes that carry more than rounding, each cut back as far as a limit on it was overstepped. */
    static Routes within(List<int[]> members, double[] flow, double[] limit) {
        double[] carried = new double[flow.length];
        for (int route = 0; route < flow.length; route++) {
            carried[route] = Math.max(0, flow[route]);
        }
        double[] load = Routes.of(members, carried).loads(limit.length);
        for (int route = 0; route < flow.length; route++) {
            double share = 1;
            double leastLoad = Double.POSITIVE_INFINITY;
            for (int element : members.get(route)) {
                share = load[element] > limit[element] ? Math.min(share, limit[element] / load[element]) : share;
                leastLoad = Math.min(leastLoad, load[element]);
            }
            carried[route] = carried[route] > 1e-14 * leastLoad ? carried[route] * share : 0;
        }
        int[] used = IntStream.range(0, flow.length)
                .filter(route -> carried[route] > 0)
                .toArray();
        return Routes.of(
                IntStream.of(used).mapToObj(members::get).toList(),
                IntStream.of(used).mapToDouble(route -> carried[route]).toArray());
    }
}
