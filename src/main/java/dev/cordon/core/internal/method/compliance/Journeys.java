package dev.cordon.core.internal.method.compliance;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.trips.FareModel;
import dev.cordon.core.internal.trips.Lengths;
import dev.cordon.core.internal.trips.RouteTree;
import dev.cordon.core.internal.trips.TripFamily;
import dev.cordon.core.trips.Trips;
import org.jspecify.annotations.Nullable;

/** What no plan changes: each pair's cheapest route, what it costs to be honest, and the traffic of honest travellers. */
final class Journeys {
    final FareModel model;
    final TripFamily family;
    final Trips trips;
    final Monitor monitor;
    final double fine;

    /** By element. The cost of a closed element is infinite. */
    final double[] cost;

    final double[] detection;
    final double[] traffic;

    /** By pair. A pair with no route has an infinite {@code cheapest}, and owes nothing. */
    final double[] cheapest;

    final double[] honest;

    /** The travellers who have a route, and the value if all of them were honest. */
    final double travellers;

    final double allHonest;

    Journeys(FareModel model, Monitor monitor) {
        this.model = model;
        this.family = model.family();
        this.trips = family.trips();
        this.monitor = monitor;
        this.fine = model.fine();
        this.cost = model.cost();
        this.detection = model.detection();
        cheapest = new double[trips.pairCount()];
        honest = new double[cheapest.length];
        Lengths free = Lengths.of(family, cost);
        Lengths tolled = model.hasTolls() ? model.honestLengths() : null;
        traffic = TripFamily.sum(family.inBatches(origins -> travel(origins, free, tolled)));
        double counted = 0;
        double value = 0;
        for (int pair = 0; pair < cheapest.length; pair++) {
            counted += hasRoute(pair) ? trips.count()[pair] : 0;
            value += trips.count()[pair] * honest[pair];
        }
        travellers = counted;
        allHonest = value;
    }

    private double[] travel(int[] origins, Lengths free, @Nullable Lengths tolled) {
        RouteTree tree = newTree();
        double[] loads = new double[family.size()];
        double[] arriving = new double[family.graph().nodeCount()];
        for (int origin : origins) {
            tree.grow(origin, free);
            for (int pair = family.firstPair(origin); pair < family.firstPair(origin + 1); pair++) {
                cheapest[pair] = tree.distance(trips.to()[pair]);
            }
            if (tolled != null) {
                tree.grow(origin, tolled);
            }
            for (int pair = family.firstPair(origin); pair < family.firstPair(origin + 1); pair++) {
                if (hasRoute(pair)) {
                    int end = trips.to()[pair];
                    honest[pair] = model.fare(pair) + (tree.distance(end) - cheapest[pair]);
                    arriving[end] += trips.count()[pair];
                }
            }
            tree.carry(arriving, loads);
        }
        return loads;
    }

    boolean hasRoute(int pair) {
        return cheapest[pair] < Double.POSITIVE_INFINITY;
    }

    RouteTree newTree() {
        return new RouteTree(family, monitor);
    }
}
