package dev.cordon.core.certificate;

import dev.cordon.core.family.Members;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;

/**
 * Checks the figures of a search that stopped at its time limit, given that its plan meets its {@link Demand}: the value
 * is what the plan achieves, and the bound is what the flow and the {@link Surplus} prove.
 */
final class StoppedSearchChecks {
    private final Audit audit;
    private final FlowChecks flow;
    private final double spent;
    private final double surplus;
    private final Figures figures;
    private final double value;

    StoppedSearchChecks(Audit audit, FlowChecks flow, double spent, double surplus) {
        this.audit = audit;
        this.flow = flow;
        this.spent = spent;
        this.surplus = surplus;
        figures = audit.answer().figures();
        value = Audit.figure("value", figures.value());
    }

    void run() {
        Question question = audit.problem().question();
        if (question instanceof Question.Equilibrium game) {
            equilibrium(game);
        } else if (question instanceof Question.Deterrence attack) {
            flow.agree("The value is the cost of the plan", value, spent, 0);
            double turnover = attack.gain() * flow.amount() / attack.penalty();
            bound(turnover - flow.transportCost() / attack.penalty() - surplus, turnover);
        } else if (question instanceof Question.Budget attack) {
            budget(attack);
        }
    }

    private void equilibrium(Question.Equilibrium game) {
        flow.capacities();
        double earned = game.routerValue();
        double turnover = earned * flow.amount();
        double most = flow.capacityWorth() + earned / game.interdictorValue() * spent;
        flow.agree("The value is what the plan is sure to achieve", value, most, 0);
        bound(turnover - flow.transportCost() - earned * surplus, turnover);
        Routes routes = audit.answer().routes();
        double stopped = 0;
        for (int route = 0; route < routes.count(); route++) {
            stopped += routes.flow()[route] * audit.plan().hitProbability(routes.route(route));
        }
        flow.agree(
                "The router's payoff is as stated",
                Audit.figure("router's payoff", figures.routerPayoff()),
                turnover - earned * stopped - flow.transportCost(),
                turnover);
        flow.agree(
                "The interdictor's payoff is as stated",
                Audit.figure("interdictor's payoff", figures.interdictorPayoff()) + spent,
                game.interdictorValue() * stopped,
                spent);
    }

    private void budget(Question.Budget attack) {
        flow.withinBudget(attack, spent);
        double least = 0;
        if (flow.amount() > 0) {
            double money = attack.penalty() * (attack.budget() + surplus) + flow.transportCost();
            least = Math.max(least, attack.gain() - money / flow.amount());
        }
        int[] witness = audit.answer().witness();
        if (witness.length > 0) {
            Quantities quantities = audit.problem().quantities();
            audit.require(
                    "The route shown cannot be inspected",
                    MemberChecks.openMembers(audit).test(witness)
                            && WitnessChecks.cannotBeInspected(quantities, witness),
                    () -> "It can, or the adversary cannot take it.");
            least = Math.max(least, attack.gain() - Members.weight(witness, quantities.cost()));
        }
        bound(least, attack.gain());
    }

    private void bound(double proved, double turnover) {
        flow.agree("No plan beats the bound", Audit.figure("bound", figures.bound()), proved, turnover);
    }
}
