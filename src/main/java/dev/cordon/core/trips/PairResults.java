package dev.cordon.core.trips;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What each pair of a trip table does under a plan. Pairs are numbered as in {@link #trips()}. */
public interface PairResults {
    /** The pairs, in the order of their origins. */
    Trips trips();

    /** The pairs that have a route. The others are left out of everything. */
    IntStream routed();

    /** What it costs one traveller to pay. */
    double honest(int pair);

    /** What it costs one traveller at least to evade. */
    double evading(int pair);

    boolean pays(int pair);

    /** What all the pair's travellers together save by evading; 0 for a pair that pays or has no route. */
    double saved(int pair);

    /** What a traveller of the pair saves by evading on a route of this cost and chance of being caught. */
    double savedOn(int pair, double cost, double caught);

    /** The pair of two elements, if it has travellers and a route. */
    OptionalInt find(int from, int to);

    /** The route that an evader of this pair would take, as nodes and links in turn. It takes a few Dijkstra runs. */
    int[] evaderRoute(int pair);
}
