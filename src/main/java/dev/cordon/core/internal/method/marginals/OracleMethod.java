package dev.cordon.core.internal.method.marginals;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.BlockedPoints;
import dev.cordon.core.family.AbstractNetwork;
import dev.cordon.core.internal.method.common.Adversary;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import java.util.Arrays;

/**
 * The {@code oracle} method: every question on an abstract network, which it touches through the membership oracle
 * alone. Algorithm 2 finds cheapest paths, also for the linear programs, and Algorithm 1 turns marginals into intervals.
 */
public final class OracleMethod extends MarginalMethod {
    private final AbstractNetwork network;

    public OracleMethod(Problem problem, Monitor monitor) {
        this(AbstractNetwork.viewOf(problem.family()).orElseThrow().watchedBy(monitor), problem, monitor);
    }

    private OracleMethod(AbstractNetwork network, Problem problem, Monitor monitor) {
        super(
                new Problem(network, problem.quantities(), problem.question(), Method.ORACLE, problem.names()),
                Method.ORACLE,
                monitor);
        this.network = network;
    }

    @Override
    public Answer cheapest() {
        AbstractNetwork.ShortestPath path =
                network.shortestPath(closing(problem.quantities().cost())).orElseThrow(Adversary::allClosed);
        return Answer.cheapest(Method.ORACLE, path.elements(), path.length(), proof(path.distances()));
    }

    @Override
    Decomposed construct(double[] marginals, double[] discounts, double level) {
        double[] weights = new double[marginals.length];
        Arrays.setAll(weights, element -> marginals[element] + discounts[element]);
        double[] distances = AbstractIntervals.distances(network, closing(weights), level, monitor);
        return new Decomposed(IntervalPlan.of(distances, marginals), proof(distances));
    }

    private double[] closing(double[] weights) {
        double[] capacity = problem.quantities().capacity();
        double[] closed = new double[weights.length];
        Arrays.setAll(closed, element -> capacity[element] == 0 ? Double.POSITIVE_INFINITY : weights[element]);
        return closed;
    }

    private static Columns proof(double[] distances) {
        return Columns.EMPTY.with(BlockedPoints.COLUMN, distances);
    }
}
