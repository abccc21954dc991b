package dev.cordon.core.internal.proof.paper;

import dev.cordon.core.family.Members;
import dev.cordon.core.internal.proof.common.AnswerPart;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.QuestionChecker;
import dev.cordon.core.internal.proof.common.Worst;
import dev.cordon.core.internal.proof.cover.MethodChecks;
import dev.cordon.core.internal.proof.cover.RequiredCover;
import dev.cordon.core.internal.proof.cover.WitnessChecks;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The routes carry at most min(capacity, inspectionCost/interdictorValue) over each element, and their profit equals the
 * plan's bound on it. A search that stopped early states both of those instead.
 */
public final class EquilibriumChecker implements QuestionChecker<Question.Equilibrium> {
    private static final double BREAK_EVEN = 1e-9;
    private static final String ROUTER = "The router's payoff is as stated";
    private static final String INTERDICTOR = "The interdictor's payoff is as stated";

    @Override
    public Set<AnswerPart> parts(Problem problem, Answer answer) {
        boolean critical = answer.method() == Method.INTERVALS || CriticalChecks.needSecond(problem, answer);
        Set<AnswerPart> parts = AnswerPart.byOutcome(
                answer,
                AnswerPart.PLAN,
                AnswerPart.ROUTES,
                AnswerPart.VALUE,
                AnswerPart.COST,
                AnswerPart.CAPACITY_PRICES,
                AnswerPart.PAYOFFS,
                AnswerPart.CRITICAL);
        if (!critical) {
            parts.remove(AnswerPart.CRITICAL);
        }
        return parts;
    }

    @Override
    public void check(Audit audit, Question.Equilibrium game) {
        MethodChecks.requireFitting(audit);
        Answer answer = audit.answer();
        Quantities quantities = audit.problem().quantities();
        double earned = game.routerValue();
        if (answer.outcome() == Outcome.INFEASIBLE) {
            WitnessChecks.infeasible(
                    audit,
                    WitnessChecks.paysUninspected(audit, earned)
                            && !FlowChecks.anyFinite(quantities.capacity(), answer.witness()));
            return;
        }
        double[] charges = quantities.cost().clone();
        for (int element = 0; element < charges.length; element++) {
            charges[element] += answer.capacityPrices()[element];
        }
        // A route that loses money is counted, so that it shows as a fault.
        FlowChecks flow = new FlowChecks(
                audit,
                RequiredCover.of(quantities, earned, charges, earned, earned),
                game.interdictorValue(),
                route -> isBounded(quantities, route)
                        || Members.weight(route, quantities.cost()) > earned * (1 + BREAK_EVEN));
        flow.limit("The flow keeps to the capacities", element -> quantities.capacity()[element]);
        double value = Audit.figure("value", audit.answer().figures().value());
        double worth = capacityWorth(audit);
        double most = worth + earned / game.interdictorValue() * flow.spent();
        double turnover = earned * flow.amount();
        double profit = turnover - flow.transportCost() - earned * flow.surplus();
        if (answer.outcome() == Outcome.SOLVED) {
            // Where the bounds meet, each route is hit exactly as required, which fixes both payoffs.
            flow.optimal("Neither side gains by changing its strategy", profit, most, turnover);
            flow.agree("The value is that of the plan and the flow", value, most, 0);
            flow.agree(ROUTER, routerPayoff(answer), worth, turnover);
            flow.agree(
                    INTERDICTOR,
                    interdictorPayoff(answer) + flow.spent(),
                    flow.spent() + game.interdictorValue() * flow.surplus(),
                    game.interdictorValue() * flow.amount());
            CriticalChecks.run(audit);
        } else {
            flow.agree("The value is what the plan is sure to achieve", value, most, 0);
            flow.bound(profit, turnover);
            double stopped = stopped(audit.plan(), answer.routes());
            flow.agree(ROUTER, routerPayoff(answer), turnover - earned * stopped - flow.transportCost(), turnover);
            flow.agree(
                    INTERDICTOR,
                    interdictorPayoff(answer) + flow.spent(),
                    game.interdictorValue() * stopped,
                    flow.spent());
        }
    }

    private static boolean isBounded(Quantities quantities, int[] route) {
        for (int element : route) {
            if (Double.isFinite(quantities.inspectionCost()[element])
                    || Double.isFinite(quantities.capacity()[element])) {
                return true;
            }
        }
        return false;
    }

    private static double routerPayoff(Answer answer) {
        return Audit.figure("router's payoff", answer.figures().routerPayoff());
    }

    private static double interdictorPayoff(Answer answer) {
        return Audit.figure("interdictor's payoff", answer.figures().interdictorPayoff());
    }

    private static double stopped(Plan plan, Routes routes) {
        return IntStream.range(0, routes.count())
                .mapToDouble(route -> routes.flow()[route] * plan.hitProbability(routes.route(route)))
                .sum();
    }

    /**
     * The capacity prices are at least 0, and 0 where there is no limit.
     *
     * @return what all capacity is worth at these prices, which bounds the router's payoff
     */
    private static double capacityWorth(Audit audit) {
        double[] prices = audit.answer().capacityPrices();
        double[] capacity = audit.problem().quantities().capacity();
        if (prices.length != capacity.length) {
            throw new IllegalArgumentException("There must be one capacity price for each element.");
        }
        Worst wrong = new Worst();
        double worth = 0;
        for (int element = 0; element < prices.length; element++) {
            if (prices[element] != 0) {
                double part = prices[element] * capacity[element];
                wrong.see(prices[element] > 0 && Double.isFinite(part) ? 0 : 1, element);
                worth += part;
            }
        }
        audit.require(
                "Only limited capacity has a price",
                wrong.place() < 0,
                () -> "The capacity price of %s is %s.".formatted(audit.name(wrong.place()), prices[wrong.place()]));
        return worth;
    }
}
