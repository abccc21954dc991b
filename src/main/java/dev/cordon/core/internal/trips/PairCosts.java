package dev.cordon.core.internal.trips;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.trips.PairResults;
import dev.cordon.core.trips.Trips;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What paying and evading cost each pair, with the model and the plan that this follows from.
 *
 * @param honest what it costs to be honest, or {@link TripColumns#NO_ROUTE}
 * @param evading what it costs at least to evade
 */
public record PairCosts(FareModel model, double[] rates, double[] slopes, double[] honest, double[] evading)
        implements PairResults {

    /** Reads them from an answer to {@code compliance}. */
    public static PairCosts of(Problem problem, Answer answer) {
        Columns proof = answer.proof();
        return new PairCosts(
                FareModel.of(problem),
                answer.marginals(),
                proof.doubles(TripColumns.SLOPES),
                proof.doubles(TripColumns.HONEST),
                proof.doubles(TripColumns.EVADING));
    }

    @Override
    public Trips trips() {
        return model.family().trips();
    }

    @Override
    public IntStream routed() {
        return IntStream.range(0, honest.length).filter(this::hasRoute);
    }

    @Override
    public double honest(int pair) {
        return honest[pair];
    }

    @Override
    public double evading(int pair) {
        return evading[pair];
    }

    public boolean hasRoute(int pair) {
        return honest[pair] != TripColumns.NO_ROUTE;
    }

    @Override
    public boolean pays(int pair) {
        return TripColumns.pays(honest[pair], evading[pair]);
    }

    @Override
    public double saved(int pair) {
        return hasRoute(pair) && !pays(pair) ? trips().count()[pair] * (honest[pair] - evading[pair]) : 0;
    }

    @Override
    public double savedOn(int pair, double cost, double caught) {
        RouteTree tree = new RouteTree(model.family(), Monitor.NONE);
        tree.grow(trips().from()[pair], Lengths.of(model.family(), model.cost()));
        return honest[pair] - (cost - tree.distance(trips().to()[pair]) + model.fine() * caught);
    }

    @Override
    public OptionalInt find(int from, int to) {
        TripFamily family = model.family();
        return from >= family.graph().nodeCount()
                ? OptionalInt.empty()
                : IntStream.range(family.firstPair(from), family.firstPair(from + 1))
                        .filter(pair -> trips().to()[pair] == to && hasRoute(pair))
                        .findFirst();
    }

    @Override
    public int[] evaderRoute(int pair) {
        EvaderRoutes routes = new EvaderRoutes(model, slopes, risk(), Monitor.NONE);
        routes.grow(trips().from()[pair]);
        return routes.tree(routes.best(trips().to()[pair])).route(trips().to()[pair]);
    }

    Lengths risk() {
        return Lengths.of(model.family(), model.risk(rates));
    }
}
