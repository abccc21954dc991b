package dev.cordon.core.plan;

import dev.cordon.core.Columns;
import java.util.Iterator;
import java.util.random.RandomGenerator;

/**
 * A probability distribution over inspection sets. It keeps what generates the sets, not the sets, and is safe to share
 * between threads.
 */
public interface Plan {

    /** The probability with which each element is inspected, computed from the plan itself. */
    double[] marginals();

    /** Draws one set; its elements ascend. */
    int[] draw(RandomGenerator random);

    /** The probability that the drawn set meets the given elements. */
    double hitProbability(int[] elements);

    /** The probability that nothing is inspected (Lemma 12). */
    double emptyProbability();

    /** At index k, the probability that exactly k elements are inspected. The last entry is not 0. */
    double[] sizeDistribution();

    /** Whether the sets can be listed. Independent inspections have too many, and can only be drawn. */
    boolean listable();

    /** How many sets {@link #sets} lists, the empty set included. Only for a plan that is {@link #listable}. */
    long setCount();

    /** The sets in a fixed order, from the given position on, made as they are asked for. */
    Iterator<InspectionSet> sets(long offset);

    /** The name under which {@link Plans#restore} knows this sort of plan. */
    String kind();

    /** Everything that {@link Plans#restore} needs to make this plan again. */
    Columns columns();
}
