package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.internal.method.crews.GreedySets.Candidate;
import dev.cordon.core.internal.method.crews.MatrixGame.Equilibrium;
import dev.cordon.core.internal.plan.Staffing;
import dev.cordon.core.internal.proof.crews.Coverage;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.ProvedBound;
import dev.cordon.core.internal.proof.crews.ProvedPlan;
import dev.cordon.core.internal.proof.crews.Replies;
import dev.cordon.core.internal.proof.crews.SetSearch;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.problem.Routes;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves plan and bound by solving the game between the sets and members known so far, and adding both sides' best
 * replies to that solution. Given the time, it ends at the optimum.
 *
 * <p>Replies are first looked for quickly. The exhaustive searches run only where they would prove something worth
 * having, or nothing else is left. Sets are at first made of the places that the rates chose, since a place chosen
 * against a few known routes is easily walked round; others join once those cannot reach the bound. The solution's own
 * mix swings widely from round to round, so the bound comes from a mix that follows it slowly (Wentges' smoothing).
 */
final class DoubleOracle {
    private static final int FIRST_SHIFTS = 600;
    private static final int SHIFTS_A_ROUND = 10;
    private static final int MEMBERS_A_ROUND = 20;
    private static final int[] WIDTHS = {2, 16};

    /** How far the mix that sets are also tried against lies from the best one towards the latest. */
    private static final double STEP = 0.2;

    /** A place whose rate takes less than this share of the gap from the attacker is left out at first. */
    private static final double SLIGHT = 0.1;

    /** A proof is worth having if it would close this share of the gap. */
    private static final double WORTHWHILE = 0.15;

    private final CrewGame game;
    private final BestSoFar soFar;
    private final MatrixGame matrix;
    private final Monitor monitor;
    private final Staffing staffing;
    private final double rounding;
    private final BitSet chosenPlaces = new BitSet();
    private final SplittableRandom random = new SplittableRandom(1);

    /** The mix that has fared best against the chosen places, and what it seems to gain. */
    private Routes bestMix;

    private double bestMixGains;
    private int rounds;

    /** The round before which a plan is proved only if nothing else is left, since the last such search gave up. */
    private int nextProof;

    /** Whether this round has added a set or a member. */
    private boolean added;

    DoubleOracle(CrewGame game, BestSoFar soFar, Monitor monitor) {
        this.game = game;
        this.soFar = soFar;
        matrix = new MatrixGame(game, monitor);
        this.monitor = monitor;
        rounding = game.rounding() / 10;
        Routes mix = soFar.bound().mix();
        bestMix = mix;
        bestMixGains = soFar.bound().value();
        double[] rates = soFar.plan().plan().marginals();
        staffing =
                new Staffing(game.crews(), 1, new int[0], new double[0], CrewPlans.reserve(game, rates, mix, monitor));
        double slight = SLIGHT * soFar.difference() / (game.highestWorth() * game.penalty());
        CrewPlans.places(rates).filter(place -> rates[place] > slight).forEach(chosenPlaces::set);
        for (InspectionSet candidate : CrewPlans.listed(soFar.plan().plan(), FIRST_SHIFTS)) {
            addSet(IntStream.of(candidate.elements()).filter(chosenPlaces::get).toArray());
        }
        IntStream.range(0, mix.count()).forEach(route -> matrix.addMember(mix.route(route)));
    }

    /** Goes on for about so long, and says whether there may be more to find. */
    boolean runFor(long nanoseconds) {
        long started = System.nanoTime();
        do {
            round();
        } while (added && !soFar.closeEnough() && System.nanoTime() - started < nanoseconds);
        return added;
    }

    private void round() {
        Equilibrium current = matrix.solve();
        added = false;
        rounds++;
        addMembers(current);
        if (soFar.closeEnough()) {
            return;
        }
        answerOnChosenPlaces(current.mix(), current);
        answerOnChosenPlaces(Bounds.between(bestMix, current.mix(), STEP), current);
        double beyondBound = bestMixGains - soFar.bound().value();
        if (!added) {
            bestMix = current.mix();
            bestMixGains = current.value();
        }
        if (!added || (beyondBound > soFar.allowedDifference() / 4 && current.value() - bestMixGains < beyondBound)) {
            answerOnAllPlaces();
        }
    }

    /** Adds members that beat the solution, and offers its plan if the best of them is known. */
    private void addMembers(Equilibrium current) {
        Replies replies = new Replies(game, current.sets());
        double[] costs = steeringCosts(current.mix());
        double high = current.value();
        for (int at = 0; at < WIDTHS.length && (!added || worthProving(high)); at++) {
            List<int[]> members = replies.someAbove(current.value(), MEMBERS_A_ROUND, costs, WIDTHS[at], monitor);
            high = Math.max(high, addMembers(members, replies, current));
        }
        if (!added || (worthProving(high) && rounds >= nextProof)) {
            long work = added ? Replies.MOST_WORK / 10 : Replies.MOST_WORK;
            Replies.Found found = replies.above(high - rounding, MEMBERS_A_ROUND, work, monitor);
            nextProof = Double.isInfinite(found.most()) ? 2 * rounds + 10 : 0;
            addMembers(found.members(), replies, current);
            if (found.most() < soFar.plan().value()) {
                MixturePlan plan = MixturePlan.of(game.family().size(), current.sets());
                soFar.offer(new ProvedPlan(plan, found.most(), Columns.EMPTY));
            }
        }
    }

    private boolean worthProving(double value) {
        return soFar.plan().value() - value > WORTHWHILE * soFar.difference()
                || value - soFar.bound().value() < soFar.allowedDifference();
    }

    /** Returns the most that one of them gains. */
    private double addMembers(List<int[]> members, Replies replies, Equilibrium current) {
        double most = current.value();
        for (int[] member : members) {
            double payoff = replies.payoff(member);
            most = Math.max(most, payoff);
            added |= payoff > current.value() + rounding && matrix.addMember(member);
        }
        return most;
    }

    /** The costs, raised a little on the places that the mix crowds, so that of equal routes a fresh one is found. */
    private double[] steeringCosts(Routes mix) {
        double[] costs = game.cost().clone();
        double[] loads = mix.loads(costs.length);
        double unit = 1e-3 * soFar.difference() * mix.count() / mix.elements().length;
        for (int element = 0; element < costs.length; element++) {
            costs[element] += game.detection()[element] > 0 ? unit * (loads[element] + 1e-3) : 0;
        }
        return costs;
    }

    private void answerOnChosenPlaces(Routes mix, Equilibrium current) {
        double gains = addSets(Coverage.of(game, mix, chosenPlaces::get), current.value() - rounding);
        if (gains > bestMixGains) {
            bestMix = mix;
            bestMixGains = gains;
        }
    }

    /** Looks among all places for sets that do better against the best mix, and for the bound that it proves. */
    private void answerOnAllPlaces() {
        Coverage coverage = Coverage.of(game, bestMix, place -> true);
        bestMixGains = Math.min(bestMixGains, addSets(coverage, bestMixGains - rounding));
        if (!added
                || soFar.plan().value() - bestMixGains < soFar.allowedDifference() * 3 / 4
                || bestMixGains - soFar.bound().value() > WORTHWHILE * soFar.difference()) {
            double slack = Math.max(rounding / 10, soFar.allowedDifference() / 4);
            SetSearch.Result result =
                    SetSearch.run(coverage, game.crews(), bestMixGains, slack, SetSearch.MOST_WORK, monitor);
            soFar.offer(new ProvedBound(bestMix, result.bound()));
            if (result.set().length > 0) {
                addSet(result.set());
            }
            bestMixGains = result.bound();
        }
        if (bestMixGains < soFar.bound().value()) {
            bestMix = soFar.bound().mix();
            bestMixGains = soFar.bound().value();
        }
    }

    /** Adds good sets that leave the mix less than a value, and returns the least that one of them leaves. */
    private double addSets(Coverage coverage, double value) {
        List<Candidate> sets = GreedySets.against(coverage, game.crews(), SHIFTS_A_ROUND, random, monitor);
        sets.stream().filter(candidate -> candidate.leaves() < value).forEach(candidate -> addSet(candidate.places()));
        return sets.get(0).leaves();
    }

    private void addSet(int[] places) {
        IntStream.of(places).forEach(chosenPlaces::set);
        added |= matrix.addSet(staffing.filled(places));
    }
}
