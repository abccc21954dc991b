package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.ProvedBound;
import dev.cordon.core.internal.proof.crews.Replies;
import dev.cordon.core.lp.SolverFailedException;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * The search for one number of crews. It has a proved plan and bound from the start, the levelled rates and their flow.
 * It improves the plan by retiming and lowering the rates, and both by a double oracle.
 */
final class CrewSearch {
    private static final int MOST_LOWERINGS = 3;
    private static final int MOST_EFFORT = 32;
    private static final int ORACLE_SHARE = 3;

    /** A round of refitting pays if it leaves at most this share of the gap. */
    private static final double PAYS = 0.4;

    private final CrewGame game;
    private final Rates rates;
    private final Rates.Draft draft;
    private final BestSoFar soFar;

    /** Takes the rates to start from, and the member that gains the game's floor. */
    CrewSearch(
            CrewGame game,
            Rates rates,
            Rates.Draft draft,
            int[] floorMember,
            double gap,
            DoubleConsumer listener,
            Monitor monitor) {
        this.game = game;
        this.rates = rates;
        this.draft = draft;
        ProvedBound bound = Bounds.ofMember(game, floorMember, monitor);
        if (draft.flow().count() > 0) {
            ProvedBound byFlow = Bounds.ofFlow(game, draft.flow(), monitor);
            bound = byFlow.value() > bound.value() ? byFlow : bound;
        }
        soFar = new BestSoFar(game, draft.fit(game, 0, monitor).plan(), bound, gap, listener);
    }

    BestSoFar soFar() {
        return soFar;
    }

    /** Improves the best plan and bound until they are close enough, nothing more can be found, or it is told to stop. */
    void improve(BooleanSupplier stop, Monitor monitor) {
        Monitor untilStopped = silent(monitor, stop);
        try {
            alternate(untilStopped);
        } catch (CancellationException | SolverFailedException stopped) {
            monitor.checkpoint();
        }
    }

    /** A monitor that passes on no step's own progress, and that breaks a step off by telling it that it is cancelled. */
    static Monitor silent(Monitor monitor, BooleanSupplier stop) {
        return () -> monitor.cancelled() || stop.getAsBoolean();
    }

    /** Whenever a round of refitting does not pay, the double oracle gets a few times as long. */
    private void alternate(Monitor monitor) {
        DoubleOracle oracle = null;
        for (int effort = 1; !soFar.closeEnough(); effort *= 2) {
            long started = System.nanoTime();
            double before = soFar.difference();
            refit(effort, monitor);
            boolean worthMore = draft.gainsByEffort() && effort < MOST_EFFORT;
            if (soFar.closeEnough() || (worthMore && soFar.difference() < PAYS * before)) {
                continue;
            } else if (!Replies.canSearch(game.family())) {
                return;
            }
            monitor.checkpoint();
            oracle = oracle == null ? new DoubleOracle(game, soFar, monitor) : oracle;
            if (!oracle.runFor(worthMore ? ORACLE_SHARE * (System.nanoTime() - started) : Long.MAX_VALUE)) {
                return;
            } else if (!(soFar.plan().plan() instanceof LevelledPlan)) {
                oracle.runFor(Long.MAX_VALUE); // It has overtaken the levelled plans.
                return;
            }
        }
    }

    /** Fits the rates, and lower ones for as long as they would take clearly more draws than there are. */
    private void refit(int effort, Monitor monitor) {
        Rates.Draft lowered = draft;
        for (int lowerings = 0; ; lowerings++) {
            monitor.checkpoint();
            Rates.Fitted fitted = lowered.fit(game, effort, monitor);
            soFar.offer(fitted.plan());
            if (soFar.closeEnough() || fitted.load() <= 1 + soFar.gap() / 10 || lowerings == MOST_LOWERINGS) {
                return;
            }
            lowered = rates.within(lowered.spent() / fitted.load(), monitor);
        }
    }
}
