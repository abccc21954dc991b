package dev.cordon.core.question;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.BlockedPoints;
import dev.cordon.core.family.AbstractNetwork;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import java.util.Arrays;

/**
 * The {@code oracle} method: every question on an abstract network, which it touches through the membership oracle
 * alone. Algorithm 2 finds cheapest paths, also for the linear programs, and Algorithm 1 turns marginals into intervals.
 */
final class OracleMethod {
    private final AbstractNetwork network;
    private final double[] capacity;
    private final Monitor monitor;

    private OracleMethod(Problem problem, Monitor monitor) {
        network = AbstractNetwork.viewOf(problem.family()).orElseThrow().watchedBy(monitor);
        capacity = problem.quantities().capacity();
        this.monitor = monitor;
    }

    static Answer answer(Problem problem, Monitor monitor) {
        OracleMethod method = new OracleMethod(problem, monitor);
        if (problem.question() instanceof Question.Cheapest) {
            return method.cheapest(problem.quantities().cost());
        }
        Problem throughOracle =
                new Problem(method.network, problem.quantities(), problem.question(), Method.ORACLE, problem.names());
        return MarginalMethod.answer(throughOracle, Method.ORACLE, method::decompose, monitor);
    }

    private Answer cheapest(double[] costs) {
        AbstractNetwork.ShortestPath path = network.shortestPath(closing(costs)).orElseThrow(Adversary::allClosed);
        return Answer.cheapest(Method.ORACLE, path.elements(), path.length(), proof(path.distances()));
    }

    private MarginalMethod.Decomposed decompose(double[] marginals, double[] discounts, double level) {
        double[] weights = new double[marginals.length];
        Arrays.setAll(weights, element -> marginals[element] + discounts[element]);
        double[] distances = AbstractIntervals.distances(network, closing(weights), level, monitor);
        return new MarginalMethod.Decomposed(IntervalPlan.of(distances, marginals), proof(distances));
    }

    private double[] closing(double[] weights) {
        double[] closed = new double[weights.length];
        Arrays.setAll(closed, element -> capacity[element] == 0 ? Double.POSITIVE_INFINITY : weights[element]);
        return closed;
    }

    private static Columns proof(double[] distances) {
        return Columns.EMPTY.with(BlockedPoints.COLUMN, distances);
    }
}
