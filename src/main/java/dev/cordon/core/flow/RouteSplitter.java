package dev.cordon.core.flow;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Splits a flow into simple paths. Opposite flows on a two-way link cancel, and cycles are dropped.
 *
 * <p>One walk follows the flow until it meets a target that still takes some. It then backs up only to the first link
 * that the route has emptied, so routes share the work on their common beginning.
 */
final class RouteSplitter {
    private final PathFamily family;
    /** What each node still sends as a source, and takes as a target. */
    private final long[] supply;

    private final long[] demand;
    /** The links that carry flow, in its direction, and what is left on each that is not on the walk. */
    private final Digraph carrying;

    private final long[] left;
    private final int[] nextArc;

    /** The walk as nodes and links in turn, and by step what is left on its link. */
    private final int[] walk;

    private final long[] leftOnWalk;
    /** For each node on the walk, one more than the number of steps before it; otherwise 0. */
    private final int[] visit;

    private int steps;

    RouteSplitter(PathFamily family, PayingArcs arcs, FlowNetwork network, long[] flow) {
        this.family = family;
        Graph graph = family.graph();
        int nodes = graph.nodeCount();
        supply = new long[nodes];
        demand = new long[nodes];
        long[] forward = new long[graph.linkCount()];
        for (int arc = 0; arc < flow.length; arc++) {
            if (flow[arc] == 0) {
                continue;
            }
            int link = arcs.element(arc) - nodes;
            int from = arcs.original(network.tail()[arc]);
            if (network.tail()[arc] == FlowNetwork.SOURCE) {
                supply[arcs.original(network.head()[arc])] = flow[arc];
            } else if (network.head()[arc] == FlowNetwork.SINK) {
                demand[from] = flow[arc];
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
        Arrays.setAll(left, arc -> Math.abs(forward[carrying.label(arc) - nodes]));
        nextArc = new int[nodes];
        Arrays.setAll(nextArc, carrying::first);
        int longest = Math.min(nodes, left.length) + 1;
        walk = new int[2 * longest + 1];
        leftOnWalk = new long[longest];
        visit = new int[nodes];
    }

    Routes split(LongToDoubleFunction toDecimal, Monitor monitor) {
        List<int[]> members = new ArrayList<>();
        DoubleStream.Builder amounts = DoubleStream.builder();
        for (int source : family.sources()) {
            walk[0] = source;
            visit[source] = 1;
            while (supply[source] > 0) {
                monitor.checkpoint();
                int target = walkToTarget();
                members.add(family.member(Arrays.copyOf(walk, 2 * steps + 1)));
                long amount = take(0, Math.min(supply[source], demand[target]));
                supply[source] -= amount;
                demand[target] -= amount;
                amounts.add(toDecimal.applyAsDouble(amount));
                backUpTo(firstEmptied(0));
            }
            backUpTo(0);
            visit[source] = 0;
        }
        return Routes.of(members, amounts.build().toArray());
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
