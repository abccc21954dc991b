package dev.cordon.core.flow;

import static dev.cordon.core.flow.FlowNetwork.SOURCE;
import static dev.cordon.core.flow.FlowNetwork.UNLIMITED;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.problem.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The flow along a family's paths that earns most when each unit delivered is worth a given value, and the prices on
 * the bounds that prove it: [LP_R] and [LP_I] of Matuschke, §5, solved as one circulation in exact integers.
 *
 * <p>Values are counted in <em>ticks</em>. Every cost is an even number of them, so the profit is linear in the value
 * between one even number and the next. An instance remembers its last solution and is for one thread.
 */
public final class PathFlow {
    private static final int TICKS_PER_UNIT = 2;
    /** How many digits finer the bounds must become to be worth another solve. */
    private static final int WORTHWHILE_DIGITS = 3;

    private final PathFamily family;
    private final PayingArcs arcs;
    private final Costs costs;
    private final double[] bounds;
    private final DecimalScale boundScale;
    private final FlowNetwork network;
    private final NetworkSimplex simplex;
    private final long top;
    private long ticks;

    /** Each arc's cost and the largest value, in ticks. */
    private record Costs(DecimalScale scale, long[] ofArcs, long largestValue) {
        static Costs of(double[] decimals, double value) {
            double[] all = Arrays.copyOf(decimals, decimals.length + 1);
            all[decimals.length] = value;
            DecimalScale scale = DecimalScale.fitting(all);
            long[] ofArcs = new long[decimals.length];
            Arrays.setAll(ofArcs, arc -> TICKS_PER_UNIT * scale.floor(decimals[arc]));
            return new Costs(scale, ofArcs, TICKS_PER_UNIT * scale.floor(value));
        }
    }

    private PathFlow(PathFamily family, PayingArcs arcs, Costs costs, double[] bounds, Monitor monitor) {
        this.family = family;
        this.arcs = arcs;
        this.costs = costs;
        this.bounds = bounds;
        boundScale = DecimalScale.fitting(bounds);
        long[] capacity = new long[bounds.length];
        Arrays.setAll(capacity, arc -> Double.isFinite(bounds[arc]) ? boundScale.floor(bounds[arc]) : UNLIMITED);
        network = arcs.network(costs.ofArcs(), capacity);
        top = network.pathsToSink(arc -> capacity[arc] == UNLIMITED, costs.largestValue(), monitor)
                .distance()[SOURCE];
        simplex = new NetworkSimplex(network, top, monitor);
    }

    /**
     * Prepares to solve for values up to a largest one.
     *
     * @param cost each element's cost, infinite where it is closed
     * @param bound the most that each element carries, infinite where it has no limit
     */
    public static PathFlow of(PathFamily family, double[] cost, double[] bound, double largestValue, Monitor monitor) {
        PayingArcs arcs = new PayingArcs(family, cost, bound, largestValue, monitor);
        Costs costs = Costs.of(arcs.gather(cost, 0), largestValue);
        return new PathFlow(family, arcs, costs, arcs.gather(bound, Double.POSITIVE_INFINITY), monitor);
    }

    /** The largest value in ticks, or the cost of the cheapest path without a limit if that is less. Even. */
    public long top() {
        return top;
    }

    /** A number of ticks in the costs' own unit. */
    public double value(double inTicks) {
        return costs.scale().toDecimal(inTicks / TICKS_PER_UNIT);
    }

    /** Solves for a value of at most {@link #top()} ticks. The methods below describe the last solution. */
    public void solve(long inTicks, Monitor monitor) {
        ticks = inTicks;
        simplex.solve(inTicks, monitor);
    }

    /** How much is delivered. */
    public double amount() {
        return boundScale.toDecimal((double) simplex.amount());
    }

    /** For each element, what one more unit of its bound would earn. */
    public double[] prices() {
        long[] distance = simplex.distances();
        Arrays.setAll(distance, node -> Math.max(0, Math.min(ticks, distance[node])));
        double[] prices = new double[family.size()];
        for (int arc = 0; arc < arcs.count(); arc++) {
            long price = distance[network.tail()[arc]] - distance[network.head()[arc]] - network.cost()[arc];
            if (price > 0) {
                prices[arcs.element(arc)] = Math.max(prices[arcs.element(arc)], value((double) price));
            }
        }
        return prices;
    }

    /** The flow split into members, each amount divided by {@code divisor}. */
    public Routes routes(double divisor, Monitor monitor) {
        return new RouteSplitter(family, arcs, network, simplex.flows())
                .split(units -> boundScale.toDecimal((double) units) / divisor, monitor);
    }

    /**
     * The same problem on a finer scale, if bounds far above the amount delivered forced the others to be rounded.
     * Those bounds are lowered to a level that the flow still cannot reach, which changes neither flow nor prices.
     */
    public Optional<PathFlow> refined(Monitor monitor) {
        if (boundScale.exact()) {
            return Optional.empty();
        }
        double reachable = amount() + boundScale.toDecimal(arcs.count());
        double ceiling = Math.pow(10, Math.ceil(Math.log10(2 * reachable)));
        double[] lowered = bounds.clone();
        Arrays.setAll(lowered, arc -> Double.isFinite(bounds[arc]) ? Math.min(bounds[arc], ceiling) : bounds[arc]);
        DecimalScale finer = DecimalScale.fitting(lowered);
        return finer.exact() || finer.exponent() >= boundScale.exponent() + WORTHWHILE_DIGITS
                ? Optional.of(new PathFlow(family, arcs, costs, lowered, monitor))
                : Optional.empty();
    }

    /** Tells the user which inputs had too many digits for exact arithmetic. */
    public List<String> roundingNotes() {
        String note = "The %s span more digits than exact arithmetic holds, so they were rounded to steps of about %s."
                + " The answer was checked against the numbers as given.";
        List<String> notes = new ArrayList<>();
        if (!costs.scale().exact()) {
            notes.add(note.formatted("costs", costs.scale().unit()));
        }
        if (!boundScale.exact()) {
            notes.add(note.formatted("capacities and inspection costs", boundScale.unit()));
        }
        return notes;
    }
}
