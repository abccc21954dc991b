package dev.cordon.core.internal.proof.paper;

import dev.cordon.core.Columns;
import dev.cordon.core.certificate.RequirementChecks;
import dev.cordon.core.family.Members;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Worst;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.plan.Plans;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.requirement.DiscountedPaths;
import dev.cordon.core.requirement.MemberDiagram;
import dev.cordon.core.requirement.RequirementTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The certificate of a decomposition with requirements on paths or chains.
 *
 * <p>The proof's discounts are not trusted. They must give every row of the user's table its value, and the rows must
 * span all members; then they give every member the requirement that the table implies, and the method's own checks on
 * them prove its cover. A table that lists all members is checked as listed sets instead.
 */
final class RequirementTableChecks {
    private final Audit audit;
    private final Answer answer;
    private final RequirementTable table;
    private final List<RequirementTable.Row> rows;

    private RequirementTableChecks(Audit audit) {
        this.audit = audit;
        answer = audit.answer();
        table = RequirementTable.of(audit.problem());
        rows = table.rows();
    }

    static void run(Audit audit) {
        RequirementTableChecks checks = new RequirementTableChecks(audit);
        if (audit.answer().proof().has(RequirementChecks.DISCOUNTS)) {
            checks.byDiscounts();
        } else {
            checks.byList();
        }
    }

    private void byList() {
        boolean complete = table.listsAllMembers();
        audit.require("The requirements name every route", complete, () -> "Some route has none.");
        if (complete) {
            audit.adopt(table.asListedSets(answer.method()), answer);
        }
    }

    private void byDiscounts() {
        MemberDiagram diagram = table.diagram();
        double[] discounts = answer.proof().doubles(RequirementChecks.DISCOUNTS);
        if (discounts.length != diagram.arcCount() || !Arrays.stream(discounts).allMatch(discount -> discount >= 0)) {
            throw new IllegalArgumentException("The proof must have a discount of at least 0 for each step.");
        }
        List<int[]> equations =
                rows.stream().map(row -> diagram.coordinates(row.path())).toList();
        int missing = diagram.dimension() - ModularRank.of(equations, diagram.dimension(), audit.monitor());
        audit.require(
                "The requirements given determine those of all routes",
                missing == 0,
                () -> "%d more are needed.".formatted(missing));
        Worst worst = new Worst();
        for (int at = 0; at < rows.size(); at++) {
            RequirementTable.Row row = rows.get(at);
            worst.see(Math.abs(1 - Members.weight(row.path(), discounts) - row.value()), at);
        }
        audit.within(
                "The proof uses the requirements as given",
                worst.amount(),
                () -> "It has another value for %s.".formatted(describe(worst)));
        Problem wide = DiscountedPaths.of(table, discounts, answer.method());
        audit.adopt(wide, widened(wide.family().size()));
        if (answer.plan() != null) {
            rowsAreMet(audit.plan());
        }
    }

    /** Rests on nothing but the plan and the table. */
    private void rowsAreMet(Plan plan) {
        double[] capacity = audit.problem().quantities().capacity();
        double guarantee = Audit.figure("guarantee", answer.figures().guarantee());
        Worst worst = new Worst();
        for (int at = 0; at < rows.size(); at++) {
            audit.monitor().checkpoint();
            int[] member = table.diagram().member(rows.get(at).path(), 0);
            if (IntStream.of(member).allMatch(element -> capacity[element] > 0)) {
                worst.see(guarantee * rows.get(at).value() - plan.hitProbability(member), at);
            }
        }
        audit.within(
                "Every requirement given is met as far as guaranteed",
                worst.amount(),
                () -> "The plan inspects %s too rarely.".formatted(describe(worst)));
    }

    private String describe(Worst row) {
        return table.describe(rows.get(row.place()).path());
    }

    /** The same answer on the wider graph. */
    private Answer widened(int wideSize) {
        int size = audit.problem().family().size();
        Columns proof = answer.proof();
        int[] witness = answer.outcome() == Outcome.INFEASIBLE ? proof.ints(RequirementChecks.WITNESS) : new int[0];
        if (!Arrays.equals(DiscountedPaths.member(witness, size), answer.witness())) {
            throw new IllegalArgumentException("The proof is about another route than the one shown.");
        }
        Plan plan = answer.plan();
        if (plan != null && (plan.marginals().length != size || answer.marginals().length != size)) {
            throw new IllegalArgumentException("There must be one inspection probability for each element.");
        }
        return new Answer(
                answer.outcome(),
                answer.method(),
                answer.figures(),
                plan == null ? null : Plans.resized(plan, wideSize),
                Arrays.copyOf(answer.marginals(), plan == null ? 0 : wideSize),
                answer.capacityPrices(),
                answer.routes(),
                answer.critical(),
                witness,
                proof,
                answer.notes());
    }
}
