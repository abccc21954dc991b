package dev.cordon.core.internal.method.sets;

import dev.cordon.core.Monitor;
import dev.cordon.core.internal.method.common.Adversary;
import dev.cordon.core.internal.method.common.PaperMethod;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;

/** The {@code exact} method: the true answers for listed sets, also where the marginal programs fall short (Matuschke, §7.2). */
public record ExactMethod(Problem problem, Monitor monitor) implements PaperMethod {
    @Override
    public Answer equilibrium(Question.Equilibrium game) {
        double value = game.routerValue();
        return new ExactSearch(
                        problem,
                        value,
                        value,
                        game.interdictorValue(),
                        problem.quantities().capacity(),
                        monitor)
                .equilibrium(game.interdictorValue());
    }

    @Override
    public Answer deterrence(Question.Deterrence attack) {
        return against(attack.gain(), attack.penalty()).deterrence();
    }

    @Override
    public Answer budget(Question.Budget attack) {
        return against(attack.gain(), attack.penalty()).budget(attack.budget());
    }

    @Override
    public Answer decomposition() {
        return ExactDecomposition.answer(problem, monitor);
    }

    @Override
    public Answer cheapest() {
        return Adversary.cheapest(problem, Method.EXACT);
    }

    private ExactSearch against(double gain, double penalty) {
        double[] unlimited = Quantities.defaults(problem.family().size()).capacity();
        return new ExactSearch(problem, gain, penalty, 1, unlimited, monitor);
    }
}
