package dev.cordon.core.family;

import java.util.Arrays;
import java.util.List;

/**
 * The sets that an adversary chooses from, its <em>members</em>, over elements numbered from 0 (the paper's set system
 * (E, 𝒫)). A family is immutable and has at least one member.
 *
 * <p>{@link #size} and {@link #cheapest} are all that the {@code blockers} method needs, so any family with the weak
 * max-flow/min-cut property can be supplied by implementing those two. The rest make it faster or its checks stricter.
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

    /**
     * Some members that weigh less than the limit; none only if there is none. A family that finds many for the price
     * of one saves rounds of a linear program by returning them all.
     */
    default List<int[]> cheaperThan(double[] weights, double limit) {
        int[] member = cheapest(weights);
        return Members.weight(member, weights) < limit ? List.of(member) : List.of();
    }

    /**
     * Whether these distinct elements are a member. A family known only by {@link #cheapest} also accepts a member with
     * further elements, which an adversary never gains by.
     */
    default boolean hasMember(int[] elements) {
        double[] outside = new double[size()];
        Arrays.fill(outside, 1);
        for (int element : elements) {
            outside[element] = 0;
        }
        return Members.weight(cheapest(outside), outside) == 0;
    }

    /** What a user should know although the family is well posed, such as one source that reaches no target. */
    default List<String> warnings() {
        return List.of();
    }
}
