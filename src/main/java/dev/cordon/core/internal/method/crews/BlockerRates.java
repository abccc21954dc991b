package dev.cordon.core.internal.method.crews;

import dev.cordon.core.Monitor;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.method.paper.BudgetSolver;
import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.internal.proof.crews.BlockerBound;
import dev.cordon.core.internal.proof.crews.CrewGame;
import dev.cordon.core.internal.proof.crews.ProvedPlan;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.Objects;

/**
 * Rates on any family with the weak max-flow/min-cut property, from the question {@code budget} with each place costing
 * 1/detection. That question stops at a gain of 0, so it is asked with the highest level that any crews could reach as
 * its gain and its penalty.
 */
final class BlockerRates implements Rates {
    private final Problem problem;
    private final Quantities quantities;
    private final double penalty;
    private final double level;

    BlockerRates(Problem problem, CrewGame game) {
        this.problem = problem;
        Quantities given = problem.quantities();
        double[] prices =
                Arrays.stream(game.detection()).map(chance -> 1 / chance).toArray();
        quantities = new Quantities(given.capacity(), given.cost(), prices, given.marginal(), given.discount());
        penalty = game.penalty();
        level = game.gain() - game.floor();
    }

    @Override
    public Draft within(double crews, Monitor monitor) {
        Question.Budget budget = new Question.Budget(level, level, crews * penalty / level);
        Problem restated = new Problem(problem.family(), quantities, budget, Method.BLOCKERS, problem.names());
        Answer answer = new BudgetSolver().solve(restated, budget, new FlowMemory(), monitor);
        double cost = Objects.requireNonNull(answer.figures().expectedInspectionCost());
        return new Blockers(
                (MixturePlan) Objects.requireNonNull(answer.plan()), level, cost * level / penalty, answer.routes());
    }

    private record Blockers(MixturePlan base, double level, double spent, Routes flow) implements Draft {
        @Override
        public Fitted fit(CrewGame game, int effort, Monitor monitor) {
            if (base.crewsNeeded() == 0) {
                return new Fitted(CrewPlans.none(game), 0);
            }
            LevelledPlan plan = CrewPlans.levelled(game, base, flow, monitor);
            double stretch = plan.staffing().stretch();
            BlockerBound proof = new BlockerBound(level);
            return new Fitted(
                    new ProvedPlan(plan, proof.mostGained(game, base, stretch, monitor), proof.columns()),
                    level / game.penalty() / stretch);
        }
    }
}
