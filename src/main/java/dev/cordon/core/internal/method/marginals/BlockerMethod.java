package dev.cordon.core.internal.method.marginals;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.generation.Packing;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.MixturePlan;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import java.util.Arrays;
import java.util.List;

/**
 * The {@code blockers} method, for any family with the weak max-flow/min-cut property (Matuschke, Theorem 2).
 *
 * <p>Marginals plus discounts are split into blockers. With probability {@code level} one is drawn, and each of its
 * elements then stays with the share that its marginal has in it, so a member is missed only for its discounts.
 */
public final class BlockerMethod extends MarginalMethod {
    public BlockerMethod(Problem problem, Monitor monitor) {
        super(problem, Method.BLOCKERS, monitor);
    }

    @Override
    Decomposed construct(double[] marginals, double[] discounts, double level) {
        return new Decomposed(MixturePlan.of(blockers(marginals, discounts, level), marginals), Columns.EMPTY);
    }

    private List<InspectionSet> blockers(double[] marginals, double[] discounts, double level) {
        if (level == 0 || Arrays.stream(marginals).allMatch(marginal -> marginal == 0)) {
            return List.of();
        }
        double[] y = new double[marginals.length];
        Arrays.setAll(y, element -> (marginals[element] + discounts[element]) / level);
        return Packing.ofBlockers(problem.family(), y, monitor).stream()
                .map(blocker -> new InspectionSet(level * blocker.probability(), blocker.elements()))
                .toList();
    }
}
