package dev.cordon.core.internal.method.intervals;

import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.certificate.Checker;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.ShortestPaths;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Routes;
import dev.cordon.core.question.Solution;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Among the adversary's equally good routes, takes the short ones. Where travel is free, a solver's flow may wander.
 *
 * <p>A route keeps the elements that have a price. Each stretch between them is replaced by the shortest one that costs no
 * more and has room, which leaves the flow as good a proof as it was. The checker confirms that, or the answer stays.
 */
public final class ShortRoutes {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final double ROUNDING = 1e-12;

    /** Each stretch takes up to a pass over the network. This many elements in all take at most a tenth of a second. */
    private static final long MOST_WORK = 3_000_000;

    /** On a larger network that would mend too few routes to be worth a second check. */
    private static final int LARGEST_NETWORK = 60_000;

    private final Paths family;
    private final Quantities quantities;
    private final Answer answer;
    private final double[] lengths;
    private final double[] worth;
    /** Each element's weight in a stretch; infinite where it is closed or has a price. */
    private final double[] openWeights;

    private final Monitor monitor;

    /** What a unit of length adds to a cost: so little that it only breaks ties. */
    private final double tieBreak;

    private long work;

    private ShortRoutes(Problem problem, Answer answer, double[] lengths, Monitor monitor) {
        this.lengths = lengths;
        this.answer = answer;
        this.monitor = monitor;
        family = (Paths) problem.family();
        quantities = problem.quantities();
        worth = quantities.get(Quantity.WORTH);

        double leastCost = INFINITE;
        double allLengths = Double.MIN_NORMAL;
        for (int element = 0; element < lengths.length; element++) {
            double cost = quantities.cost()[element];
            leastCost = cost > 0 && cost < leastCost ? cost : leastCost;
            allLengths += lengths[element];
        }
        tieBreak = 1e-3 * (leastCost == INFINITE ? 1 : leastCost) / allLengths;
        openWeights = new double[lengths.length];
        for (int element = 0; element < lengths.length; element++) {
            openWeights[element] = priced(element) || quantities.capacity()[element] == 0 ? INFINITE : weight(element);
        }
    }

    /**
     * The solution with shorter routes and a new certificate, or else the very same.
     *
     * @param lengths of each element, at least 0
     */
    public static Solution of(Problem problem, Solution solution, Supplier<double[]> lengths, Monitor monitor) {
        Answer answer = solution.answer();
        if (!(problem.family() instanceof Paths)
                || problem.family().size() > LARGEST_NETWORK
                || monitor.shouldSettle()) {
            return solution;
        }
        ShortRoutes search = new ShortRoutes(problem, answer, lengths.get(), monitor);
        int[] witness = search.witness();
        Routes routes = search.routes();
        if (Arrays.equals(witness, answer.witness())
                && Arrays.equals(routes.elements(), answer.routes().elements())) {
            return solution;
        }
        Answer shorter = new Answer(
                answer.outcome(),
                answer.method(),
                answer.figures(),
                answer.plan(),
                answer.marginals(),
                answer.capacityPrices(),
                routes,
                answer.critical(),
                witness,
                answer.proof(),
                answer.notes());
        Certificate certificate = Checker.check(problem, shorter, monitor);
        return certificate.valid() ? new Solution(shorter, certificate) : solution;
    }

    /** A witness that passes no limit of some kind must go on passing none. */
    private int[] witness() {
        int[] witness = answer.witness();
        if (witness.length == 0) {
            return witness;
        }
        List<double[]> absent = Stream.of(quantities.inspectionCost(), quantities.capacity())
                .filter(limits -> IntStream.of(witness).allMatch(element -> limits[element] == INFINITE))
                .toList();
        double[] room = new double[family.size()];
        Arrays.setAll(room, element -> absent.stream().allMatch(limits -> limits[element] == INFINITE) ? 1 : 0);
        return shortened(witness, room, 1);
    }

