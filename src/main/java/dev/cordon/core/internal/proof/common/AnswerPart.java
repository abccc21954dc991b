package dev.cordon.core.internal.proof.common;

import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Routes;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What an answer may hold or lack. A part that its checker would not look at must be absent. */
public enum AnswerPart {
    PLAN("a plan"),
    ROUTES("routes"),
    VALUE("a value"),
    GUARANTEE("a guarantee"),
    COST("a cost"),
    BOUND("a bound"),
    CAPACITY_PRICES("capacity prices"),
    CRITICAL("critical elements"),
    PAYOFFS("payoffs"),
    WITNESS("a witness");

    private final String words;

    AnswerPart(String words) {
        this.words = words;
    }

    /** The parts of an answer to one of the paper's questions, given those that it has when solved. */
    public static Set<AnswerPart> byOutcome(Answer answer, AnswerPart... solved) {
        Set<AnswerPart> parts = EnumSet.copyOf(List.of(solved));
        if (answer.outcome() == Outcome.APPROXIMATE) {
            parts.add(BOUND);
        }
        return answer.outcome() == Outcome.INFEASIBLE ? EnumSet.of(WITNESS) : parts;
    }

    static void requireOnly(Set<AnswerPart> allowed, Answer answer) {
        for (AnswerPart part : values()) {
            if (part.isIn(answer) && !allowed.contains(part)) {
                throw new IllegalArgumentException("This sort of answer cannot have %s.".formatted(part.words));
            }
        }
        Routes routes = answer.routes();
        int[] start = routes.start();
        boolean ordered = start.length == routes.count() + 1 && start[0] == 0;
        for (int route = 0; ordered && route < routes.count(); route++) {
            ordered = start[route] <= start[route + 1];
        }
        if (!ordered || start[routes.count()] != routes.elements().length) {
            throw new IllegalArgumentException("The routes' starts do not fit their elements.");
        }
    }

    private boolean isIn(Answer answer) {
        Figures figures = answer.figures();
        return switch (this) {
            case PLAN -> answer.plan() != null || answer.marginals().length > 0;
            case ROUTES -> answer.routes().count() > 0;
            case VALUE -> figures.value() != null;
            case GUARANTEE -> figures.guarantee() != null;
            case COST -> figures.expectedInspectionCost() != null;
            case BOUND -> figures.bound() != null;
            case CAPACITY_PRICES -> answer.capacityPrices().length > 0;
            case CRITICAL -> answer.critical() != null;
            case PAYOFFS -> figures.routerPayoff() != null || figures.interdictorPayoff() != null;
            case WITNESS -> answer.witness().length > 0;
        };
    }
}
