package dev.cordon.core.family;

import dev.cordon.core.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One run of Edmonds' blossom algorithm for the cheapest perfect matching of points, given their distances.
 *
 * <p>It grows one alternating tree at a time and always takes the nearest event, so it compares no number with a
 * tolerance, and rounding stays relative to the answer however large other distances are. That is why it is written
 * here: JGraphT's matching is reliable only on integers below 10¹⁰. O(n³) as a rule, O(n⁴) at worst.
 */
final class PerfectMatching {

    private enum Role {
        OUTSIDE,
        EVEN,
        ODD
    }

    private record Edge(int from, int to) {
        Edge reversed() {
            return new Edge(to, from);
        }
    }

    private static final Edge NONE = new Edge(-1, -1);

    /** A point, or an odd cycle of blossoms. Its inside is matched only when it is opened. */
    private static final class Blossom {
        final int[] points;
        final List<Blossom> cycle;
        final List<Edge> toNext;
        double dual;
        Role role = Role.OUTSIDE;
        Edge matched = NONE;
        Edge toParent = NONE;

        Blossom(int[] points, List<Blossom> cycle, List<Edge> toNext) {
            this.points = points;
            this.cycle = cycle;
            this.toNext = toNext;
        }

        Edge towardsRoot() {
            return role == Role.EVEN ? matched : toParent;
        }
    }

    private final double[][] distance;

    // By point: its outermost blossom, the duals of all blossoms around it, and the even point with least slack to it.
    private final Blossom[] top;
    private final double[] potential;
    private final int[] nearest;

    /** Takes symmetric distances, infinite where points cannot be matched. A perfect matching must exist. */
    PerfectMatching(double[][] distance) {
        this.distance = distance;
        top = new Blossom[distance.length];
        potential = new double[distance.length];
        nearest = new int[distance.length];
        Arrays.setAll(top, point -> new Blossom(new int[] {point}, List.of(), List.of()));
    }

    /**
     * An odd set of points with its dual. Where the distances are a metric no dual is negative, because a point's tree
     * neighbours close a blossom around it as its dual reaches 0.
     *
     * @param point one of its points, and the only one if it has no parts
     */
    record OddSet(int point, double dual, List<OddSet> parts) {}

    /** The outermost sets of an optimal dual solution. Call either this or {@link #partners}. */
    List<OddSet> duals() {
        matchBlossoms();
        return Arrays.stream(top).distinct().map(PerfectMatching::oddSet).toList();
    }

    private static OddSet oddSet(Blossom blossom) {
        List<OddSet> parts = new ArrayList<>();
        for (Blossom child : blossom.cycle) {
            parts.add(oddSet(child));
        }
        return new OddSet(blossom.points[0], blossom.dual, parts);
    }

    private void matchBlossoms() {
        for (int point = 0; point < top.length; point++) {
            if (top[point].matched.equals(NONE)) {
                Arrays.fill(nearest, -1);
                makeEven(top[point]);
                boolean augmented = false;
                while (!augmented) {
                    augmented = takeNearestEvent();
                }
                Arrays.stream(top).forEach(blossom -> blossom.role = Role.OUTSIDE);
            }
        }
    }

    /** Each point's partner. */
    int[] partners() {
        matchBlossoms();
        int[] partner = new int[top.length];
        for (int point = 0; point < top.length; point++) {
            while (!top[point].cycle.isEmpty()) {
                open(top[point]);
            }
            partner[point] = top[point].matched.to();
        }
        return partner;
    }

