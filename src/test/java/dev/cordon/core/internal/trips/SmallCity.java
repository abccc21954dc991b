package dev.cordon.core.internal.trips;

import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.lp.Program;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.trips.Trips;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A problem of compliance that is small enough to list every route and every set, with the answers that this gives. */
public final class SmallCity {
    private final Problem problem;
    private final Graph graph;
    private final Trips trips;
    private final Question.Compliance asked;
    private final double[] cost;
    private final double[] detection;
    private final List<List<int[]>> routes = new ArrayList<>();

    public SmallCity(Problem problem) {
        this.problem = problem;
        graph = ((TripFamily) problem.family()).graph();
        trips = ((TripFamily) problem.family()).trips();
        asked = (Question.Compliance) problem.question();
        cost = problem.quantities().cost();
        detection = problem.quantities().get(Quantity.DETECTION);
        for (int pair = 0; pair < trips.pairCount(); pair++) {
            routes.add(new ArrayList<>());
            extend(new int[] {trips.from()[pair]}, trips.to()[pair], routes.get(pair));
        }
    }

    /** Stations and links to inspect, tolls, own fares, closed places, zones, a least rate, and fines high and low. */
    public static Problem random(long seed) {
        Random random = new Random(seed * 7919);
        int nodes = 4 + random.nextInt(3);
        int links = nodes + random.nextInt(5);
        boolean[] through = new boolean[nodes];
        IntStream.range(0, nodes).forEach(node -> through[node] = random.nextInt(8) > 0);
        boolean[] twoWay = new boolean[links];
        IntStream.range(0, links).forEach(link -> twoWay[link] = random.nextInt(3) > 0);
        int[] from = IntStream.range(0, links).map(link -> link % nodes).toArray();
        int[] to = IntStream.range(0, links)
                .map(link -> link < nodes ? (link + 1) % nodes : random.nextInt(nodes))
                .toArray();
        Graph graph = new Graph(through, from, to, twoWay);
        int size = graph.elementCount();
        Quantities quantities = Quantities.defaults(size);
        double[] detection = new double[size];
        double[] toll = new double[size];
        boolean free = random.nextInt(4) == 0;
        boolean tolled = random.nextBoolean();
        int inspected = random.nextInt(3);
        for (int element = 0; element < size; element++) {
            boolean wanted = inspected == 2 || (inspected == 0) == (element < nodes);
            quantities.cost()[element] =
                    free || (element < nodes && random.nextBoolean()) ? 0 : random.nextInt(8) / 4.0;
            quantities.inspectionCost()[element] = wanted && random.nextInt(5) > 0 ? 1 : Double.POSITIVE_INFINITY;
            boolean keptOpen = element < 2 || element == nodes;
            quantities.capacity()[element] = !keptOpen && random.nextInt(20) == 0 ? 0 : 5;
            detection[element] = new double[] {0.05, 0.1, 0.3, 1}[random.nextInt(4)];
            toll[element] = tolled && random.nextInt(3) == 0 ? 1 + random.nextInt(3) : 0;
        }
        Trips all = TripFamily.among(graph, IntStream.range(0, nodes).toArray(), Names.NUMBERS)
                .trips();
        Arrays.setAll(all.count(), pair -> 1 + random.nextInt(200));
        Arrays.setAll(all.fare(), pair -> random.nextInt(3) == 0 ? random.nextInt(5) : Double.NaN);
        Question asked = new Question.Compliance(
                1 + random.nextInt(3),
                new double[] {4, 12, 60}[random.nextInt(3)],
                3,
                random.nextInt(4) == 0 ? 0.05 : 0);
        return new Problem(
                TripFamily.of(graph, all, Names.NUMBERS),
                quantities.with(Quantity.DETECTION, detection).with(Quantity.TOLL, toll),
                asked);
    }

    private void extend(int[] route, int end, List<int[]> found) {
        int here = route[route.length - 1];
        if (IntStream.of(route).anyMatch(element -> problem.quantities().capacity()[element] == 0)) {
            return;
        } else if (here == end) {
            found.add(route);
            return;
        }
        for (int link = 0; link < graph.linkCount() && (route.length == 1 || graph.through(here)); link++) {
            int next = graph.from(link) == here
                    ? graph.to(link)
                    : graph.twoWay(link) && graph.to(link) == here ? graph.from(link) : here;
            if (IntStream.of(route).noneMatch(element -> element == next)) {
                int[] longer = Arrays.copyOf(route, route.length + 2);
                longer[route.length] = graph.element(link);
                longer[route.length + 1] = next;
                extend(longer, end, found);
            }
        }
    }

    public List<int[]> routes(int pair) {
        return routes.get(pair);
    }

    public static double sum(int[] route, double[] values) {
        return IntStream.of(route).mapToDouble(element -> values[element]).sum();
    }

    private double least(int pair, ToDoubleFunction<int[]> price) {
        return routes.get(pair).stream().mapToDouble(price).min().orElseThrow();
    }

    public double detour(int pair, int[] route) {
        return sum(route, cost) - least(pair, other -> sum(other, cost));
    }

    public double honest(int pair) {
        double[] toll = problem.quantities().get(Quantity.TOLL);
        double fare = Double.isNaN(trips.fare()[pair]) ? asked.fare() : trips.fare()[pair];
        return fare + least(pair, route -> detour(pair, route) + sum(route, toll));
    }

    public double evading(int pair, ToDoubleFunction<int[]> caught) {
        return least(pair, route -> detour(pair, route) + asked.fine() * caught.applyAsDouble(route));
    }

    /** The best value of any plan at all, from a linear program with a variable for every set. */
    public double optimum() {
        int[] places = IntStream.range(0, cost.length)
                .filter(e -> Double.isFinite(problem.quantities().inspectionCost()[e])
                        && problem.quantities().capacity()[e] > 0)
                .toArray();
        int[] sets = IntStream.range(0, 1 << places.length)
                .filter(set -> Integer.bitCount(set) == Math.min(asked.crews(), places.length))
                .toArray();
        try (Program program = Program.linear(Monitor.NONE)) {
            int whole = program.constraint(1, 1);
            IntStream.of(sets).forEach(set -> program.setTerm(whole, program.variable(0, 1, 0), 1));
            for (int place = 0; place < places.length; place++) {
                int often = program.constraint(asked.leastRate(), Double.POSITIVE_INFINITY);
                for (int at = 0; at < sets.length; at++) {
                    program.setTerm(often, at, (sets[at] >> place) & 1);
                }
            }
            for (int pair = 0; pair < trips.pairCount(); pair++) {
                int borne = routes.get(pair).isEmpty() ? -1 : program.variable(0, honest(pair), -trips.count()[pair]);
                for (int[] route : routes.get(pair)) {
                    int row = program.constraint(Double.NEGATIVE_INFINITY, detour(pair, route));
                    program.setTerm(row, borne, 1);
                    for (int at = 0; at < sets.length; at++) {
                        program.setTerm(row, at, -asked.fine() * caught(route, places, sets[at]));
                    }
                }
            }
            return -program.minimise().bound();
        }
    }

    private double caught(int[] route, int[] places, int set) {
        double missed = 1;
        for (int element : route) {
            int place = Arrays.binarySearch(places, element);
            missed *= place >= 0 && ((set >> place) & 1) == 1 ? 1 - detection[element] : 1;
        }
        return 1 - missed;
    }
}
