package dev.cordon.core.certificate;

import dev.cordon.core.Monitor;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One answer under examination, and the checks made so far. A check may throw on a malformed answer; {@link Checker}
 * turns that into a failed check.
 */
final class Audit {
    /** The largest relative violation that counts as rounding. */
    static final double TOLERANCE = 1e-7;

    private final Problem problem;
    private final Answer answer;
    private final Monitor monitor;
    private final List<Check> checks = new ArrayList<>();

    Audit(Problem problem, Answer answer, Monitor monitor) {
        this.problem = problem;
        this.answer = answer;
        this.monitor = monitor;
    }

    Problem problem() {
        return problem;
    }

    Answer answer() {
        return answer;
    }

    Monitor monitor() {
        return monitor;
    }

    /** The answer's plan, which must be there. */
    Plan plan() {
        Plan plan = answer.plan();
        if (plan == null) {
            throw new IllegalArgumentException("The plan is missing.");
        }
        return plan;
    }

    /** One of the answer's figures, which must be there and finite. */
    static double figure(String name, @Nullable Double figure) {
        if (figure == null || !Double.isFinite(figure)) {
            throw new IllegalArgumentException("The %s is missing, or is not a finite number.".formatted(name));
        }
        return figure;
    }

    /** What messages call an element. */
    String name(int element) {
        return problem.names().element(element);
    }

    /** Records a condition that holds or does not. */
    void require(String name, boolean holds, Supplier<String> detail) {
        within(name, holds ? 0 : 1, detail);
    }

    /** Records a condition that holds if its relative violation is within the tolerance. NaN fails. */
    void within(String name, double residual, Supplier<String> detail) {
        within(name, residual, false, detail);
    }

    /** The same, saying whether the residual trusts a bound that an optimisation library reported. */
    void within(String name, double residual, boolean restsOnSolver, Supplier<String> detail) {
        monitor.checkpoint();
        boolean passed = residual <= TOLERANCE;
        double shown = residual < Double.POSITIVE_INFINITY ? Math.max(0, residual) : 1;
        checks.add(new Check(name, passed, shown, restsOnSolver, passed ? "" : detail.get()));
    }

    /** Records the checks of the same answer to a restated problem. */
    void adopt(Certificate restated) {
        checks.addAll(restated.checks());
    }

    /** How far two numbers differ, relative to the larger of them plus {@code floor}. */
    static double difference(double one, double other, double floor) {
        return one == other ? 0 : Math.abs(one - other) / (Math.max(Math.abs(one), Math.abs(other)) + floor);
    }

    Certificate certificate() {
        return new Certificate(List.copyOf(checks));
    }
}
