package dev.cordon.core.internal.proof.cover;

import dev.cordon.core.certificate.BlockedPoints;
import dev.cordon.core.family.AbstractNetwork;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.Worst;
import dev.cordon.core.plan.IntervalPlan;
import java.util.BitSet;
import java.util.stream.DoubleStream;

/**
 * Proves something about every path of an abstract network at once, in at most 2|E| + 1 calls to its oracle.
 *
 * <p>Each element's interval is lengthened by its discount. If no path avoids the elements whose lengthened intervals
 * hold a point, then every path's intervals hold that point. If that is so for all of [0, level), the plan hits each
 * path with at least the level minus its discounts. Without a plan, the same shows that no path costs less than the
 * level. The points that fail, added up, bound any path's shortfall. None of this rests on the crossing axiom.
 */
public final class BlockedPointChecks {
    private final Audit audit;
    private final AbstractNetwork network;
    private final double[] starts;

    public BlockedPointChecks(Audit audit) {
        this.audit = audit;
        network = AbstractNetwork.viewOf(audit.problem().family())
                .orElseThrow(() -> new IllegalArgumentException("The family has no membership oracle."))
                .watchedBy(audit.monitor());
        starts = audit.answer().proof().doubles(BlockedPoints.COLUMN).clone();
        if (starts.length != network.size()
                || !DoubleStream.of(starts).allMatch(at -> at >= 0 && Double.isFinite(at))) {
            throw new IllegalArgumentException("The proof must have a finite distance of at least 0 for each element.");
        }
    }

    /** The plan hits every member as required. Where the plan has an interval, its own start counts. */
    void cover(IntervalPlan plan, RequiredCover required) {
        double[] lengths = required.discounts().clone();
        for (int position = 0; position < plan.intervalCount(); position++) {
            IntervalPlan.Interval interval = plan.intervalAt(position);
            starts[interval.element()] = interval.start();
            lengths[interval.element()] += interval.length();
        }
        check(
                Claim.FEASIBILITY,
                "Every route is inspected often enough",
                lengths,
                required,
                "may be inspected too rarely");
    }

    /** No open member costs less than the given amount. */
    public void noneCheaper(double least) {
        double[] costs = audit.problem().quantities().cost();
        check(Claim.OPTIMALITY, "No route is cheaper", costs, new RequiredCover(least, costs, least), "may be cheaper");
    }

    private void check(Claim claim, String name, double[] lengths, RequiredCover required, String failure) {
        DoubleStream.Builder ends = DoubleStream.builder().add(0).add(required.level());
        for (int element = 0; element < starts.length; element++) {
            ends.add(starts[element]).add(starts[element] + lengths[element]);
        }
        double[] points = ends.build()
                .filter(point -> point >= 0 && point <= required.level())
                .sorted()
                .distinct()
                .toArray();
        Worst widest = new Worst();
        double shortfall = Double.isFinite(required.level()) ? 0 : Double.NaN;
        for (int at = 1; at < points.length; at++) {
            int[] path = network.pathWithin(avoiding(points[at - 1], lengths)).orElse(new int[0]);
            if (path.length > 0) {
                shortfall += points[at] - points[at - 1];
                widest.see(points[at] - points[at - 1], path[path.length / 2]);
            }
        }
        audit.within(
                claim,
                name,
                shortfall == 0 ? 0 : shortfall / required.scale(),
                () -> "A route%s %s."
                        .formatted(widest.place() < 0 ? "" : " through " + audit.name(widest.place()), failure));
    }

    /** The open elements whose intervals do not hold a point. */
    private BitSet avoiding(double point, double[] lengths) {
        double[] capacity = audit.problem().quantities().capacity();
        BitSet allowed = new BitSet();
        for (int element = 0; element < starts.length; element++) {
            boolean holds = starts[element] <= point && point < starts[element] + lengths[element];
            allowed.set(element, !holds && capacity[element] > 0);
        }
        return allowed;
    }
}
