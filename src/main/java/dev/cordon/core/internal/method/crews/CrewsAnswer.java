package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.OneMoreCrew;
import dev.cordon.core.internal.proof.crews.ProvedBound;
import dev.cordon.core.internal.proof.crews.ProvedPlan;
import dev.cordon.core.internal.proof.crews.Replies;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Puts one answer together: the search for the crews that there are, a shorter one for one more, and, where that one would
 * bring nothing, the search for the fewest that do as well.
 */
final class CrewsAnswer {
    /** The share of the time that the crews which there are may have. */
    private static final double MAIN_SHARE = 0.9;

    /** Other numbers of crews get as long as those took, but at least this many seconds if they need them. */
    private static final double LEAST_SECONDS = 1;

    /** A plan of few sets gets its exact value in place of a bound on it, if a moment's search finds that. */
    private static final int FEW_SHIFTS = 1_000;

    private static final long MOMENT = 3_000_000;

    private final long started = System.nanoTime();
    private final Problem problem;
    private final Monitor monitor;
    private final Monitor quiet;
    private final CrewGame game;
    private final int[] escape;
    private final int[] floorMember;

    CrewsAnswer(Problem problem, Question.Crews question, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        quiet = CrewSearch.silent(monitor, () -> false);
        monitor.report("Finding the inspection rates", 0.02);
        game = CrewGame.of(problem, question, monitor);
        escape = game.escape(monitor);
        floorMember = escapeGains(game.floor()) ? escape : game.bestMember(1, monitor);
    }

    private boolean escapeGains(double value) {
        return escape.length > 0 && game.payoff(escape, 0) >= value - game.rounding();
    }

    Answer find() {
        if (game.unguarded() - game.floor() <= game.rounding()) {
            ProvedBound bound = Bounds.ofMember(game, floorMember, monitor);
            OneMoreCrew next = new OneMoreCrew(null, Bounds.ofMember(game.withOneMore(), floorMember, monitor));
            return answer(CrewPlans.none(game), bound, next);
        }
        Rates rates = rates();
        double gap = problem.search().gap();
        double seconds = problem.search().seconds();
        Rates.Draft draft = rates.within(game.crews(), quiet);
        CrewSearch search = new CrewSearch(game, rates, draft, floorMember, gap, monitor::reportGap, quiet);
        // Where rates are quickly found, those for one more crew come first, so that an early stop still has them.
        Rates.Draft richer = elapsed() < LEAST_SECONDS ? rates.within(game.crews() + 1.0, quiet) : null;
        search.improve(reporting(until(MAIN_SHARE * seconds)), monitor);
        ProvedPlan plan = search.soFar().plan();

        monitor.report("Trying other numbers of crews", 0.85);
        BooleanSupplier stop = until(Math.min(seconds, elapsed() + Math.max(LEAST_SECONDS, elapsed())));
        if (richer == null) {
            richer = stop.getAsBoolean() ? draft : rates.within(game.crews() + 1.0, quiet);
        }
        CrewSearch more = new CrewSearch(game.withOneMore(), rates, richer, floorMember, gap, ignored -> {}, quiet);
        more.soFar().offer(plan);
        more.improve(stop, monitor);
        if (more.soFar().bound().value() >= plan.value() - game.rounding()) {
            search.soFar().offer(more.soFar().bound());
            plan = withFewestCrews(plan, rates, stop);
        }
        plan = exactlyValued(plan);
        ProvedPlan better = more.soFar().plan();
        return answer(
                plan,
                search.soFar().bound(),
                new OneMoreCrew(
                        better.value() < plan.value() - game.rounding() ? better : null,
                        more.soFar().bound()));
    }

    private Rates rates() {
        if (game.family() instanceof PathFamily) {
            return new PathRates(game);
        }
        return game.family() instanceof ListedSets ? new ListedRates(game) : new BlockerRates(problem, game);
    }

    private double elapsed() {
        return (System.nanoTime() - started) / 1e9;
    }

