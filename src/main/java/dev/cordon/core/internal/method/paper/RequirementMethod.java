package dev.cordon.core.internal.method.paper;

import dev.cordon.core.Cancellation;
import dev.cordon.core.Columns;
import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.RequirementChecks;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.plan.Plans;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.requirement.ConservationLaw;
import dev.cordon.core.requirement.DiscountedPaths;
import dev.cordon.core.requirement.RequirementTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Answers a decomposition with requirements on paths or chains by restating it (Matuschke, Corollary 16). A table that
 * obeys the conservation law becomes discounts, for the methods that take those. One that lists all members becomes
 * listed sets, for the methods that need the list.
 */
final class RequirementMethod {
    private RequirementMethod() {}

    /** The methods that fit, the best first. Refuses a table that is unsound. */
    static List<Method> fitting(Problem problem) {
        RequirementTable table = RequirementTable.of(problem);
        List<Method> fitting = new ArrayList<>();
        if (ConservationLaw.discounts(table, Cancellation.monitor()).isPresent()) {
            fitting.addAll(List.of(Method.INTERVALS, Method.ORACLE, Method.BLOCKERS));
        }
        if (table.listsAllMembers()) {
            fitting.add(Method.EXACT);
        }
        fitting.add(Method.INDEPENDENT);
        return fitting;
    }

    static Answer answer(Problem problem, Method method, Monitor monitor) {
        monitor.report("Working out the requirements", 0.02);
        RequirementTable table = RequirementTable.of(problem);
        Optional<double[]> discounts = ConservationLaw.discounts(table, monitor);
        // On a list, independent inspections get the guarantee that they reach rather than a bound on it.
        boolean onList = method == Method.EXACT || (method == Method.INDEPENDENT && table.listsAllMembers());
        Answer answer = onList
                ? restated(table.asListedSets(method), monitor)
                : onDiscounts(problem, table, discounts.orElseThrow(), method, monitor);
        if (discounts.isEmpty()) {
            answer = answer.withNote("The requirements break the conservation law. They name every member, so the"
                    + " members were treated as listed sets.");
        }
        return table.diagram().hasParallelLinks()
                ? answer.withNote("A requirement names nodes only, so it holds for each path through those nodes,"
                        + " whichever of the parallel links it takes.")
                : answer;
    }

    private static Answer onDiscounts(
            Problem problem, RequirementTable table, double[] discounts, Method method, Monitor monitor) {
        int size = problem.family().size();
        Answer wide = restated(DiscountedPaths.of(table, discounts, method), monitor);
        Plan plan = wide.plan();
        Columns proof = wide.proof().with(RequirementChecks.DISCOUNTS, discounts);
        return new Answer(
                wide.outcome(),
                method,
                wide.figures(),
                plan == null ? null : Plans.resized(plan, size),
                Arrays.copyOf(wide.marginals(), plan == null ? 0 : size),
                wide.capacityPrices(),
                wide.routes(),
                null,
                DiscountedPaths.member(wide.witness(), size),
                wide.outcome() == Outcome.INFEASIBLE ? proof.with(RequirementChecks.WITNESS, wide.witness()) : proof,
                wide.notes());
    }

    private static Answer restated(Problem problem, Monitor monitor) {
        return new DecompositionSolver()
                .solve(problem, (Question.Decomposition) problem.question(), new FlowMemory(), monitor);
    }
}
