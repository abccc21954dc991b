package dev.cordon.core.internal.proof.cover;

import dev.cordon.core.certificate.ProofColumns;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Checks the claim that no inspection set's profit, the flow that it meets less its price, exceeds the proof's surplus.
 *
 * <p>Only an element that carries more than its price can add to a profit. Where those are few, every set of them is
 * tried. Otherwise the claim is as hard to check as to find: the check then only tries to refute it, by climbing from the
 * empty set and from each element, and says that it rests on the solver.
 */
public final class Surplus {
    private static final int MOST_TRIED_IN_FULL = 20;

    private final Audit audit;
    private final double[] flow;
    private final double[] price;
    private final int[][] routesThrough;
    private final int[] meetings;
    private final boolean[] chosen;

    private Surplus(Audit audit, Routes routes, double[] prices, int[] candidates) {
        this.audit = audit;
        flow = routes.flow();
        price = IntStream.of(candidates).mapToDouble(element -> prices[element]).toArray();
        IntStream.Builder[] through = new IntStream.Builder[prices.length];
        Arrays.setAll(through, element -> IntStream.builder());
        for (int route = 0; route < routes.count(); route++) {
            for (int element : routes.route(route)) {
                through[element].add(route);
            }
        }
        routesThrough = IntStream.of(candidates)
                .mapToObj(element -> through[element].build().toArray())
                .toArray(int[][]::new);
        meetings = new int[flow.length];
        chosen = new boolean[candidates.length];
    }

    /**
     * Checks and returns the proof's surplus.
     *
     * @param stake the size of what the surplus is subtracted from
     * @param level the largest requirement, by which the flow's amount enters that size
     */
    public static double check(Audit audit, Routes routes, double[] prices, double stake, double level) {
        double stated = column(audit, ProofColumns.SURPLUS, 1)[0];
        double[] load = routes.loads(prices.length);
        int[] candidates =
                IntStream.range(0, load.length).filter(e -> load[e] > prices[e]).toArray();
        double scale =
                stake + (1e-3 * level + 1e-6) * Arrays.stream(routes.flow()).sum() + Double.MIN_NORMAL;
        double plainBound =
                IntStream.of(candidates).mapToDouble(e -> load[e] - prices[e]).sum();
        boolean plain = plainBound - stated <= Audit.TOLERANCE * scale;
        boolean inFull = candidates.length <= MOST_TRIED_IN_FULL;
        Surplus sets = new Surplus(audit, routes, prices, candidates);
        double found = plain ? plainBound : inFull ? sets.bestFrom(0) : sets.bestByClimbing();
        audit.within(
                "No other inspection set would be better value",
                (found - stated) / scale,
                !plain && !inFull,
                () -> "One has a profit of %s, above the proof's %s.".formatted(found, stated));
        return stated;
    }

    /** A column of the proof, which must hold so many finite numbers of at least 0. */
    static double[] column(Audit audit, String name, int length) {
        double[] values = audit.answer().proof().doubles(name);
        if (values.length != length || !Arrays.stream(values).allMatch(v -> v >= 0 && Double.isFinite(v))) {
            throw new IllegalArgumentException(
                    "The proof's column \"%s\" must hold %d finite numbers of at least 0.".formatted(name, length));
        }
        return values;
    }

    /** Adds or drops a candidate, and returns the change in profit. */
    private double flip(int candidate) {
        chosen[candidate] = !chosen[candidate];
        int sign = chosen[candidate] ? 1 : -1;
        double own = 0;
        for (int route : routesThrough[candidate]) {
            own += meetings[route] == (chosen[candidate] ? 0 : 1) ? flow[route] : 0;
            meetings[route] += sign;
        }
        return sign * (own - price[candidate]);
    }

    /** The most that candidates from this one on can add. One that adds nothing now adds nothing to a larger set. */
    private double bestFrom(int first) {
        double best = 0;
        for (int candidate = first; candidate < price.length; candidate++) {
            double change = flip(candidate);
            best = change > 0 ? Math.max(best, change + bestFrom(candidate + 1)) : best;
            flip(candidate);
        }
        return best;
    }

    private double bestByClimbing() {
        double best = 0;
        for (int start = 0; start < price.length; start++) {
            audit.monitor().checkpoint();
            Arrays.fill(chosen, false);
            Arrays.fill(meetings, 0);
            double profit = 0;
            for (int step = 0; step < 4 * price.length; step++) {
                int candidate = (start + step) % price.length;
                double change = flip(candidate);
                profit += change > 0 ? change : change + flip(candidate);
            }
            best = Math.max(best, profit);
        }
        return best;
    }
}
