package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.IntervalLabels;
import dev.cordon.core.internal.proof.crews.ProvedPlan;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns prices on paths into levelled intervals. Each place's interval is as long as its price, and starts at its
 * distance from the sources (Matuschke, Theorem 4), less a <em>lead</em> that {@link Retiming} chooses.
 */
final class PlaceIntervals implements Rates.Draft {
    /** A price or a start below this share of the level is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Routes flow;
    private final double stake;
    private final int[] places;
    private final double[] lengths;
    private final double[] times;
    private final double[] reached;
    private final PlaceDistances distances;
    private final double[] entries;
    private final boolean costly;
    private @Nullable Retiming retiming;

    /** The stake is the price that stands for being caught for sure. */
    PlaceIntervals(CrewGame game, TargetFlow.Priced priced, double stake, Monitor monitor) {
        PathFamily family = (PathFamily) game.family();
        double[] prices = priced.prices();
        this.flow = priced.flow();
        this.stake = stake;
        places = CrewPlans.places(prices)
                .filter(place -> prices[place] > ROUNDING * priced.level() && game.detection()[place] > 0)
                .toArray();
        lengths = IntStream.of(places).mapToDouble(place -> prices[place]).toArray();
        times = IntStream.of(places).mapToDouble(e -> 1 / game.detection()[e]).toArray();
        double[] weights = game.cost().clone();
        IntStream.of(places).forEach(place -> weights[place] += prices[place]);
        reached = family.distances(weights, priced.level(), monitor).arrivals();
        distances = new PlaceDistances(family, game.cost(), places);
        entries = distances.entries(reached, weights);
        costly = Arrays.stream(game.cost()).anyMatch(cost -> cost > 0 && Double.isFinite(cost));
    }

    @Override
    public double spent() {
        return IntStream.range(0, places.length)
                        .mapToDouble(place -> lengths[place] * times[place])
                        .sum()
                / stake;
    }

    @Override
    public Routes flow() {
        return flow;
    }

    /** Intervals can move only as far as travel between them costs. */
    @Override
    public boolean gainsByEffort() {
        return costly;
    }

    @Override
    public Rates.Fitted fit(CrewGame game, int effort, Monitor monitor) {
        if (places.length == 0) {
            return new Rates.Fitted(CrewPlans.none(game), 0);
        } else if (effort == 0 || !costly) {
            return fitted(game, new double[places.length], monitor);
        }
        if (retiming == null) {
            retiming = new Retiming(distances, entries, lengths, times, game.crews(), monitor);
        }
        return fitted(game, retiming.improve(effort, game.family().size(), monitor), monitor);
    }

    private Rates.Fitted fitted(CrewGame game, double[] leads, Monitor monitor) {
        double span = IntStream.range(0, places.length)
                .mapToDouble(place -> entries[place] - leads[place] + lengths[place])
                .max()
                .orElseThrow();
        double[] starts = new double[game.family().size()];
        double[] shares = new double[starts.length];
        for (int place = 0; place < places.length; place++) {
            double start = (entries[place] - leads[place]) / span;
            starts[places[place]] = start > ROUNDING ? start : 0;
            shares[places[place]] = Math.min(1, lengths[place] / span);
        }
        IntervalPlan intervals = IntervalPlan.of(starts, shares);
        LevelledPlan plan = CrewPlans.levelled(game, intervals, flow, monitor);
        double[] nodeLeads = distances.toNodes(leads, Arrays.stream(leads).max().orElseThrow(), monitor);
        IntervalLabels labels = new IntervalLabels(1 / span, over(reached, span), over(nodeLeads, span));
        double stretch = plan.staffing().stretch();
        return new Rates.Fitted(
                new ProvedPlan(plan, labels.mostGained(game, intervals, stretch, monitor), labels.columns()),
                span / stake / stretch);
    }

    private static double[] over(double[] values, double divisor) {
        return Arrays.stream(values).map(value -> value / divisor).toArray();
    }
}
