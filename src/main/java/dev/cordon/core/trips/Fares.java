package dev.cordon.core.trips;

import dev.cordon.core.Names;
import dev.cordon.core.family.Family;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.internal.trips.Forecast;
import dev.cordon.core.internal.trips.PairCosts;
import dev.cordon.core.internal.trips.TripColumns;
import dev.cordon.core.internal.trips.TripFamily;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;

/** Makes the family that the question {@code compliance} takes, and reads the parts that only its answers have. */
public final class Fares {
    /** An answer lists the routes of at most so many of the pairs that evade, those that save most. */
    public static final int MOST_ROUTES = Forecast.MOST_ROUTES;

    private Fares() {}

    /**
     * The routes of a table's pairs.
     *
     * @throws dev.cordon.core.InvalidProblemException if a pair is malformed, or none has a route
     */
    public static Family family(Graph graph, Trips table, Names names) {
        return TripFamily.of(graph, table, names);
    }

    /** The routes of one trip between each ordered pair of some nodes. */
    public static Family among(Graph graph, int[] nodes, Names names) {
        return TripFamily.among(graph, nodes, names);
    }

    public static PairResults pairs(Problem problem, Answer answer) {
        return PairCosts.of(problem, answer);
    }

    /** By element, the travellers who pass it and evade. */
    public static double[] evaders(Answer answer) {
        return answer.proof().doubles(TripColumns.EVADERS);
    }
}
