package dev.cordon.core.flow;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.LongConsumer;
import java.util.function.LongToDoubleFunction;

/**
 * Splits a flow into simple paths. Opposite flows on a two-way link cancel, and cycles are dropped.
 *
 * <p>One walk follows the flow until it meets a target that still takes some. It then backs up only to the first link
 * that the route has emptied, so routes share the work on their common beginning.
 */
final class RouteSplitter {
    private final PathFamily family;
    /** What each node sends as a source and takes as a target, and how much of the latter has no route yet. */
    private final long[] sent;

    private final long[] taken;
    private final long[] demand;
    /** The links that carry flow, in its direction; what each carries; and what is left of that, unless on the walk. */
    private final Digraph carrying;

    private final long[] carried;
    private final long[] left;
    private final int[] nextArc;

    /** The walk as nodes and links in turn, and by step what is left on its link. */
    private final int[] walk;

    private final long[] leftOnWalk;
    /** For each node on the walk, one more than the number of steps before it; otherwise 0. */
    private final int[] visit;

    private int steps;
    private int written;

    RouteSplitter(PathFamily family, PayingArcs arcs, FlowNetwork network, long[] flow) {
        this.family = family;
        Graph graph = family.graph();
        int nodes = graph.nodeCount();
        sent = new long[nodes];
        taken = new long[nodes];
        demand = new long[nodes];
        long[] forward = new long[graph.linkCount()];
        for (int arc = 0; arc < flow.length; arc++) {
            if (flow[arc] == 0) {
                continue;
            }
            int link = arcs.element(arc) - nodes;
            int from = arcs.original(network.tail()[arc]);
            if (network.tail()[arc] == FlowNetwork.SOURCE) {
                sent[arcs.original(network.head()[arc])] = flow[arc];
            } else if (network.head()[arc] == FlowNetwork.SINK) {
                taken[from] = flow[arc];
            } else if (link >= 0) {
                forward[link] += from == graph.from(link) ? flow[arc] : -flow[arc];
            }
        }
        carrying = Digraph.of(nodes, sink -> {
            for (int link = 0; link < forward.length; link++) {
                if (forward[link] > 0) {
                    sink.add(graph.from(link), graph.to(link), graph.element(link));
                } else if (forward[link] < 0) {
                    sink.add(graph.to(link), graph.from(link), graph.element(link));
                }
            }
        });
        left = new long[carrying.arcCount()];
        carried = new long[left.length];
        Arrays.setAll(carried, arc -> Math.abs(forward[carrying.label(arc) - nodes]));
        nextArc = new int[nodes];
        int longest = Math.min(nodes, left.length) + 1;
        walk = new int[2 * longest + 1];
        leftOnWalk = new long[longest];
        visit = new int[nodes];
    }

    /** Splits the flow twice, first only to count, because the routes can be far larger than the network. */
    Routes split(LongToDoubleFunction toDecimal, Monitor monitor) {
        LongSummaryStatistics lengths = new LongSummaryStatistics();
        forEachRoute(amount -> lengths.accept(stride() == 1 ? 2 * steps + 1 : steps + 1), monitor);
        if (lengths.getSum()
                > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / 2 / Integer.BYTES)) {
            throw new InvalidProblemException(
                    ("The flow splits into %d routes with %d nodes and links in all, more than"
                                    + " memory holds. Choose fewer sources and targets, or give Cordon more memory.")
                            .formatted(lengths.getCount(), lengths.getSum()));
        }
        int count = (int) lengths.getCount();
        Routes routes = new Routes(new double[count], new int[count + 1], new int[(int) lengths.getSum()]);
        forEachRoute(amount -> write(routes, toDecimal.applyAsDouble(amount)), monitor);
        return routes;
    }

    /** From one element of a member to the next on the walk. */
    private int stride() {
        return family.holdsLinks() ? 1 : 2;
    }

    private void write(Routes routes, double amount) {
        int[] elements = routes.elements();
        int end = routes.start()[written];
        for (int at = 0, stride = stride(); at <= 2 * steps; at += stride) {
            elements[end++] = walk[at];
        }
        routes.flow()[written] = amount;
        routes.start()[++written] = end;
    }

    /** Gives each route's amount to the action while the route is the walk. */
    private void forEachRoute(LongConsumer action, Monitor monitor) {
        System.arraycopy(carried, 0, left, 0, left.length);
        System.arraycopy(taken, 0, demand, 0, demand.length);
        Arrays.setAll(nextArc, carrying::first);
        for (int source : family.sources()) {
            walk[0] = source;
            visit[source] = 1;
            for (long supply = sent[source]; supply > 0; ) {
                monitor.checkpoint();
                int target = walkToTarget();
                long amount = take(0, Math.min(supply, demand[target]));
                supply -= amount;
                demand[target] -= amount;
                action.accept(amount);
                backUpTo(firstEmptied(0));
            }
            backUpTo(0);
            visit[source] = 0;
        }
    }

    private int walkToTarget() {
        int node = walk[2 * steps];
        while (demand[node] == 0) {
            while (left[nextArc[node]] == 0) {
                nextArc[node]++;
            }
            int arc = nextArc[node];
            int next = carrying.head(arc);
            if (visit[next] > 0) {
                int cycleStart = visit[next] - 1;
                left[arc] -= take(cycleStart, left[arc]);
                backUpTo(firstEmptied(cycleStart));
            } else {
                leftOnWalk[steps++] = left[arc];
                walk[2 * steps - 1] = carrying.label(arc);
                walk[2 * steps] = next;
                visit[next] = steps + 1;
            }
            node = walk[2 * steps];
        }
        return node;
    }

    /** Takes as much as possible, up to a limit, off the walk's links from a step on. */
    private long take(int fromStep, long limit) {
        long amount = limit;
        for (int step = fromStep; step < steps; step++) {
            amount = Math.min(amount, leftOnWalk[step]);
        }
        for (int step = fromStep; step < steps; step++) {
            leftOnWalk[step] -= amount;
        }
        return amount;
    }

    private int firstEmptied(int fromStep) {
        int step = fromStep;
        while (step < steps && leftOnWalk[step] > 0) {
            step++;
        }
        return step;
    }

    private void backUpTo(int length) {
        while (steps > length) {
            visit[walk[2 * steps]] = 0;
            steps--;
            left[nextArc[walk[2 * steps]]] = leftOnWalk[steps];
        }
    }
}
