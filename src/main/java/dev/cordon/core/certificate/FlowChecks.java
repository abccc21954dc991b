package dev.cordon.core.certificate;

import dev.cordon.core.family.Members;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/**
 * Shows by the answer's routes that its plan is the best one, for any family. Given that the plan meets its
 * {@link Demand}, these checks are weak duality, and need no solver.
 *
 * <p>In a game the routes carry at most min(capacity, inspectionCost/interdictorValue) over each element, and their
 * profit equals the plan's bound on it. Against an attacker they carry at most inspectionCost, so that every plan that
 * deters a gain g costs at least Σ flow × (g − cost)/penalty, and this plan costs no more. A budget answer of positive
 * value either spends the whole budget and has some flow, or has as its witness a member that cannot be inspected and
 * leaves the attacker that value.
 */
final class FlowChecks {
    /** A profit is a difference, so it is measured against this share of the turnover as well as its own size. */
    private static final double TURNOVER_SHARE = 1e-3;

    private static final double BREAK_EVEN = 1e-9;

    private final Audit audit;
    private final Answer answer;
    private final Quantities quantities;
    private final Predicate<int[]> isMember;
    private final double[] loads;
    private double amount;
    private double transportCost;

    /** Checks that the routes are members with a flow of at least 0, and adds them up. */
    FlowChecks(Audit audit, Predicate<int[]> isMember) {
        this.audit = audit;
        this.answer = audit.answer();
        this.quantities = audit.problem().quantities();
        this.isMember = isMember;
        Routes routes = answer.routes();
        Worst stray = new Worst();
        double[] counted = new double[routes.count()];
        for (int route = 0; route < routes.count(); route++) {
            audit.monitor().checkpoint();
            double flow = routes.flow()[route];
            int[] member = routes.route(route);
            boolean proper = flow >= 0 && Double.isFinite(flow) && isMember.test(member);
            stray.see(proper ? 0 : 1, route);
            counted[route] = proper && !isLimited(member) && breaksEven(member) ? 0 : flow;
            amount += counted[route];
        }
        audit.require(
                "Every route is one that the adversary can take",
                stray.place() < 0,
                () -> "Route %d is not, or its flow is not a number of at least 0.".formatted(stray.place() + 1));
        loads = new Routes(counted, routes.start(), routes.elements())
                .loads(audit.problem().family().size());
        for (int element = 0; element < loads.length; element++) {
            transportCost += loads[element] * quantities.cost()[element];
        }
    }

