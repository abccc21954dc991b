package dev.cordon.core.internal.proof.paper;

import dev.cordon.core.Columns;
import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.certificate.Check;
import dev.cordon.core.certificate.CriticalElements;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.plan.Plans;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Makes sure that a game's critical elements are those that {@link CriticalElements} reads off a checked equilibrium.
 *
 * <p>A fresh answer gets them from the same function, so agreeing with it proves nothing and is not listed as a check. A
 * list that differs has been altered, and fails.
 */
public final class CriticalChecks {
    private static final String SECOND = "second.";

    private CriticalChecks() {}

    /** Whether this is an equilibrium of the {@code intervals} method whose critical elements are still to be read. */
    public static boolean areMissing(Problem problem, Answer answer) {
        return problem.question() instanceof Question.Equilibrium
                && answer.method() == Method.INTERVALS
                && answer.outcome() == Outcome.SOLVED
                && answer.critical() == null;
    }

    /** Whether this is a game on paths or chains whose critical elements must come from a second equilibrium. */
    public static boolean needSecond(Problem problem, Answer answer) {
        return problem.family() instanceof PathFamily
                && problem.question() instanceof Question.Equilibrium
                && answer.method() != Method.INTERVALS
                && answer.outcome() == Outcome.SOLVED;
    }

    /** The answer with the second equilibrium's critical elements, and with all that they are read from. */
    public static Answer attach(Answer answer, Answer second) {
        Figures figures = second.figures();
        Columns own = Columns.EMPTY
                .with("marginals", second.marginals())
                .with("capacityPrices", second.capacityPrices())
                .with("routeFlow", second.routes().flow())
                .with("routeStart", second.routes().start())
                .with("routeElements", second.routes().elements())
                .with(
                        "figures",
                        Stream.of(
                                        figures.value(),
                                        figures.routerPayoff(),
                                        figures.interdictorPayoff(),
                                        figures.expectedInspectionCost())
                                .mapToDouble(figure -> Audit.figure("figure", figure))
                                .toArray())
                .withAll("plan.", Objects.requireNonNull(second.plan()).columns())
                .withAll("proof.", second.proof());
        return new Answer(
                answer.outcome(),
                answer.method(),
                answer.figures(),
                answer.plan(),
                answer.marginals(),
                answer.capacityPrices(),
                answer.routes(),
                second.critical(),
                answer.witness(),
                answer.proof().withAll(SECOND, own),
                answer.notes());
    }

    /** For an equilibrium that has been through its own checks. */
    static void run(Audit audit) {
        Problem problem = audit.problem();
        Answer answer = audit.answer();
        if (answer.method() == Method.INTERVALS) {
            if (!audit.criticalToFollow()
                    && audit.certificate().valid()
                    && !Arrays.equals(CriticalElements.of(problem, answer, audit.monitor()), answer.critical())) {
                audit.require("The critical elements follow from this equilibrium", false, () -> "Other elements do.");
            }
        } else if (answer.critical() != null) {
            Certificate second = audit.certificateOf(
                    problem.withLevel(false), second(answer, problem.family().size()));
            audit.require(
                    "The second equilibrium, from which the critical elements are read, passes every check",
                    second.valid(),
                    () -> second.checks().stream()
                            .filter(check -> !check.passed())
                            .map(Check::detail)
                            .findFirst()
                            .orElse(""));
        }
    }

    private static Answer second(Answer answer, int size) {
        Columns own = answer.proof().under(SECOND);
        double[] figures = own.doubles("figures");
        return new Answer(
                Outcome.SOLVED,
                Method.INTERVALS,
                new Figures(figures[0], null, null, figures[1], figures[2], figures[3]),
                Plans.restore(IntervalPlan.KIND, size, own.under("plan.")),
                own.doubles("marginals"),
                own.doubles("capacityPrices"),
                new Routes(own.doubles("routeFlow"), own.ints("routeStart"), own.ints("routeElements")),
                answer.critical(),
                new int[0],
                own.under("proof."),
                List.of());
    }
}
