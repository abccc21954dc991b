package dev.cordon.core.internal.method.crews;

import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.ProvedBound;
import dev.cordon.core.internal.proof.crews.ProvedPlan;
import java.util.function.DoubleConsumer;

/** The best plan and the best bound so far. Both are proved, so a search can be stopped at any moment. */
final class BestSoFar {
    private final CrewGame game;
    private final double wantedGap;
    private final DoubleConsumer gapListener;
    private ProvedPlan plan;
    private ProvedBound bound;

    BestSoFar(CrewGame game, ProvedPlan plan, ProvedBound bound, double wantedGap, DoubleConsumer gapListener) {
        this.game = game;
        this.plan = plan;
        this.bound = bound;
        this.wantedGap = wantedGap;
        this.gapListener = gapListener;
        gapListener.accept(gap());
    }

    ProvedPlan plan() {
        return plan;
    }

    ProvedBound bound() {
        return bound;
    }

    void offer(ProvedPlan other) {
        if (other.value() < plan.value()) {
            plan = other;
            gapListener.accept(gap());
        }
    }

    void offer(ProvedBound other) {
        if (other.value() > bound.value()) {
            bound = other;
            gapListener.accept(gap());
        }
    }

    double gap() {
        return game.gap(plan.value(), bound.value());
    }

    boolean closeEnough() {
        return gap() <= wantedGap;
    }

    /** By how much the value exceeds the bound. */
    double difference() {
        return plan.value() - bound.value();
    }

    /** By how much it may. */
    double allowedDifference() {
        return wantedGap * (game.unguarded() - bound.value());
    }
}
