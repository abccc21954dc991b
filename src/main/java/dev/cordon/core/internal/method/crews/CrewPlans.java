package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.ShortestPaths;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.plan.Staffing;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.ProvedPlan;
import dev.cordon.core.internal.proof.crews.Replies;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Routes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Makes plans that keep a game's crews busy. */
final class CrewPlans {
    private CrewPlans() {}

    /** The plan that inspects nothing. */
    static ProvedPlan none(CrewGame game) {
        return new ProvedPlan(MixturePlan.of(game.family().size(), List.of()), game.unguarded(), Columns.EMPTY);
    }

    /** Levels a plan that inspects something, making up for misses, and stretches it over all the draws. */
    static LevelledPlan levelled(CrewGame game, Plan base, Routes flow, Monitor monitor) {
        return levelled(game, base, place -> 1 / game.detection()[place], flow, monitor);
    }

    /** The same with a given time for each place. */
    static LevelledPlan levelled(CrewGame game, Plan base, IntToDoubleFunction time, Routes flow, Monitor monitor) {
        double[] rates = base.marginals();
        int[] timed = places(rates).filter(e -> time.applyAsDouble(e) != 1).toArray();
        Staffing staffing = new Staffing(
                game.crews(),
                1,
                timed,
                IntStream.of(timed).mapToDouble(time).toArray(),
                reserve(game, rates, flow, monitor));
        return new LevelledPlan(base, staffing.stretched(1 / new LevelledPlan(base, staffing).busyShare()));
    }

    /** Where spare crews go: the places of the highest rates, then others on the attacker's routes, then on any. */
    static int[] reserve(CrewGame game, double[] rates, Routes flow, Monitor monitor) {
        IntStream rated = places(rates)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -rates[place]))
                .mapToInt(Integer::intValue);
        int[] best = firstPlaces(game, IntStream.concat(rated, IntStream.of(flow.elements())));
        return best.length == game.crews()
                ? best
                : firstPlaces(game, IntStream.concat(IntStream.of(best), onOpenMembers(game, monitor)));
    }

    private static int[] firstPlaces(CrewGame game, IntStream elements) {
        return elements.filter(element -> game.detection()[element] > 0)
                .distinct()
                .limit(game.crews())
                .toArray();
    }

    /** The elements that an attacker can pass, where the family tells them cheaply; otherwise all. */
    private static IntStream onOpenMembers(CrewGame game, Monitor monitor) {
        double[] cost = game.cost();
        if (game.family() instanceof ListedSets listed) {
            return listed.members().stream()
                    .filter(member -> Double.isFinite(Members.weight(member, cost)))
                    .flatMapToInt(IntStream::of);
        }
        if (!(game.family() instanceof PathFamily paths)) {
            return IntStream.range(0, cost.length);
        }
        Digraph steps = paths.steps();
        ShortestPaths before = paths.distances(cost, Double.POSITIVE_INFINITY, monitor);
        ShortestPaths after =
                new ShortestPaths(paths.stepsBack(), paths.targets(), cost, Double.POSITIVE_INFINITY, monitor);
        return IntStream.range(0, steps.nodeCount())
                .filter(node -> Double.isFinite(before.departure(node) + after.arrivals()[node]))
                .flatMap(node -> IntStream.concat(
                        IntStream.of(node),
                        IntStream.range(steps.first(node), steps.first(node + 1))
                                .filter(step -> Double.isFinite(after.departure(steps.head(step))))
                                .map(steps::label)));
    }

    static IntStream places(double[] rates) {
        return IntStream.range(0, rates.length).filter(element -> rates[element] > 0);
    }

    /** The first sets of a plan. */
    static List<InspectionSet> listed(Plan plan, int most) {
        List<InspectionSet> drawn = new ArrayList<>();
        for (Iterator<InspectionSet> sets = plan.sets(0); sets.hasNext() && drawn.size() < most; ) {
            drawn.add(sets.next());
        }
        return drawn;
    }

    /** A plan of few sets with just what its best reply gains; with an infinite value if the work does not suffice. */
    static ProvedPlan searched(CrewGame game, Plan plan, long work, Monitor monitor) {
        double most = new Replies(game, listed(plan, Integer.MAX_VALUE))
                .above(game.floor() - game.rounding(), 1, work, monitor)
                .most();
        return new ProvedPlan(plan, most, Columns.EMPTY);
    }
}
