package dev.cordon.core.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Routes;
import dev.cordon.core.question.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A copy of an answer whose parts can be changed. */
final class Damage {
    Outcome outcome;
    Method method;
    Double value;
    Double guarantee;
    Double bound;
    Double routerPayoff;
    Double interdictorPayoff;
    Double inspectionCost;
    Plan plan;
    double[] marginals;
    double[] capacityPrices;
    double[] flow;
    int[] start;
    int[] elements;
    int[] critical;
    int[] witness;
    Columns proof;

    Damage(Answer answer) {
        outcome = answer.outcome();
        method = answer.method();
        value = answer.figures().value();
        guarantee = answer.figures().guarantee();
        bound = answer.figures().bound();
        routerPayoff = answer.figures().routerPayoff();
        interdictorPayoff = answer.figures().interdictorPayoff();
        inspectionCost = answer.figures().expectedInspectionCost();
        plan = answer.plan();
        marginals = answer.marginals().clone();
        capacityPrices = answer.capacityPrices().clone();
        flow = answer.routes().flow().clone();
        start = answer.routes().start().clone();
        elements = answer.routes().elements().clone();
        critical = answer.critical();
        witness = answer.witness().clone();
        proof = answer.proof();
    }

    /** Solves a problem, damages the answer, and expects a check with these words in its name to fail. */
    static void assertCaught(Problem problem, String check, Consumer<Damage> change) {
        Damage damage = new Damage(Solver.solve(problem, Monitor.NONE).answer());
        assertThat(failures(problem, damage.answer())).isEmpty();
        change.accept(damage);
        assertThat(failures(problem, damage.answer())).anyMatch(name -> name.contains(check));
    }

    /** The names of the checks that an answer fails. */
    static List<String> failures(Problem problem, Answer answer) {
        List<Check> checks = Checker.check(problem, answer, Monitor.NONE).checks();
        assertThat(checks).allMatch(check -> Double.isFinite(check.residual()));
        return checks.stream().filter(check -> !check.passed()).map(Check::name).toList();
    }

    void scaleFlow(double factor) {
        Arrays.setAll(flow, route -> factor * flow[route]);
    }

    Answer answer() {
        Figures figures = new Figures(value, guarantee, bound, routerPayoff, interdictorPayoff, inspectionCost);
        Routes routes = new Routes(flow, start, elements);
        return new Answer(
                outcome, method, figures, plan, marginals, capacityPrices, routes, critical, witness, proof, List.of());
    }
}
