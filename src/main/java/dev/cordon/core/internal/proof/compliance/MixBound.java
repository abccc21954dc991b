package dev.cordon.core.internal.proof.compliance;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.internal.trips.FareModel;
import dev.cordon.core.internal.trips.Lengths;
import dev.cordon.core.internal.trips.RateLimits;
import dev.cordon.core.internal.trips.RouteTree;
import dev.cordon.core.internal.trips.TripColumns;
import dev.cordon.core.internal.trips.TripFamily;
import dev.cordon.core.trips.Trips;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bound that a mix of paying and evading proves. Travellers could keep to the mix whatever the plan, and would then
 * bear their fares and detours, and at most the fine × detection × rate for each evader at each place. Rates add up to at
 * most the crews, so no plan costs them more than one that always inspects the places with the most evaders to catch.
 */
final class MixBound {
    private final FareModel model;
    private final TripFamily family;
    private final Trips trips;
    private final Prices prices;
    private final Columns proof;
    private final Monitor monitor;
    private final int[] start;
    private final int[] pairs;
    private final double[] shares;

    MixBound(FareModel model, Prices prices, Columns proof, Monitor monitor) {
        this.model = model;
        this.prices = prices;
        this.proof = proof;
        this.monitor = monitor;
        family = model.family();
        trips = family.trips();
        start = proof.ints(TripColumns.MIX_START);
        pairs = proof.ints(TripColumns.MIX_PAIR);
        shares = proof.doubles(TripColumns.MIX_SHARE);
    }

    double bound() {
        double[] evading = evadingShares();
        double borne = IntStream.range(0, evading.length)
                .mapToDouble(pair -> trips.count()[pair] * Math.max(0, 1 - evading[pair]) * prices.honest[pair])
                .sum();
        double[] loads = new double[family.size()];
        for (int tree = 0; tree < start.length - 1; tree++) {
            int number = tree;
            Lengths lengths = lengths(tree);
            for (Travel travel : family.inBatches(origins -> travel(origins, number, lengths))) {
                borne += travel.detours();
                TripFamily.sum(List.of(loads, travel.loads()));
            }
        }
        return borne + model.fine() * mostCaught(loads);
    }

    /** The share of each pair that evades. The mix must be one that travellers could keep to. */
    private double[] evadingShares() {
        double[] evading = new double[trips.pairCount()];
        boolean possible = start[0] == 0 && start[start.length - 1] == pairs.length && shares.length == pairs.length;
        for (int tree = 0; possible && tree < start.length - 1; tree++) {
            possible = start[tree] <= start[tree + 1];
            for (int at = start[tree]; possible && at < start[tree + 1]; at++) {
                evading[pairs[at]] += shares[at];
                possible = shares[at] >= 0
                        && evading[pairs[at]] <= 1 + 1e-6
                        && prices.hasRoute(pairs[at])
                        && (at == start[tree] || pairs[at - 1] < pairs[at]);
            }
        }
        if (!possible) {
            throw new IllegalArgumentException("The proof's mix of routes must share out each pair at most once.");
        }
        return evading;
    }

    private Lengths lengths(int tree) {
        int[] first = proof.ints(TripColumns.SURCHARGE_START);
        int[] elements = proof.ints(TripColumns.SURCHARGE_ELEMENT);
        double[] amounts = proof.doubles(TripColumns.SURCHARGE);
        double[] weights = model.cost().clone();
        for (int at = first[tree]; at < first[tree + 1]; at++) {
            if (!(amounts[at] >= 0 && amounts[at] <= 1e100)) {
                throw new IllegalArgumentException("The proof's surcharges must be finite numbers of at least 0.");
            }
            weights[elements[at]] += amounts[at];
        }
        return Lengths.of(family, weights);
    }

    private record Travel(double detours, double[] loads) {}

    /** Sends the evaders of some origins along one tree's routes. */
    private Travel travel(int[] origins, int number, Lengths lengths) {
        CheckedTree trees = new CheckedTree(family, monitor);
        Lengths costs = Lengths.of(family, model.cost());
        double[] loads = new double[family.size()];
        double[] arriving = new double[family.graph().nodeCount()];
        double[] costTo = new double[arriving.length];
        double detours = 0;
        for (int origin : origins) {
            int first = position(number, family.firstPair(origin));
            int last = position(number, family.firstPair(origin + 1));
            if (first < last) {
                RouteTree tree = trees.real(origin, lengths);
                tree.measure(costs, costTo);
                for (int at = first; at < last; at++) {
                    int end = trips.to()[pairs[at]];
                    if (!tree.reaches(end)) {
                        throw new IllegalArgumentException("The proof's mix takes a route that does not exist.");
                    }
                    double evaders = trips.count()[pairs[at]] * shares[at];
                    arriving[end] += evaders;
                    detours += evaders * (costTo[end] - prices.cheapest[pairs[at]]);
                }
                tree.carry(arriving, loads);
            }
        }
        return new Travel(detours, loads);
    }

    /** Where a tree's entries for this pair and the later ones begin. */
    private int position(int tree, int pair) {
        int found = Arrays.binarySearch(pairs, start[tree], start[tree + 1], pair);
        return found >= 0 ? found : -found - 1;
    }

    /** Every place gets the least rate, and what is left of the crews goes to the best places first. */
    private double mostCaught(double[] loads) {
        RateLimits limits = model.limits();
        double[] catches = IntStream.of(limits.places())
                .mapToDouble(place -> loads[place] * model.detection()[place])
                .sorted()
                .toArray();
        double left = Math.max(0, limits.crews() - limits.least() * catches.length);
        double caught = 0;
        for (int at = catches.length - 1; at >= 0; at--) {
            double more = Math.min(left, 1 - limits.least());
            left -= more;
            caught += (limits.least() + more) * catches[at];
        }
        return caught;
    }
}