    private BooleanSupplier until(double seconds) {
        return () -> elapsed() >= seconds || monitor.shouldSettle();
    }

    /** The same test, which also tells the monitor how much of the time is gone. */
    private BooleanSupplier reporting(BooleanSupplier stop) {
        return () -> {
            monitor.report(
                    "Improving the plan",
                    0.1 + 0.75 * Math.min(1, elapsed() / (problem.search().seconds() + 1)));
            return stop.getAsBoolean();
        };
    }

    /** Bisects for the fewest crews with which a plan is found that is as good. */
    private ProvedPlan withFewestCrews(ProvedPlan plan, Rates rates, BooleanSupplier stop) {
        double good = plan.value() + game.rounding() / 2;
        ProvedPlan fewest = plan;
        for (int tooFew = 0; fewest.plan().crewsNeeded() - tooFew > 1 && !monitor.shouldSettle(); ) {
            int crews = (tooFew + fewest.plan().crewsNeeded()) / 2;
            CrewSearch fewer = new CrewSearch(
                    game.withCrews(crews), rates, rates.within(crews, quiet), floorMember, 0, ignored -> {}, quiet);
            fewer.improve(() -> fewer.soFar().bound().value() > good || stop.getAsBoolean(), monitor);
            if (fewer.soFar().plan().value() <= good) {
                fewest = fewer.soFar().plan();
            } else {
                tooFew = crews;
            }
        }
        return fewest;
    }

    private ProvedPlan exactlyValued(ProvedPlan plan) {
        if (!(plan.plan() instanceof LevelledPlan)
                || !(game.family() instanceof PathFamily)
                || plan.plan().setCount() > FEW_SHIFTS
                || game.family().size() > MOMENT / 100) {
            return plan;
        }
        ProvedPlan searched = CrewPlans.searched(game, plan.plan(), MOMENT, monitor);
        return searched.value() < plan.value() - game.rounding() ? searched : plan;
    }

    private Answer answer(ProvedPlan plan, ProvedBound bound, OneMoreCrew next) {
        double value = tidy(plan.value());
        double gap = game.gap(value, bound.value());
        ProvedPlan better = next.plan();
        double nextValue = better == null ? value : tidy(better.value());
        double nextBound = next.bound().value();
        Figures figures = new Figures(value, null, gap == 0 ? value : bound.value(), null, null, null)
                .with(Figures.UNGUARDED, game.unguarded())
                .with(Figures.GAP, gap)
                .with(Figures.VALUE_WITH_ONE_MORE, nextValue)
                .with(Figures.BOUND_WITH_ONE_MORE, game.gap(nextValue, nextBound) == 0 ? nextValue : nextBound);
        monitor.reportGap(gap);
        return new Answer(
                gap == 0 ? Outcome.SOLVED : Outcome.APPROXIMATE,
                Method.SEARCH,
                figures,
                plan.plan(),
                plan.plan().marginals(),
                new double[0],
                bound.mix(),
                null,
                escapeGains(bound.value()) ? escape : new int[0],
                next.addTo(plan.proof()),
                notes(gap));
    }

    /** Takes the rounding off a value that is the floor, or 0. */
    private double tidy(double value) {
        double noise = game.rounding() / 100;
        if (Math.abs(value - game.floor()) <= noise) {
            return game.floor();
        }
        return Math.abs(value) <= noise ? 0 : value;
    }

    private List<String> notes(double gap) {
        List<String> notes = new ArrayList<>();
        if (game.ends().stream().allMatch(end -> end.worth() == 1)
                && Arrays.stream(problem.quantities().get(Quantity.WORTH)).anyMatch(worth -> worth != 1)) {
            notes.add("Some nodes have a worth, but no target that can be reached has one, so it changes nothing.");
        }
        if (gap > problem.search().gap() && !Replies.canSearch(game.family())) {
            notes.add("For this family the search ends at the levelled plan, so more time would not narrow the gap.");
        }
        return notes;
    }
}
