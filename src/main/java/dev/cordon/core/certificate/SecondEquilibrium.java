package dev.cordon.core.certificate;

import dev.cordon.core.Columns;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.plan.Plans;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proves the critical elements of a game on paths or chains that a method other than {@code intervals} solved.
 *
 * <p>They are the same for every equilibrium, but reading them off needs exact ties, which a linear program does not
 * give. So the answer's proof carries an equilibrium of the {@code intervals} method, in the columns {@code second.*}, and
 * that one is checked in full.
 */
public final class SecondEquilibrium {
    private static final String OWN = "second.";
    private static final String PLAN = "second.plan.";
    private static final String PROOF = "second.proof.";

    private SecondEquilibrium() {}

    /** Whether this is such a game and such an answer. */
    public static boolean fits(Problem problem, Answer answer) {
        return problem.family() instanceof PathFamily
                && problem.question() instanceof Question.Equilibrium
                && answer.method() != Method.INTERVALS
                && answer.outcome() == Outcome.SOLVED;
    }

    /** The answer with the second equilibrium's critical elements, and with all that proves them. */
    public static Answer attach(Answer answer, Answer second) {
        Figures figures = second.figures();
        Columns proof = answer.proof()
                .with(OWN + "marginals", second.marginals())
                .with(OWN + "capacityPrices", second.capacityPrices())
                .with(OWN + "routeFlow", second.routes().flow())
                .with(OWN + "routeStart", second.routes().start())
                .with(OWN + "routeElements", second.routes().elements())
                .with(
                        OWN + "figures",
                        Stream.of(
                                        figures.value(),
                                        figures.routerPayoff(),
                                        figures.interdictorPayoff(),
                                        figures.expectedInspectionCost())
                                .mapToDouble(figure -> Audit.figure("figure", figure))
                                .toArray());
        proof = copy(Objects.requireNonNull(second.plan()).columns(), "", proof, PLAN);
        return with(answer, second.critical(), copy(second.proof(), "", proof, PROOF));
    }

    /** Checks the answer without its critical elements, and then those. */
    static void check(Audit audit) {
        Problem problem = audit.problem();
        Answer answer = audit.answer();
        audit.adopt(Checker.check(problem, with(answer, null, answer.proof()), audit.monitor()));
        Certificate second =
                Checker.check(problem, second(answer, problem.family().size()), audit.monitor());
        audit.require(
                "The critical elements follow from a second equilibrium, checked in full",
                second.valid(),
                () -> second.checks().stream()
                        .filter(check -> !check.passed())
                        .map(Check::detail)
                        .findFirst()
                        .orElse(""));
    }

    private static Answer second(Answer answer, int size) {
        Columns proof = answer.proof();
        double[] figures = proof.doubles(OWN + "figures");
        return new Answer(
                Outcome.SOLVED,
                Method.INTERVALS,
                new Figures(figures[0], null, null, figures[1], figures[2], figures[3]),
                Plans.restore(IntervalPlan.KIND, size, copy(proof, PLAN, Columns.EMPTY, "")),
                proof.doubles(OWN + "marginals"),
                proof.doubles(OWN + "capacityPrices"),
                new Routes(
                        proof.doubles(OWN + "routeFlow"),
                        proof.ints(OWN + "routeStart"),
                        proof.ints(OWN + "routeElements")),
                answer.critical(),
                new int[0],
                copy(proof, PROOF, Columns.EMPTY, ""),
                List.of());
    }

    /** Adds the columns whose names have one prefix, under another. */
    private static Columns copy(Columns from, String prefix, Columns to, String newPrefix) {
        Columns all = to;
        for (String name : from.names()) {
            if (!name.startsWith(prefix)) {
                continue;
            }
            String renamed = newPrefix + name.substring(prefix.length());
            if (from.array(name) instanceof int[] ints) {
                all = all.with(renamed, ints);
            } else if (from.array(name) instanceof long[] longs) {
                all = all.with(renamed, longs);
            } else {
                all = all.with(renamed, from.doubles(name));
            }
        }
        return all;
    }

    private static Answer with(Answer answer, int @Nullable [] critical, Columns proof) {
        return new Answer(
                answer.outcome(),
                answer.method(),
                answer.figures(),
                answer.plan(),
                answer.marginals(),
                answer.capacityPrices(),
                answer.routes(),
                critical,
                answer.witness(),
                proof,
                answer.notes());
    }
}
