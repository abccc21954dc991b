package dev.cordon.benchmark;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.trips.FareModel;
import dev.cordon.core.internal.trips.Lengths;
import dev.cordon.core.internal.trips.RouteTree;
import dev.cordon.core.internal.trips.TripFamily;
import dev.cordon.core.lp.Optimum;
import dev.cordon.core.lp.Program;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.trips.Trips;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * The rates of a problem without tolls by a general LP solver, GLOP, with a row for each route that an evader would take,
 * added as needed and solved from the last basis. It has the easier task: it takes the chances along a route to add up,
 * and makes neither a plan nor a certificate.
 */
final class CompliancePeer {

    /** Where the solver stood when it reached the gap or its time limit. */
    record Run(double seconds, int rounds, double value, double bound, boolean finished) {
        double gap() {
            return (bound - value) / bound;
        }
    }

    private final FareModel model;
    private final TripFamily family;
    private final Trips trips;
    private final Program program;
    private final double[] cheapest;

    /** The variables are each element's rate, and then what each pair bears. */
    private CompliancePeer(FareModel model, Program program) {
        this.model = model;
        this.program = program;
        family = model.family();
        trips = family.trips();
        cheapest = new double[trips.pairCount()];
        int crews = program.constraint(0, model.limits().crews());
        for (int element = 0; element < family.size(); element++) {
            boolean place = Arrays.binarySearch(model.limits().places(), element) >= 0;
            program.setTerm(crews, program.variable(0, place ? 1 : 0, 0), 1);
        }
        IntStream.range(0, cheapest.length)
                .forEach(pair -> program.variable(0, model.fare(pair), -trips.count()[pair]));
    }

    static Run solve(Problem problem, double gap, double limitSeconds) {
        long start = System.nanoTime();
        Monitor clock = () -> (double) (System.nanoTime() - start) / 1e9 > limitSeconds;
        double value = 0;
        double bound = Double.MAX_VALUE;
        int rounds = 0;
        try (Program program = Program.linear(clock)) {
            CompliancePeer peer = new CompliancePeer(FareModel.of(problem), program);
            double[] solution = new double[peer.family.size() + peer.cheapest.length];
            Arrays.fill(solution, peer.family.size(), solution.length, Double.POSITIVE_INFINITY);
            peer.addRoutes(solution, true);
            for (; bound - value > gap * bound; rounds++) {
                Optimum optimum = program.minimise();
                bound = -optimum.bound();
                value = Math.max(value, peer.addRoutes(optimum.values(), false));
            }
            return new Run((double) (System.nanoTime() - start) / 1e9, rounds, value, bound, true);
        } catch (CancellationException limit) {
            return new Run((double) (System.nanoTime() - start) / 1e9, rounds, value, bound, false);
        }
    }

    /** Adds each pair's best route if it is cheaper than the solution takes it to be, and returns the rates' value. */
    private double addRoutes(double[] solution, boolean first) {
        double[] chances = new double[family.size()];
        Arrays.setAll(chances, element -> Math.max(0, solution[element]) * model.detection()[element]);
        Lengths lengths = Lengths.of(family, model.cost(), model.fine(), chances);
        RouteTree tree = new RouteTree(family, Monitor.NONE);
        double value = 0;
        for (int pair = 0; pair < cheapest.length; pair++) {
            if (pair == family.firstPair(trips.from()[pair])) {
                tree.grow(trips.from()[pair], lengths);
            }
            cheapest[pair] = first ? tree.distance(trips.to()[pair]) : cheapest[pair];
            double evading = tree.distance(trips.to()[pair]) - cheapest[pair];
            value += trips.count()[pair] * Math.min(model.fare(pair), evading);
            if (evading < solution[family.size() + pair] - 1e-7) {
                int[] route = tree.route(trips.to()[pair]);
                double detour = IntStream.of(route)
                                .mapToDouble(element -> model.cost()[element])
                                .sum()
                        - cheapest[pair];
                int row = program.constraint(Double.NEGATIVE_INFINITY, Math.max(0, detour));
                program.setTerm(row, family.size() + pair, 1);
                IntStream.of(route)
                        .filter(element -> Arrays.binarySearch(model.limits().places(), element) >= 0)
                        .forEach(place -> program.setTerm(row, place, -model.fine() * model.detection()[place]));
            }
        }
        return value;
    }
}
