package dev.cordon.core.family;

import java.util.List;

/**
 * The sets that an adversary chooses from, its <em>members</em>, over elements numbered from 0 (the paper's set system
 * (E, 𝒫)). A family is immutable and has at least one member.
 *
 * <p>These two operations are all that the {@code blockers} method needs, so any family with the weak max-flow/min-cut
 * property can be supplied by implementing them.
 */
public interface Family {

    /** The number of elements, |E|. */
    int size();

    /**
     * A member of least total weight.
     *
     * @param weights a finite weight of at least 0 for each element; not to be changed
     * @return the member's elements, in their order where it has one
     */
    int[] cheapest(double[] weights);

    /** What a user should know although the family is well posed, such as one source that reaches no target. */
    default List<String> warnings() {
        return List.of();
    }
}
