package dev.cordon.core.internal.proof.compliance;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.trips.FareModel;
import dev.cordon.core.internal.trips.Lengths;
import dev.cordon.core.internal.trips.RouteTree;
import dev.cordon.core.internal.trips.TripFamily;
import dev.cordon.core.trips.Trips;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The checker's own account of what it costs each pair to be honest, and what it costs at least to evade. */
final class Prices {

    /** By pair; infinite where there is no route. */
    final double[] cheapest;

    /** By pair; 0 where there is no route. */
    final double[] honest;

    /** By element, the travellers who pass it when all are honest. */
    final double[] traffic;

    private final FareModel model;
    private final TripFamily family;
    private final Trips trips;
    private final Monitor monitor;

    Prices(FareModel model, Monitor monitor) {
        this.model = model;
        this.monitor = monitor;
        family = model.family();
        trips = family.trips();
        cheapest = new double[trips.pairCount()];
        honest = new double[trips.pairCount()];
        traffic = TripFamily.sum(family.inBatches(this::travelHonestly));
    }

    private double[] travelHonestly(int[] origins) {
        CheckedTree withoutTolls = new CheckedTree(family, monitor);
        CheckedTree withTolls = new CheckedTree(family, monitor);
        Lengths costs = Lengths.of(family, model.cost());
        Lengths tolled = model.honestLengths();
        boolean hasTolls = model.hasTolls();
        double[] loads = new double[family.size()];
        double[] arriving = new double[family.graph().nodeCount()];
        for (int origin : origins) {
            RouteTree free = withoutTolls.shortest(origin, costs);
            RouteTree taken = hasTolls ? withTolls.shortest(origin, tolled) : free;
            for (int pair = family.firstPair(origin); pair < family.firstPair(origin + 1); pair++) {
                int end = trips.to()[pair];
                cheapest[pair] = free.distance(end);
                if (free.reaches(end)) {
                    honest[pair] = model.fare(pair) + (taken.distance(end) - free.distance(end));
                    arriving[end] += trips.count()[pair];
                }
            }
            taken.carry(arriving, loads);
        }
        return loads;
    }

    boolean hasRoute(int pair) {
        return Double.isFinite(cheapest[pair]);
    }

    /** What all travellers pay in costs on their cheapest routes. */
    double travelCost() {
        return IntStream.range(0, cheapest.length)
                .filter(this::hasRoute)
                .mapToDouble(pair -> trips.count()[pair] * cheapest[pair])
                .sum();
    }

    /** Σ count × min(honest, evading). */
    double value(double[] evading) {
        return IntStream.range(0, honest.length)
                .mapToDouble(pair -> trips.count()[pair] * Math.min(honest[pair], evading[pair]))
                .sum();
    }

    /**
     * For each pair, a price below which no route lets it evade a pivotal plan with these rates.
     *
     * <p>The tree for a slope shows that every route has detour + slope × risk ≥ its distance, and no detour is negative.
     * The risks from 0 up are cut into one stretch for each of these lines. On a stretch, the line's detour plus the
     * expected fine is concave in the risk, and so least at an end. That holds wherever the cuts are.
     */
    double[] evading(double[] rates, double[] slopes) {
        boolean additive = Arrays.stream(rates).sum() <= 1;
        double[] risk = new double[rates.length];
        Arrays.setAll(risk, element -> {
            double chance = model.detection()[element] * rates[element];
            return additive ? chance : -StrictMath.log1p(-Math.min(chance, FareModel.SUREST));
        });
        List<Lengths> lengths = model.evadersLengths(slopes, risk);
        double[] evading = new double[honest.length];
        family.inBatches(origins -> {
            CheckedTree trees = new CheckedTree(family, monitor);
            for (int origin : origins) {
                int first = family.firstPair(origin);
                double[][] heights = new double[family.firstPair(origin + 1) - first][slopes.length + 1];
                for (int line = 0; line < slopes.length; line++) {
                    RouteTree tree = trees.shortest(origin, lengths.get(line));
                    for (int at = 0; at < heights.length; at++) {
                        heights[at][line] = tree.distance(trips.to()[first + at]) - cheapest[first + at];
                    }
                }
                for (int at = 0; at < heights.length; at++) {
                    evading[first + at] = hasRoute(first + at) ? least(heights[at], slopes, additive) : 0;
                }
            }
            return origins;
        });
        return evading;
    }

    /** The last line is level at 0. There the price only rises, so its stretch needs no end. */
    private double least(double[] heights, double[] slopes, boolean additive) {
        double least = heights[0];
        double cut = 0;
        for (int line = 0; line < slopes.length; line++) {
            double nextSlope = line + 1 < slopes.length ? slopes[line + 1] : 0;
            cut = Math.max(cut, (heights[line] - heights[line + 1]) / (slopes[line] - nextSlope));
            double detour = Math.min(heights[line] - slopes[line] * cut, heights[line + 1] - nextSlope * cut);
            least = Math.min(least, detour + model.fine() * (additive ? cut : -Math.expm1(-cut)));
        }
        return Math.max(0, least);
    }
}