    private boolean takeNearestEvent() {
        Cancellation.checkpoint();
        int point = -1;
        double step = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < top.length; candidate++) {
            double room = room(candidate);
            if (room < step) {
                step = room;
                point = candidate;
            }
        }
        moveDuals(Math.max(0, step));
        Blossom blossom = top[point];
        Edge edge = new Edge(nearest[point], point);
        if (blossom.role == Role.ODD) {
            openInTree(blossom);
        } else if (blossom.role == Role.EVEN) {
            shrink(edge);
        } else if (blossom.matched.equals(NONE)) {
            augment(edge);
            return true;
        } else {
            makeOdd(blossom, edge.reversed());
        }
        return false;
    }

    /** How far the duals can move before something happens at a point. */
    private double room(int point) {
        Blossom blossom = top[point];
        if (blossom.role == Role.ODD) {
            return blossom.cycle.isEmpty() ? Double.POSITIVE_INFINITY : blossom.dual;
        }
        if (nearest[point] >= 0 && together(nearest[point], point)) {
            nearest[point] = -1;
            for (int even = 0; even < top.length; even++) {
                if (top[even].role == Role.EVEN) {
                    offer(even, point);
                }
            }
        }
        return slack(nearest[point], point) / (blossom.role == Role.EVEN ? 2 : 1);
    }

    private boolean together(int one, int other) {
        return top[one].points[0] == top[other].points[0];
    }

    private double slack(int even, int point) {
        return even < 0 ? Double.POSITIVE_INFINITY : distance[even][point] - potential[even] - potential[point];
    }

    private void offer(int even, int point) {
        if (!together(even, point) && slack(even, point) < slack(nearest[point], point)) {
            nearest[point] = even;
        }
    }

    private void moveDuals(double step) {
        for (int point = 0; point < top.length; point++) {
            Blossom blossom = top[point];
            if (blossom.role != Role.OUTSIDE) {
                double change = blossom.role == Role.EVEN ? step : -step;
                potential[point] += change;
                blossom.dual += blossom.points[0] == point ? change : 0;
            }
        }
    }

    private void makeEven(Blossom blossom) {
        blossom.role = Role.EVEN;
        for (int even : blossom.points) {
            for (int point = 0; point < top.length; point++) {
                offer(even, point);
            }
        }
    }

    /** Hangs a matched blossom into the tree, and its partner below it. */
    private void makeOdd(Blossom blossom, Edge toParent) {
        blossom.role = Role.ODD;
        blossom.toParent = toParent;
        makeEven(top[blossom.matched.to()]);
    }

    private void augment(Edge toUnmatched) {
        Edge edge = toUnmatched;
        while (!edge.equals(NONE)) {
            Edge former = top[edge.from()].matched;
            match(edge);
            edge = former.equals(NONE) ? NONE : top[former.to()].toParent.reversed();
        }
    }

    private void match(Edge edge) {
        top[edge.from()].matched = edge;
        top[edge.to()].matched = edge.reversed();
    }

    /** Makes one blossom of the cycle that an edge between two even blossoms closes. */
    private void shrink(Edge edge) {
        List<Blossom> down = pathFromRoot(top[edge.from()]);
        List<Blossom> up = pathFromRoot(top[edge.to()]);
        int shared = 1;
        while (shared < Math.min(down.size(), up.size()) && down.get(shared).equals(up.get(shared))) {
            shared++;
        }
        List<Blossom> cycle = new ArrayList<>(down.subList(shared - 1, down.size()));
        List<Edge> toNext = new ArrayList<>();
        cycle.stream().skip(1).forEach(child -> toNext.add(child.towardsRoot().reversed()));
        toNext.add(edge);
        for (int at = up.size() - 1; at >= shared; at--) {
            cycle.add(up.get(at));
            toNext.add(up.get(at).towardsRoot());
        }
        int[] points =
                cycle.stream().flatMapToInt(child -> IntStream.of(child.points)).toArray();
        Blossom whole = new Blossom(points, cycle, toNext);
        whole.role = Role.EVEN;
        whole.matched = cycle.get(0).matched;
        raise(whole);
        cycle.stream().filter(child -> child.role == Role.ODD).forEach(this::makeEven);
    }

    private List<Blossom> pathFromRoot(Blossom end) {
        List<Blossom> path = new ArrayList<>(List.of(end));
        while (!path.get(0).towardsRoot().equals(NONE)) {
            path.add(0, top[path.get(0).towardsRoot().to()]);
        }
        return path;
    }

    private void raise(Blossom blossom) {
        for (int point : blossom.points) {
            top[point] = blossom;
        }
    }

    /** Replaces a matched blossom by its children, matches those, and returns the place of the one matched outwards. */
    private int open(Blossom whole) {
        for (Blossom child : whole.cycle) {
            child.role = Role.OUTSIDE;
            raise(child);
        }
        int base = whole.cycle.indexOf(top[whole.matched.from()]);
        whole.cycle.get(base).matched = whole.matched;
        for (int offset = 1; offset < whole.cycle.size(); offset += 2) {
            match(whole.toNext.get((base + offset) % whole.cycle.size()));
        }
        return base;
    }

    /** Opens an odd blossom. The even way round from where the tree enters to the base stays in the tree. */
    private void openInTree(Blossom whole) {
        int length = whole.cycle.size();
        int base = open(whole);
        int at = whole.cycle.indexOf(top[whole.toParent.from()]);
        boolean forwards = Math.floorMod(at - base, length) % 2 == 1;
        makeOdd(whole.cycle.get(at), whole.toParent);
        while (at != base) {
            at = Math.floorMod(at + (forwards ? 2 : -2), length);
            Edge back =
                    forwards ? whole.toNext.get(Math.floorMod(at - 1, length)).reversed() : whole.toNext.get(at);
            makeOdd(whole.cycle.get(at), back);
        }
    }
}