    private boolean isLimited(int[] member) {
        boolean game = audit.problem().question() instanceof Question.Equilibrium;
        for (int element : member) {
            if (Double.isFinite(quantities.inspectionCost()[element])
                    || (game && Double.isFinite(quantities.capacity()[element]))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Any flow at all could be claimed on a route without a limit that just breaks even. It proves nothing, and counting
     * it would widen every tolerance that is measured against the turnover. In a game, a route that loses money is still
     * counted, so that it shows as a fault.
     */
    private boolean breaksEven(int[] member) {
        return !(audit.problem().question() instanceof Question.Equilibrium game)
                || Members.weight(member, quantities.cost()) <= game.routerValue() * (1 + BREAK_EVEN);
    }

    /** The flow on all routes together. */
    double amount() {
        return amount;
    }

    /** What the adversary pays for sending the flow. */
    double transportCost() {
        return transportCost;
    }

    /** The total flow through each element. */
    double[] loads() {
        return loads;
    }

    /** Runs the checks that fit the question, given what {@link PlanChecks#cost} found the plan to cost. */
    void optimality(double spent) {
        inspectionBounds(audit.problem().question() instanceof Question.Equilibrium game ? game.interdictorValue() : 1);
        optimality(spent, 0);
    }

    /** The same for a flow against which inspecting may earn up to a {@link Surplus}, which weakens its bound as much. */
    void optimality(double spent, double surplus) {
        Question question = audit.problem().question();
        double value = Audit.figure("value", answer.figures().value());
        if (question instanceof Question.Equilibrium game) {
            capacities();
            equilibrium(game, value, spent, surplus);
        } else if (question instanceof Question.Deterrence attack) {
            noCheaperPlan(attack.gain(), 0, attack.penalty(), spent, surplus);
            agree("The value is the cost of the plan", value, spent, 0);
        } else if (question instanceof Question.Budget attack) {
            noCheaperPlan(attack.gain(), value, attack.penalty(), spent, surplus);
            budget(attack, value, spent);
        }
    }

    /** No element carries more than its capacity. */
    void capacities() {
        limit("The flow keeps to the capacities", element -> quantities.capacity()[element]);
    }

    private void inspectionBounds(double worth) {
        limit(
                "No inspection would stop more than it costs",
                element -> quantities.capacity()[element] == 0 ? 0 : quantities.inspectionCost()[element] / worth);
    }

    private void limit(String name, IntToDoubleFunction limit) {
        Worst worst = new Worst();
        for (int element = 0; element < loads.length; element++) {
            if (loads[element] > 0) {
                worst.see(1 - limit.applyAsDouble(element) / loads[element], element);
            }
        }
        audit.within(
                name,
                worst.amount(),
                () -> "The flow through %s is %s, above %s."
                        .formatted(
                                audit.name(worst.place()), loads[worst.place()], limit.applyAsDouble(worst.place())));
    }

    /**
     * The capacity prices are at least 0, and 0 where there is no limit.
     *
     * @return what all capacity is worth at these prices, which bounds the router's payoff
     */
    double capacityWorth() {
        double[] prices = answer.capacityPrices();
        if (prices.length != loads.length) {
            throw new IllegalArgumentException("There must be one capacity price for each element.");
        }
        Worst wrong = new Worst();
        double worth = 0;
        for (int element = 0; element < prices.length; element++) {
            if (prices[element] != 0) {
                double part = prices[element] * quantities.capacity()[element];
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

    /** Where the bounds meet, each route is hit exactly as demanded, which fixes both payoffs. */
    private void equilibrium(Question.Equilibrium game, double value, double spent, double surplus) {
        double worth = capacityWorth();
        double bound = worth + game.routerValue() / game.interdictorValue() * spent;
        double turnover = game.routerValue() * amount;
        double profit = turnover - transportCost - game.routerValue() * surplus;
        agree("Neither side gains by changing its strategy", profit, bound, turnover);
        agree("The value is that of the plan and the flow", value, bound, 0);
        double routerPayoff = Audit.figure("router's payoff", answer.figures().routerPayoff());
        agree("The router's payoff is as stated", routerPayoff, worth, turnover);
        double stoppable = game.interdictorValue() * amount;
        double interdictorPayoff =
                Audit.figure("interdictor's payoff", answer.figures().interdictorPayoff());
        double stopped = spent + game.interdictorValue() * surplus;
        agree("The interdictor's payoff is as stated", interdictorPayoff + spent, stopped, stoppable);
    }

    private void noCheaperPlan(double gain, double gainLeft, double penalty, double spent, double surplus) {
        double least = ((gain - gainLeft) * amount - transportCost) / penalty - surplus;
        agree("No cheaper plan achieves as much", spent, least, gain * amount / penalty);
    }

    void withinBudget(Question.Budget attack, double spent) {
        audit.within(
                "The plan keeps to the budget",
                spent > attack.budget() ? Audit.difference(spent, attack.budget(), 0) : 0,
                () -> "It costs %s, and the budget is %s.".formatted(spent, attack.budget()));
    }

    private void budget(Question.Budget attack, double value, double spent) {
        withinBudget(attack, spent);
        double unspent = Audit.difference(spent, attack.budget(), 0);
        double doubt = value < 0 ? 1 : value / attack.gain();
        if (value > 0 && amount > 0) {
            doubt = Math.min(doubt, unspent);
        }
        int[] witness = answer.witness();
        if (witness.length > 0) {
            boolean escapes = isMember.test(witness) && WitnessChecks.cannotBeInspected(quantities, witness);
            double gain = attack.gain() - Members.weight(witness, quantities.cost());
            doubt = escapes ? Math.min(doubt, Math.abs(gain - value) / attack.gain()) : 1;
        }
        audit.within(
                "No plan within the budget leaves the attacker less",
                doubt,
                () -> "Neither a spent budget nor a route that cannot be inspected explains the gain of %s."
                        .formatted(value));
    }

    void agree(String name, double one, double other, double turnover) {
        audit.within(
                name,
                Audit.difference(one, other, TURNOVER_SHARE * turnover),
                () -> "%s should equal %s.".formatted(one, other));
    }
}
