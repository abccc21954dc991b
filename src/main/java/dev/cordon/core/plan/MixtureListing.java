package dev.cordon.core.plan;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The distinct sets of a {@link MixturePlan}, the likeliest first. It keeps for each only a base set and a τ that give
 * it, and tells sets apart by a 128-bit fingerprint, so no set is built until it is asked for.
 */
final class MixtureListing {

    private record Fingerprint(long high, long low) {
        Fingerprint with(int element) {
            SplittableRandom bits = new SplittableRandom(element);
            return new Fingerprint(high ^ bits.nextLong(), low ^ bits.nextLong());
        }
    }

    private record Entry(int[] base, double tau, int size, double probability) {
        Entry plus(Entry same) {
            return new Entry(base, tau, size, probability + same.probability);
        }
    }

    private final MixturePlan plan;
    private final List<Entry> entries;

    MixtureListing(MixturePlan plan) {
        this.plan = plan;
        Map<Fingerprint, Entry> distinct = new LinkedHashMap<>();
        plan.bases().forEach(base -> sweep(base, distinct));
        entries = distinct.values().stream()
                .sorted(Comparator.comparingDouble(Entry::probability).reversed())
                .toList();
    }

    /** Lets τ fall from 1 to 0. */
    private void sweep(InspectionSet base, Map<Fingerprint, Entry> distinct) {
        int[] order = plan.joiningOrder(base.elements());
        Fingerprint print = new Fingerprint(0, 0);
        double above = 1;
        for (int size = 0; size <= order.length; size++) {
            double tau = size < order.length ? plan.threshold(base.elements(), order[size]) : 0;
            double probability = base.probability() * (above - tau);
            if (probability > 0) {
                distinct.merge(print, new Entry(base.elements(), tau, size, probability), Entry::plus);
            }
            print = size < order.length ? print.with(order[size]) : print;
            above = tau;
        }
    }

    long count() {
        return entries.size();
    }

    Iterator<InspectionSet> from(long offset) {
        return entries.subList((int) Math.min(offset, entries.size()), entries.size()).stream()
                .map(entry -> new InspectionSet(entry.probability(), plan.setAt(entry.base(), entry.tau())))
                .iterator();
    }

    double[] sizeDistribution() {
        double[] bySize =
                new double[entries.stream().mapToInt(Entry::size).max().orElse(0) + 1];
        entries.forEach(entry -> bySize[entry.size()] += entry.probability());
        return bySize;
    }
}