    private Routes routes() {
        Routes routes = answer.routes();
        List<int[]> members = IntStream.range(0, routes.count())
                .mapToObj(routes::route)
                .collect(Collectors.toCollection(ArrayList::new));
        double[] amounts = new double[routes.count()];
        Arrays.setAll(amounts, route -> routes.flow()[route] * worth[last(members.get(route))]);
        double[] room = room(new Routes(amounts, routes.start(), routes.elements()).loads(family.size()));
        // A second round uses the room that the first has freed.
        for (int turn = 0; turn < 2 * amounts.length && work < MOST_WORK; turn++) {
            int route = turn % amounts.length;
            IntStream.of(members.get(route)).forEach(element -> room[element] += amounts[route]);
            members.set(route, shortened(members.get(route), room, amounts[route] * (1 - ROUNDING)));
            IntStream.of(members.get(route)).forEach(element -> room[element] -= amounts[route]);
        }
        Map<IntBuffer, Double> merged = new LinkedHashMap<>();
        for (int route = 0; route < amounts.length; route++) {
            merged.merge(IntBuffer.wrap(members.get(route)), routes.flow()[route], Double::sum);
        }
        return Routes.of(
                merged.keySet().stream().map(IntBuffer::array).toList(),
                merged.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** No element may become more rewarding to inspect than the most rewarding one is now, nor overfull in a game. */
    private double[] room(double[] loads) {
        double[] price = quantities.inspectionCost().clone();
        if (answer.figures().expectedInspectionCost() == null) {
            double[] detection = quantities.get(Quantity.DETECTION);
            Arrays.setAll(price, element -> price[element] == INFINITE ? INFINITE : 1 / detection[element]);
        }
        double most = IntStream.range(0, loads.length)
                .filter(element -> price[element] > 0)
                .mapToDouble(element -> loads[element] / price[element])
                .max()
                .orElse(0);
        double[] room = new double[loads.length];
        for (int element = 0; element < room.length; element++) {
            double capacity = answer.capacityPrices().length > 0 ? quantities.capacity()[element] : INFINITE;
            room[element] =
                    Math.min(capacity, price[element] == INFINITE ? INFINITE : most * price[element]) - loads[element];
        }
        return room;
    }

    private boolean priced(int element) {
        return (answer.marginals().length > 0 && answer.marginals()[element] > 0)
                || (answer.capacityPrices().length > 0 && answer.capacityPrices()[element] > 0);
    }

    /** Goes through the stretches from the last to the first, so that a replacement moves none that is still to come. */
    private int[] shortened(int[] route, double[] room, double amount) {
        double[] weights = null;
        int[] now = route;
        for (int end = route.length - 1; end > 0 && work < MOST_WORK; ) {
            int start = end;
            while (start > 0 && !priced(now[start - 1]) && (start == end || !priced(now[start]))) {
                start -= 2;
            }
            if (start < end) {
                weights = weights == null ? weightsWithRoom(room, amount) : weights;
                now = withStretch(now, start, end, weights);
            }
            end = start == end ? end - 2 : start;
        }
        return now;
    }

    private double[] weightsWithRoom(double[] room, double amount) {
        double[] weights = new double[room.length];
        for (int element = 0; element < weights.length; element++) {
            weights[element] = room[element] >= amount ? openWeights[element] : INFINITE;
        }
        return weights;
    }

    /** The route with the shortest stretch between two of its nodes. Its own ends may move to other sources and targets. */
    private int[] withStretch(int[] route, int start, int end, double[] weights) {
        work += family.size();
        int[] starts = start == 0 && !priced(route[0]) ? family.sources() : new int[] {route[start]};
        int[] ends = end == route.length - 1 && !priced(route[end])
                ? IntStream.of(family.targets())
                        .filter(target -> worth[target] == worth[route[end]])
                        .toArray()
                : new int[] {route[end]};
        int[] old = Arrays.copyOfRange(route, start, end + 1);
        double[] before =
                IntStream.of(route).mapToDouble(element -> weights[element]).toArray();
        for (int at = 0; at < route.length; at++) {
            weights[route[at]] = at < start || at > end ? INFINITE : weight(route[at]);
        }
        // The search need not look further than the stretch that it is to replace.
        double limit = Members.weight(old, weights) * (1 + ROUNDING) + Double.MIN_NORMAL;
        int[] found = new ShortestPaths(family.steps(), starts, weights, limit, monitor).pathToNearest(ends);
        for (int at = 0; at < route.length; at++) {
            weights[route[at]] = before[at];
        }
        double cost = Members.weight(old, quantities.cost());
        if (found.length == 0
                || Math.abs(Members.weight(found, quantities.cost()) - cost) > ROUNDING * cost
                || Members.weight(found, lengths) >= Members.weight(old, lengths) * (1 - ROUNDING)) {
            return route;
        }
        return Stream.of(Arrays.copyOf(route, start), found, Arrays.copyOfRange(route, end + 1, route.length))
                .flatMapToInt(IntStream::of)
                .toArray();
    }

    private double weight(int element) {
        return quantities.cost()[element] + tieBreak * lengths[element];
    }

    private static int last(int[] route) {
        return route[route.length - 1];
    }
}
