package dev.cordon.core.question;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.family.AbstractNetwork;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.RequiredHits;
import dev.cordon.core.requirement.RequirementTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Decides which method answers a problem. */
final class MethodChoice {
    private MethodChoice() {}

    /** The method asked for, or for {@code auto} the fastest exact one. Refuses one that does not fit. */
    static Method of(Problem problem) {
        List<Method> fitting = fitting(problem);
        if (problem.method() == Method.AUTO) {
            return fitting.get(0);
        }
        if (!fitting.contains(problem.method())) {
            throw new InvalidProblemException("The method %s does not fit this family and question. Choose auto, %s."
                    .formatted(
                            name(problem.method()),
                            fitting.stream().map(MethodChoice::name).collect(Collectors.joining(", "))));
        }
        return problem.method();
    }

    /** The methods that can answer a problem, the best first. */
    private static List<Method> fitting(Problem problem) {
        if (RequirementTable.isNeededFor(problem)) {
            return RequirementMethod.fitting(problem);
        }
        List<Method> fitting = new ArrayList<>();
        if (problem.family() instanceof PathFamily) {
            fitting.add(Method.INTERVALS);
        }
        boolean hasRequirements = problem.question() instanceof Question.Decomposition decomposition
                && !decomposition.requirements().isEmpty();
        if (!hasRequirements && AbstractNetwork.viewOf(problem.family()).isPresent()) {
            fitting.add(Method.ORACLE);
        }
        if (problem.family() instanceof ListedSets) {
            fitting.add(Method.EXACT);
        }
        if (!(problem.question() instanceof Question.Decomposition)) {
            fitting.add(Method.BLOCKERS);
        } else if (!hasRequirements) {
            fitting.addAll(List.of(Method.BLOCKERS, Method.INDEPENDENT));
        } else {
            RequiredHits.of(problem); // Refuses a table that does not fit the sets.
            fitting.add(Method.INDEPENDENT);
        }
        return fitting;
    }

    private static String name(Method method) {
        return method.name().toLowerCase(Locale.ROOT);
    }
}
