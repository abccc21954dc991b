package dev.cordon.core.flow;

import static dev.cordon.core.flow.FlowNetwork.UNLIMITED;

import dev.cordon.core.Cancellation;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.internal.Both;
import dev.cordon.core.problem.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The flow along a family's paths that earns most when each unit delivered is worth a given value, and the prices on
 * the bounds that prove it: [LP_R] and [LP_I] of Matuschke, §5, solved as one circulation in exact integers.
 *
 * <p>Values are counted in <em>ticks</em>. Every cost is an even number of them, so the profit is linear in the value
 * between one even number and the next. An instance remembers its last solution and is for one thread.
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public final class PathFlow {
    private static final int TICKS_PER_UNIT = 2;
    /** How many digits finer the bounds must become to be worth another solve. */
    private static final int WORTHWHILE_DIGITS = 3;

    private static final int LEAST_ARCS_TO_HALVE = 20_000;

    private final PathFamily family;
    private final PayingArcs arcs;
    private final Costs costs;
    private final double[] bounds;
    private final DecimalScale boundScale;
    private final FlowNetwork network;
    /** The cost of the cheapest path without a limit, up to the largest value. */
    private final long cheapestUnlimited;

    /** Made by the first solve. */
    private @Nullable NetworkSimplex simplex;

    private long top;
    private long ticks;
    private @Nullable Refinement refinement;

    /** That this flow's bounds are those of a coarser one, lowered to a ceiling. */
    private record Refinement(PathFlow coarser, double ceiling) {}

    /** Each arc's cost in ticks, and the largest value that the arcs and the scale were chosen for. */
    private record Costs(DecimalScale scale, long[] ofArcs, double largestValue) {
        static Costs of(double[] decimals, double value, boolean finest) {
            double[] all = Arrays.copyOf(decimals, decimals.length + 1);
            all[decimals.length] = value;
            Costs costs = new Costs(DecimalScale.fitting(all, finest), new long[decimals.length], value);
            for (int arc = 0; arc < decimals.length; arc++) {
                costs.ofArcs[arc] = costs.inTicks(decimals[arc]);
            }
            return costs;
        }

        long inTicks(double decimal) {
            return TICKS_PER_UNIT * scale.floor(decimal);
        }
    }

    /** Each arc's bound, as a decimal and in the units of a scale. */
    private record Bounds(double[] decimals, DecimalScale scale, long[] inUnits) {
        static Bounds of(double[] decimals) {
            DecimalScale scale = DecimalScale.fitting(decimals, false);
            long[] inUnits = new long[decimals.length];
            for (int arc = 0; arc < inUnits.length; arc++) {
                inUnits[arc] = Double.isFinite(decimals[arc]) ? scale.floor(decimals[arc]) : UNLIMITED;
            }
            return new Bounds(decimals, scale, inUnits);
        }
    }

    private PathFlow(PathFamily family, PayingArcs arcs, Costs costs, Bounds bounds, Monitor monitor) {
        this.family = family;
        this.arcs = arcs;
        this.costs = costs;
        this.bounds = bounds.decimals();
        boundScale = bounds.scale();
        network = arcs.network(costs.ofArcs(), bounds.inUnits());
        cheapestUnlimited = network.cheapest(UNLIMITED, costs.inTicks(costs.largestValue()), monitor);
        top = cheapestUnlimited;
    }

    /** Prepares to solve for values up to a largest one, and with {@code anyValue} for those with many digits too. */
    public static PathFlow of(
            PathFamily family, double[] cost, double[] bound, double largestValue, boolean anyValue, Monitor monitor) {
        PayingArcs arcs = new PayingArcs(family, cost, bound, largestValue, monitor);
        Both<Costs, Bounds> scaled = Both.of(
                arcs.count(),
                () -> Costs.of(arcs.gather(cost, 0), largestValue, anyValue),
                () -> Bounds.of(arcs.gather(bound, Double.POSITIVE_INFINITY)));
        return new PathFlow(family, arcs, scaled.first(), scaled.second(), monitor);
    }

    /** Makes another value the {@link #top()}, and says whether that was possible. */
    boolean aimAt(double value) {
        boolean fits = value == costs.largestValue()
                || (value < costs.largestValue() && costs.scale().holds(value));
        if (fits) {
            top = Math.min(cheapestUnlimited, costs.inTicks(value));
        }
        return fits;
    }

    /** The value in ticks up to which nothing flows; at most the {@link #top()}. */
    public long bottom() {
        return network.cheapest(1, top, Cancellation.monitor());
    }

    /** The value in ticks that was solved last, or 0. */
    public long ticks() {
        return ticks;
    }

    /** The value asked for in ticks, or the cost of the cheapest path without a limit if that is less. Even. */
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
        if (simplex == null) {
            Basis start = arcs.emptyBasis(network);
            if (network.arcCount() >= LEAST_ARCS_TO_HALVE) {
                start = Halves.improve(network, start, cheapestUnlimited, inTicks, monitor);
            }
            simplex = new NetworkSimplex(network, start, cheapestUnlimited);
        }
        simplex.solve(inTicks, monitor);
    }

    /** Before the first solve, nothing flows. */
    private NetworkSimplex solved() {
        if (simplex == null) {
            solve(0, Monitor.NONE);
        }
        return Objects.requireNonNull(simplex);
    }

    /** How much is delivered. */
    public double amount() {
        return boundScale.toDecimal((double) solved().delivered());
    }

    /** For each element, what one more unit of its bound would earn. */
    public double[] prices() {
        NetworkSimplex last = solved();
        long[] distance = new long[network.nodeCount()];
        for (int node = 0; node < distance.length; node++) {
            distance[node] = Math.max(0, Math.min(ticks, last.potential(node)));
        }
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
        if (refinement != null && amount() >= 0.99 * refinement.ceiling()) {
            // A budget has run out just where a vast bound starts to pay, and the proof needs that bound in full.
            refinement.coarser().solve(ticks, monitor);
            return refinement.coarser().routes(divisor, monitor);
        }
        return new RouteSplitter(family, arcs, network, solved().flows())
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
        DecimalScale finer = DecimalScale.fitting(lowered, false);
        if (!finer.exact() && finer.exponent() < boundScale.exponent() + WORTHWHILE_DIGITS) {
            return Optional.empty();
        }
        PathFlow refined = new PathFlow(family, arcs, costs, Bounds.of(lowered), monitor);
        refined.top = top;
        refined.refinement = new Refinement(this, ceiling);
        return Optional.of(refined);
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
