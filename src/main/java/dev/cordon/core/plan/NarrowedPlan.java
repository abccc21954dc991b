package dev.cordon.core.plan;

import dev.cordon.core.Columns;
import java.util.Arrays;
import java.util.Iterator;
import java.util.random.RandomGenerator;

/**
 * A {@link MixturePlan} whose base sets hold further elements, numbered after the family's own, that are always thinned
 * out. Requirements put discounts on such elements, and the certificate needs the base sets whole.
 *
 * <p>Its stored columns are those of the wider plan.
 */
final class NarrowedPlan implements Plan {
    static final String KIND = "narrowedMixture";

    private final Plan wide;
    private final int size;

    NarrowedPlan(Plan wide, int size) {
        double[] marginals = wide.marginals();
        if (marginals.length < size || Arrays.stream(marginals).skip(size).anyMatch(marginal -> marginal != 0)) {
            throw new IllegalArgumentException("The plan does not fit %d elements.".formatted(size));
        }
        this.wide = wide;
        this.size = size;
    }

    static NarrowedPlan restore(int size, Columns columns) {
        return new NarrowedPlan(MixturePlan.restore(columns.doubles("keep").length, columns), size);
    }

    Plan wide() {
        return wide;
    }

    @Override
    public double[] marginals() {
        return Arrays.copyOf(wide.marginals(), size);
    }

    @Override
    public int[] draw(RandomGenerator random) {
        return wide.draw(random);
    }

    @Override
    public double hitProbability(int[] elements) {
        return wide.hitProbability(elements);
    }

    @Override
    public double emptyProbability() {
        return wide.emptyProbability();
    }

    @Override
    public double[] sizeDistribution() {
        return wide.sizeDistribution();
    }

    @Override
    public boolean listable() {
        return wide.listable();
    }

    @Override
    public long setCount() {
        return wide.setCount();
    }

    @Override
    public Iterator<InspectionSet> sets(long offset) {
        return wide.sets(offset);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Columns columns() {
        return wide.columns();
    }
}
