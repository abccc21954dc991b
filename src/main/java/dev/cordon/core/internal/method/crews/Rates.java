package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.ProvedPlan;
import dev.cordon.core.problem.Routes;

/** The best inspection rates when the crews are limited only on average, and plans made from them. For one thread. */
interface Rates {
    /** The best rates that add up to at most so many crews. */
    Draft within(double crews, Monitor monitor);

    /** One set of rates. */
    interface Draft {
        /** The rates, added up. */
        double spent();

        /** The flow that proves them best: no place carries more than 1/detection, or that times one common factor. */
        Routes flow();

        /** Whether more effort may give a better plan. */
        default boolean gainsByEffort() {
            return false;
        }

        /** A plan that fits the game's crews, for an effort counted from 0. */
        Fitted fit(CrewGame game, int effort, Monitor monitor);
    }

    /** A plan, and how many times the draws that there are it would take to keep the rates in full. */
    record Fitted(ProvedPlan plan, double load) {}
}
