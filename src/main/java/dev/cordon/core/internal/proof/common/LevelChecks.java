package dev.cordon.core.internal.proof.common;

import dev.cordon.core.internal.plan.LevelledPlan;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The certificate of a levelled answer: that of the plan before levelling, which carries over if every set's rotation
 * gets its full time.
 */
public final class LevelChecks {
    private static final Set<Class<? extends Question>> LEVELLED = Set.of(
            Question.Equilibrium.class, Question.Deterrence.class, Question.Budget.class, Question.Decomposition.class);

    private LevelChecks() {}

    /** Whether the problem asks for levelling, and its question does not limit the crews itself. */
    public static boolean applyTo(Problem problem) {
        return problem.level() && LEVELLED.contains(problem.question().getClass());
    }

    static void run(Audit audit) {
        Plan plan = audit.plan();
        Plan base = LevelledPlan.baseOf(plan);
        audit.adopt(audit.problem().withLevel(false), audit.answer().withPlan(base));
        if (!plan.listable()) {
            return;
        }
        if (plan instanceof LevelledPlan levelled
                && !(levelled.staffing().plain() && levelled.staffing().stretch() == 1)) {
            throw new IllegalArgumentException("Levelling may not change how often a place is inspected.");
        }
        int crews = plan instanceof LevelledPlan levelled ? levelled.staffing().crews() : plan.crewsNeeded();
        double[] sizes = base.sizeDistribution();
        double needed = timeNeeded(sizes, crews);
        audit.within(
                "The levelled shifts keep every inspection probability",
                needed - 1,
                () -> "With %d crews they would take %s times the shifts that there are.".formatted(crews, needed));
        audit.require(
                "Levelling allows no fewer crews",
                crews <= 1 || timeNeeded(sizes, crews - 1) > 1,
                () -> "It allows %d.".formatted(crews - 1));
    }

    private static double timeNeeded(double[] sizes, int crews) {
        return IntStream.range(1, sizes.length)
                .mapToDouble(size -> sizes[size] * Math.max(1, (double) size / crews))
                .sum();
    }
}
