package dev.cordon.core.internal.method.sets;

import dev.cordon.core.Columns;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Routes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers to a decomposition whose plan may meet only a share β of each requirement. */
final class Guarantees {
    private Guarantees() {}

    /** Whether a guarantee is 1 but for rounding. */
    static boolean whole(double guarantee) {
        return guarantee >= 1 - 1e-9;
    }

    static Answer answer(
            Method method, Plan plan, double[] marginals, double guarantee, @Nullable Double bound, Columns proof) {
        return new Answer(
                whole(guarantee) ? Outcome.SOLVED : Outcome.APPROXIMATE,
                method,
                new Figures(null, whole(guarantee) ? 1 : guarantee, bound, null, null, null),
                plan,
                marginals,
                new double[0],
                Routes.NONE,
                null,
                new int[0],
                proof,
                List.of());
    }
}
