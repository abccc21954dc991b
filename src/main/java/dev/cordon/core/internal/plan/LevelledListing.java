package dev.cordon.core.internal.plan;

import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.plan.IntervalPlan;
import dev.cordon.core.plan.Plan;
import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The levelled sets of a {@link LevelledPlan}, found by position or by a drawn point from two numbers for each set of the base.
 *
 * <p>Two sets of the base can lead to the same levelled set. A short listing names such a levelled set once, and the likeliest first.
 * A long one follows the base's order and is made as it is read.
 */
final class LevelledListing {
    /** The most places, over all levelled sets, of a listing that is short. */
    private static final long SHORT = 1_000_000;

    /** A smaller chance of an empty set is rounding. */
    private static final double ROUNDING = 1e-10;

    private final Plan base;
    private final Staffing staffing;
    /** No levelled set has more places than this, which is at least 1. */
    private final int mostPlaces;

    /** For each set of the base, and last for all: the probability and the number of the levelled sets before its own. */
    private final double[] probabilityBefore;

    private final long[] setsBefore;
    private @Nullable List<InspectionSet> merged;

    LevelledListing(Plan base, Staffing staffing) {
        this.base = base;
        this.staffing = staffing;
        mostPlaces = Math.min(staffing.crews(), Math.max(1, base.crewsNeeded() + staffing.reserve().length));
        int sets = Math.toIntExact(base.setCount());
        probabilityBefore = new double[sets + 1];
        setsBefore = new long[sets + 1];
        if (staffing.timed().length == 0 && base instanceof IntervalPlan intervals) {
            for (int set = 0; set < sets; set++) {
                int size = intervals.setSize(set);
                double length = Rotation.length(size, staffing.crews());
                enter(set, intervals.setProbability(set) * length, Rotation.turns(size, staffing.crews()));
            }
        } else {
            Iterator<InspectionSet> listed = base.sets(0);
            for (int set = 0; set < sets; set++) {
                InspectionSet next = listed.next();
                Rotation rotation = staffing.rotation(next.elements());
                enter(set, next.probability() * rotation.length(), rotation.turns());
            }
        }
    }

    private void enter(int set, double time, int turns) {
        probabilityBefore[set + 1] = probabilityBefore[set] + staffing.stretch() * time;
        setsBefore[set + 1] = setsBefore[set] + turns;
    }

    double busyShare() {
        return probabilityBefore[probabilityBefore.length - 1];
    }

    double idleShare() {
        return busyShare() < 1 - ROUNDING ? 1 - busyShare() : 0;
    }

    /** The levelled set at a point of [0, 1). */
    int[] setAt(double point) {
        if (point >= busyShare() && idleShare() > 0) {
            return new int[0];
        }
        double inside = Math.min(point, Math.nextDown(busyShare()));
        int position = firstSet(set -> probabilityBefore[set + 1] > inside);
        InspectionSet set = base.sets(position).next();
        Rotation rotation = staffing.rotation(set.elements());
        double time = (inside - probabilityBefore[position]) / (staffing.stretch() * set.probability());
        return staffing.filled(rotation.placesIn(rotation.turnAt(time)));
    }

    /** The first set of the base that passes a test which all later ones pass too; else their number. */
    private int firstSet(IntPredicate test) {
        int low = 0;
        for (int high = setsBefore.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    long count() {
        return isShort() ? merged().size() : unmergedCount();
    }

    Iterator<InspectionSet> from(long offset) {
        return isShort() ? merged().listIterator((int) Math.min(offset, merged().size())) : new Turns(offset);
    }

    private long unmergedCount() {
        return setsBefore[setsBefore.length - 1] + (idleShare() > 0 ? 1 : 0);
    }

    private boolean isShort() {
        return unmergedCount() <= SHORT / mostPlaces;
    }

    private synchronized List<InspectionSet> merged() {
        if (merged == null) {
            Map<IntBuffer, Double> distinct = new LinkedHashMap<>();
            new Turns(0)
                    .forEachRemaining(turnSet ->
                            distinct.merge(IntBuffer.wrap(turnSet.elements()), turnSet.probability(), Double::sum));
            merged = distinct.entrySet().stream()
                    .map(entry ->
                            new InspectionSet(entry.getValue(), entry.getKey().array()))
                    .sorted(Comparator.comparingDouble(turnSet -> -(float) turnSet.probability()))
                    .toList();
        }
        return merged;
    }

    /** Every turn of every set of the base, and last the empty set. */
    private final class Turns implements Iterator<InspectionSet> {
        private final Iterator<InspectionSet> sets;
        private long position;
        private int set;
        private double scale;
        private Rotation rotation = staffing.rotation(new int[0]);

        Turns(long offset) {
            position = offset;
            int first = firstSet(candidate -> setsBefore[candidate + 1] > offset);
            sets = base.sets(first);
            set = first - 1;
        }

        @Override
        public boolean hasNext() {
            return position < unmergedCount();
        }

        @Override
        public InspectionSet next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            if (position == setsBefore[setsBefore.length - 1]) {
                position++;
                return new InspectionSet(idleShare(), new int[0]);
            }
            while (position >= setsBefore[set + 1]) {
                InspectionSet next = sets.next();
                rotation = staffing.rotation(next.elements());
                scale = staffing.stretch() * next.probability();
                set++;
            }
            int turn = (int) (position++ - setsBefore[set]);
            return new InspectionSet(scale * rotation.lengthOf(turn), staffing.filled(rotation.placesIn(turn)));
        }
    }
}
