package dev.cordon.core.internal.trips;

import dev.cordon.core.Monitor;
import dev.cordon.core.problem.Routes;
import dev.cordon.core.trips.FareFigures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What follows if each pair does what costs it least: who passes where, what is collected, and who is checked. It
 * describes a plan, and no proof rests on it.
 */
public final class Forecast {

    /** Routes are listed for this many of the pairs that evade, those that save most. */
    public static final int MOST_ROUTES = 5000;

    private final PairCosts pairs;
    private final FareModel model;
    private final TripFamily family;
    private final double[] payers;
    private final double[] evaders;
    private final List<Listed> listed = new ArrayList<>();
    private double travellers;
    private double paying;
    private double fares;
    private double fines;
    private double inspected;

    private record Listed(int pair, int[] route) {}

    private Forecast(PairCosts pairs) {
        this.pairs = pairs;
        model = pairs.model();
        family = model.family();
        payers = new double[family.size()];
        evaders = new double[family.size()];
    }

    public static Forecast of(PairCosts pairs, Monitor monitor) {
        Lengths risk = pairs.risk();
        int lastListed = lastListed(pairs);
        List<Forecast> parts = pairs.model().family().inBatches(origins -> {
            Forecast part = new Forecast(pairs);
            part.addPayers(origins, risk, monitor);
            part.addEvaders(origins, new EvaderRoutes(pairs.model(), pairs.slopes(), risk, monitor), lastListed);
            return part;
        });
        Forecast all = parts.get(0);
        TripFamily.sum(parts.stream().map(part -> part.payers).toList());
        TripFamily.sum(parts.stream().map(part -> part.evaders).toList());
        for (Forecast part : parts.subList(1, parts.size())) {
            all.travellers += part.travellers;
            all.paying += part.paying;
            all.fares += part.fares;
            all.fines += part.fines;
            all.inspected += part.inspected;
            all.listed.addAll(part.listed);
        }
        all.listed.sort((one, other) -> compare(pairs, one.pair(), other.pair()));
        return all;
    }

    /** The pair that saves more comes first. */
    private static int compare(PairCosts pairs, int one, int other) {
        int bySaving = Double.compare(pairs.saved(other), pairs.saved(one));
        return bySaving != 0 ? bySaving : Integer.compare(one, other);
    }

    /** The last pair whose route is listed, or -1 if all are. */
    private static int lastListed(PairCosts pairs) {
        double[] saved = pairs.routed()
                .mapToDouble(pairs::saved)
                .filter(amount -> amount > 0)
                .toArray();
        if (saved.length <= MOST_ROUTES) {
            return -1;
        }
        Arrays.parallelSort(saved);
        double least = saved[saved.length - MOST_ROUTES];
        long above = Arrays.stream(saved).filter(amount -> amount > least).count();
        return pairs.routed()
                .filter(pair -> pairs.saved(pair) == least)
                .skip(MOST_ROUTES - above - 1)
                .findFirst()
                .orElseThrow();
    }

    private int[] pairsFrom(int origin, boolean pay) {
        return IntStream.range(family.firstPair(origin), family.firstPair(origin + 1))
                .filter(pair -> pairs.hasRoute(pair) && pairs.pays(pair) == pay)
                .toArray();
    }

    private void addPayers(int[] origins, Lengths risk, Monitor monitor) {
        RouteTree tree = new RouteTree(family, monitor);
        Lengths lengths = model.honestLengths();
        Lengths tolls = Lengths.of(family, model.toll());
        double[] arriving = new double[family.graph().nodeCount()];
        double[] tollTo = new double[arriving.length];
        double[] riskTo = new double[arriving.length];
        for (int origin : origins) {
            int[] honest = pairsFrom(origin, true);
            if (honest.length > 0) {
                tree.grow(origin, lengths);
                tree.measure(tolls, tollTo);
                tree.measure(risk, riskTo);
                for (int pair : honest) {
                    int end = family.trips().to()[pair];
                    double count = family.trips().count()[pair];
                    arriving[end] += count;
                    travellers += count;
                    paying += count;
                    fares += count * (model.fare(pair) + tollTo[end]);
                    inspected += count * model.caught(riskTo[end]);
                }
                tree.carry(arriving, payers);
            }
        }
    }

    private void addEvaders(int[] origins, EvaderRoutes routes, int lastListed) {
        double[][] arriving = new double[pairs.slopes().length][family.graph().nodeCount()];
        for (int origin : origins) {
            int[] evading = pairsFrom(origin, false);
            if (evading.length == 0) {
                continue;
            }
            routes.grow(origin);
            for (int pair : evading) {
                int end = family.trips().to()[pair];
                int tree = routes.best(end);
                double count = family.trips().count()[pair];
                double caught = count * routes.caught(tree, end);
                arriving[tree][end] += count;
                travellers += count;
                fines += model.fine() * caught;
                inspected += caught;
                if (lastListed < 0 || compare(pairs, pair, lastListed) <= 0) {
                    listed.add(new Listed(pair, routes.tree(tree).route(end)));
                }
            }
            for (int tree = 0; tree < arriving.length; tree++) {
                routes.tree(tree).carry(arriving[tree], evaders);
            }
        }
    }

    /** The figures, by their names in an answer. */
    public Map<String, Double> figures() {
        double leftOut = IntStream.range(0, pairs.honest().length)
                .filter(pair -> !pairs.hasRoute(pair))
                .mapToDouble(pair -> family.trips().count()[pair])
                .sum();
        return Map.of(
                FareFigures.LEFT_OUT_SHARE,
                leftOut / (leftOut + travellers),
                FareFigures.TRAVELLER_COUNT,
                travellers,
                FareFigures.PAYING_SHARE,
                paying / travellers,
                FareFigures.FARES,
                fares,
                FareFigures.FINES,
                fines,
                FareFigures.INSPECTED_SHARE,
                inspected / travellers);
    }

    /** By element, everyone who passes it. */
    public double[] travellers() {
        return TripFamily.sum(List.of(payers.clone(), evaders));
    }

    /** By element, those who pass it without paying. */
    public double[] evaders() {
        return evaders;
    }

    /** The routes of the pairs that save most by evading, in that order, each with its travellers as its flow. */
    public Routes routes() {
        return Routes.of(
                listed.stream().map(Listed::route).toList(),
                listed.stream()
                        .mapToDouble(one -> family.trips().count()[one.pair()])
                        .toArray());
    }
}
