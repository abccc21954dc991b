package dev.cordon.core.flow;

import static dev.cordon.core.flow.FlowNetwork.SINK;
import static dev.cordon.core.flow.FlowNetwork.SOURCE;
import static dev.cordon.core.flow.FlowNetwork.UNLIMITED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The simplex from a start made of two halves, against successive shortest paths. */
class HalvesTest {
    private static final int SEEDS = 400;

    private record Arc(int tail, int head, long cost, long capacity) {}

    @Test
    void itEndsAtTheGreatestProfitAndGoesOnToOtherValues() {
        int halved = 0;
        int halvedWithFlow = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            int side = 2 + random.nextInt(7);
            int dearest = 1 + random.nextInt(seed % 2 == 0 ? 3 : 50);
            FlowNetwork network = grid(side, dearest, random);
            long largest = network.cheapest(UNLIMITED, (long) side * dearest, Monitor.NONE);
            long value = random.nextLong(largest + 1);
            Basis empty = towardsTheTargets(network, random);
            int[] before = empty.parentArc().clone();
            Basis start = Halves.improve(network, empty, largest, value, Monitor.NONE);
            halved += Arrays.equals(start.parentArc(), before) ? 0 : 1;
            halvedWithFlow += start.delivered() > 0 ? 1 : 0;

            NetworkSimplex simplex = new NetworkSimplex(network, start, largest);
            for (long each : new long[] {value, largest, value / 2}) {
                simplex.solve(each, Monitor.NONE);
                assertThat(profit(network, simplex, each))
                        .as("seed %d, value %d", seed, each)
                        .isEqualTo(greatestProfit(network, each));
            }
        }
        assertThat(halvedWithFlow).isGreaterThan(SEEDS / 10);
        assertThat(halved - halvedWithFlow).isGreaterThan(SEEDS / 10);
    }

    /** From the left column to the right one, with free, closed and unlimited arcs among the others. */
    private static FlowNetwork grid(int side, int dearest, Random random) {
        List<Arc> arcs = new ArrayList<>();
        for (int at = 0; at < side * side; at++) {
            for (int next :
                    new int[] {at % side + 1 < side ? at + 1 : -1, at % side > 0 ? at - 1 : -1, at + side, at - side}) {
                if (next >= 0 && next < side * side) {
                    long capacity = random.nextInt(8) == 0 ? UNLIMITED : random.nextInt(20);
                    arcs.add(new Arc(at + 2, next + 2, random.nextInt(dearest + 1), capacity));
                }
            }
        }
        for (int row = 0; row < side; row++) {
            arcs.add(new Arc(SOURCE, row * side + 2, 0, UNLIMITED));
            arcs.add(new Arc(row * side + side + 1, SINK, 0, UNLIMITED));
        }
        return new FlowNetwork(
                side * side + 2,
                arcs.stream().mapToInt(Arc::tail).toArray(),
                arcs.stream().mapToInt(Arc::head).toArray(),
                arcs.stream().mapToLong(Arc::cost).toArray(),
                arcs.stream().mapToLong(Arc::capacity).toArray());
    }

    /** Most nodes hang from their right neighbour, however dear that is, and the others from no arc. */
    private static Basis towardsTheTargets(FlowNetwork network, Random random) {
        int[] parentArc = new int[network.nodeCount()];
        Arrays.fill(parentArc, Forest.NONE);
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int tail = network.tail()[arc];
            boolean onwards = network.head()[arc] == SINK || network.head()[arc] == tail + 1;
            if (tail != SOURCE && onwards && network.capacity()[arc] > 0 && random.nextInt(10) > 0) {
                parentArc[tail] = arc;
            }
        }
        return new Basis(parentArc, new long[network.arcCount()], 0);
    }

    /** Also makes sure that it is a flow. */
    private static long profit(FlowNetwork network, NetworkSimplex simplex, long value) {
        long[] flow = simplex.flows();
        long[] excess = new long[network.nodeCount()];
        excess[SOURCE] = simplex.delivered();
        excess[SINK] = -simplex.delivered();
        long profit = value * simplex.delivered();
        for (int arc = 0; arc < flow.length; arc++) {
            assertThat(flow[arc]).isBetween(0L, network.capacity()[arc]);
            excess[network.tail()[arc]] -= flow[arc];
            excess[network.head()[arc]] += flow[arc];
            profit -= flow[arc] * network.cost()[arc];
        }
        assertThat(excess).containsOnly(0);
        return profit;
    }

    /** Sends one unit after another along the cheapest path that Bellman and Ford find, while that pays. */
    private static long greatestProfit(FlowNetwork network, long value) {
        long[] flow = new long[network.arcCount()];
        for (long profit = 0; ; ) {
            long[] distance = new long[network.nodeCount()];
            int[] via = new int[distance.length];
            Arrays.fill(distance, Integer.MAX_VALUE);
            distance[SOURCE] = 0;
            for (boolean changed = true; changed; ) {
                changed = false;
                for (int arc = 0; arc < flow.length; arc++) {
                    int tail = network.tail()[arc];
                    int head = network.head()[arc];
                    long slack = distance[tail] + network.cost()[arc] - distance[head];
                    if (slack < 0 ? flow[arc] < network.capacity()[arc] : slack > 0 && flow[arc] > 0) {
                        distance[slack < 0 ? head : tail] -= Math.abs(slack);
                        via[slack < 0 ? head : tail] = arc;
                        changed = true;
                    }
                }
            }
            if (distance[SINK] >= value) {
                return profit;
            }
            profit += value - distance[SINK];
            for (int node = SINK; node != SOURCE; ) {
                boolean forwards = network.head()[via[node]] == node;
                flow[via[node]] += forwards ? 1 : -1;
                node = forwards ? network.tail()[via[node]] : network.head()[via[node]];
            }
        }
    }
}
