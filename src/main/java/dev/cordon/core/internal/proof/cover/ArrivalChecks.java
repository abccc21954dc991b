package dev.cordon.core.internal.proof.cover;

import dev.cordon.core.certificate.ArrivalLabels;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.Worst;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.problem.Quantities;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Proves something about every path at once, in one pass over the steps, from a label on each node.
 *
 * <p>A label x claims that however a path arrives at the node, the part of [0, x) that its intervals leave uncovered is
 * at most its discounts so far. An element carries that claim on to the end of its interval, if the interval starts by
 * x, and then on by its discount. So if no label claims more than each step into it carries, and the targets carry the
 * claim to the level, every path is hit with at least the level minus its discounts (Matuschke, Lemma 5). Without
 * intervals, the same labels prove that no path costs less than the level.
 *
 * <p>A path meets each node once, so the nodes' violations added up bound any path's shortfall.
 */
public final class ArrivalChecks {
    private final Audit audit;
    private final PathFamily family;
    private final double[] labels;
    private final double[] starts;
    private final double[] lengths;
    /** An interval that starts this little after the label still carries it, and the gap counts as a violation. */
    private double largestGap;

    private double gaps;

    public ArrivalChecks(Audit audit) {
        this.audit = audit;
        family = (PathFamily) audit.problem().family();
        labels = audit.answer().proof().doubles(ArrivalLabels.COLUMN);
        if (labels.length != family.graph().nodeCount()) {
            throw new IllegalArgumentException("The proof must have one label for each node.");
        }
        for (double label : labels) {
            if (!(label >= 0 && label < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("The proof's labels must be finite numbers of at least 0.");
            }
        }
        starts = new double[family.size()];
        lengths = new double[family.size()];
    }

    /** The plan hits every member as required.  */
    void cover(IntervalPlan plan, RequiredCover required) {
        for (int position = 0; position < plan.intervalCount(); position++) {
            IntervalPlan.Interval interval = plan.intervalAt(position);
            if (family.holdsLinks() || interval.element() < labels.length) {
                starts[interval.element()] = interval.start();
                lengths[interval.element()] = interval.length();
            }
        }
        check(Claim.FEASIBILITY, "Every route is inspected often enough", required, "may be inspected too rarely");
    }

    /** No open member costs less than the given amount. */
    public void noneCheaper(double least) {
        Quantities quantities = audit.problem().quantities();
        double[] costs = new double[family.size()];
        Arrays.setAll(
                costs,
                e -> quantities.capacity()[e] == 0
                        ? Double.POSITIVE_INFINITY
                        : quantities.cost()[e]);
        check(Claim.OPTIMALITY, "No route is cheaper", new RequiredCover(least, costs, least), "may be cheaper");
    }

    private void check(Claim claim, String name, RequiredCover required, String failure) {
        Digraph steps = family.steps();
        double[] discounts = family.onMembers(required.discounts());
        largestGap = 1e-13 * required.scale();
        double[] excess = new double[labels.length];
        for (int source : family.sources()) {
            excess[source] = labels[source];
        }
        for (int node = 0; node < labels.length; node++) {
            double departure = carry(labels[node], node, discounts);
            for (int step = steps.first(node); step < steps.first(node + 1); step++) {
                int next = steps.head(step);
                double over = labels[next] - carry(departure, steps.label(step), discounts);
                if (!(over <= excess[next])) {
                    excess[next] = over;
                }
            }
        }
        Worst worst = new Worst();
        for (int target : family.targets()) {
            worst.see(required.level() - carry(labels[target], target, discounts), target);
        }
        double shortfall = worst.amount() + gaps;
        for (int node = 0; node < labels.length; node++) {
            shortfall += excess[node];
            worst.see(excess[node], node);
        }
        Supplier<String> detail =
                () -> "A route through %s %s.".formatted(audit.name(Math.max(0, worst.place())), failure);
        audit.within(claim, name, shortfall == 0 ? 0 : shortfall / required.scale(), detail);
    }

    private double carry(double label, int element, double[] discounts) {
        double gap = starts[element] - label;
        if (gap > largestGap) {
            return label + discounts[element];
        }
        if (gap > 0) {
            gaps += gap;
        }
        double end = starts[element] + lengths[element];
        return (end > label ? end : label) + discounts[element];
    }
}
