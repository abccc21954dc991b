package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.proof.crews.Coverage;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.ProvedBound;
import dev.cordon.core.internal.proof.crews.SetSearch;
import dev.cordon.core.problem.Routes;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Bounds that are proved at once, by mixes that need no search to be found. */
final class Bounds {
    /** A few milliseconds' search for the best set, which helps where inspections miss. */
    private static final long WORK = 1_000_000;

    private static final double NEGLIGIBLE = 1e-6;

    private Bounds() {}

    static ProvedBound ofMember(CrewGame game, int[] member, Monitor monitor) {
        return ofMix(game, Routes.of(List.of(member), new double[] {1}), monitor);
    }

    /**
     * The bound from a flow that has some routes. Each is taken in proportion to its flow over its worth, so that no place
     * takes more than any other full one. Routes that gain less than the bound even unguarded are left out.
     */
    static ProvedBound ofFlow(CrewGame game, Routes flow, Monitor monitor) {
        record Share(int[] member, double weight, double gain) {}
        List<Share> shares = IntStream.range(0, flow.count())
                .mapToObj(route -> {
                    int[] member = flow.route(route);
                    return new Share(
                            member, flow.flow()[route] / game.endOf(member).worth(), game.payoff(member, 0));
                })
                .sorted(Comparator.comparingDouble(share -> -share.gain()))
                .toList();
        double weight = 0;
        double gained = -game.penalty() * game.crews();
        int count = 0;
        while (count < shares.size() && (count == 0 || shares.get(count).gain() > gained / weight)) {
            weight += shares.get(count).weight();
            gained += shares.get(count).weight() * shares.get(count).gain();
            count++;
        }
        List<Share> kept = shares.subList(0, count);
        double[] weights = kept.stream().mapToDouble(Share::weight).toArray();
        return ofMix(game, mix(kept.stream().map(Share::member).toList(), weights), monitor);
    }

    /** The members in proportion to their weights. */
    static Routes mix(List<int[]> members, double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Routes.of(
                members, Arrays.stream(weights).map(weight -> weight / total).toArray());
    }

    /** The mix that lies a share of the way from one to another, without members that have become negligible. */
    static Routes between(Routes from, Routes to, double share) {
        Map<IntBuffer, Double> weights = new LinkedHashMap<>();
        for (int route = 0; route < from.count(); route++) {
            weights.merge(IntBuffer.wrap(from.route(route)), (1 - share) * from.flow()[route], Double::sum);
        }
        for (int route = 0; route < to.count(); route++) {
            weights.merge(IntBuffer.wrap(to.route(route)), share * to.flow()[route], Double::sum);
        }
        weights.values().removeIf(weight -> weight < NEGLIGIBLE);
        return mix(
                weights.keySet().stream().map(IntBuffer::array).toList(),
                weights.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static ProvedBound ofMix(CrewGame game, Routes mix, Monitor monitor) {
        Coverage coverage = Coverage.of(game, mix, place -> true);
        return new ProvedBound(
                mix,
                SetSearch.run(coverage, game.crews(), Double.POSITIVE_INFINITY, game.rounding() / 100, WORK, monitor)
                        .bound());
    }
}
