package dev.cordon.core.generation;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.BlockedFamily;
import dev.cordon.core.family.BlockedFamily.Blocker;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Members;
import dev.cordon.core.plan.InspectionSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a vector y that gives every member a weight of at least 1 as a convex combination of blockers, plus a
 * remainder (Matuschke, Theorem 2).
 *
 * <p>This is Carathéodory's construction. Take a blocker within the support of y that meets every <em>tight</em> member
 * once; the weak max-flow/min-cut property promises one. Take as much of it off y as leaves every member enough. Then an
 * element has run out or a new member is tight, so there are at most |E| + 1 rounds, each with one cheapest blocker and a
 * few cheapest members. Blocking is mutual, so with the families exchanged it splits a flow into members.
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public final class Packing {

    /** Shortfalls and amounts below this come from rounding. */
    private static final double ROUNDING = 1e-13;

    private final Family packed;
    private final Family met;
    private final double[] left;
    private final int[] tightThrough;
    private int tightCount;
    private double needed;

    private Packing(Family packed, Family met, double[] y) {
        this.packed = packed;
        this.met = met;
        left = Arrays.stream(y)
                .map(value -> value < ROUNDING ? 0 : Math.min(1, value))
                .toArray();
        tightThrough = new int[y.length];
        needed = Math.min(1, Members.weight(met.cheapest(left), left));
    }

    /**
     * Blockers of a family with their shares, by its own routine or else by linear programming.
     *
     * @throws dev.cordon.core.InvalidProblemException if the family turns out to lack the property
     */
    public static List<InspectionSet> ofBlockers(Family family, double[] y, Monitor monitor) {
        if (family instanceof BlockedFamily direct) {
            List<Blocker> blockers = direct.packBlockers(
                    Arrays.stream(y).map(value -> Math.min(1, value)).toArray());
            double total =
                    Math.max(1, blockers.stream().mapToDouble(Blocker::amount).sum());
            return blockers.stream()
                    .map(blocker -> new InspectionSet(blocker.amount() / total, blocker.elements()))
                    .toList();
        }
        try (BlockerProgram blockers = new BlockerProgram(family, monitor)) {
            return pack(blockers, family, y, monitor);
        }
    }

    /** Members of {@code packed}, the blockers of {@code met}, with shares that fit within y and add up to 1. */
    static List<InspectionSet> pack(Family packed, Family met, double[] y, Monitor monitor) {
        return new Packing(packed, met, y).run(monitor);
    }

    private List<InspectionSet> run(Monitor monitor) {
        List<InspectionSet> sets = new ArrayList<>();
        while (needed > 10 * ROUNDING) {
            monitor.checkpoint();
            int[] set = IntStream.of(packed.cheapest(misfit())).sorted().toArray();
            // Only rounding, once next to nothing is needed, leaves no set that fits.
            if (IntStream.of(set).map(this::misfit).sum() > tightCount) {
                break;
            }
            double share = largestShare(set, monitor);
            if (share > 0) {
                sets.add(new InspectionSet(share, set));
                needed -= share;
                for (int element : set) {
                    left[element] = left[element] - share < ROUNDING ? 0 : left[element] - share;
                }
            }
        }
        return sets;
    }

    private int misfit(int element) {
        return tightThrough[element] + (left[element] == 0 ? 1 : 0);
    }

    /** Ties go to small sets of elements with much left, which allow long steps. */
    private double[] misfit() {
        double[] weights = new double[left.length];
        Arrays.setAll(weights, e -> misfit(e) + (2 - Math.min(1, left[e] / needed)) / (4.0 * left.length));
        return weights;
    }

    /** Newton's method on the share. Records the member that limits it, if one does. */
    private double largestShare(int[] set, Monitor monitor) {
        double share = Math.min(
                needed, IntStream.of(set).mapToDouble(e -> left[e]).min().orElse(needed));
        int[] limiting = {};
        double tried = Double.POSITIVE_INFINITY;
        while (share > 0 && share < tried) {
            monitor.checkpoint();
            tried = share;
            double[] after = left.clone();
            for (int element : set) {
                after[element] -= share;
            }
            for (int[] member : met.cheaperThan(after, needed - share - ROUNDING)) {
                long meetings = IntStream.of(member)
                        .filter(e -> Arrays.binarySearch(set, e) >= 0)
                        .count();
                double slack = Members.weight(member, left) - needed;
                double allowed = slack < 10 * ROUNDING ? 0 : slack / (double) (meetings - 1);
                if (meetings > 1 && allowed < share) {
                    share = allowed;
                    limiting = member;
                }
            }
        }
        tightCount += limiting.length > 0 ? 1 : 0;
        IntStream.of(limiting).forEach(element -> tightThrough[element]++);
        return share;
    }
}
