package dev.cordon.core.family;

import java.util.BitSet;
import java.util.Optional;

/**
 * The one question through which an {@link AbstractNetwork} is known (Matuschke, §3.2): is there a path that uses only
 * these elements?
 *
 * <p>The paths must meet the <em>crossing axiom</em>: where paths P and Q share an element e, some path lies within P up
 * to e together with Q from e on. An oracle that breaks it may get an answer withheld, but never a wrong one proved.
 */
@FunctionalInterface
public interface MembershipOracle {

    /**
     * Any path whose elements are all allowed. It need not be the same one each time.
     *
     * @param allowed a copy that the oracle may keep or change
     * @return the path's elements in their order, or nothing if there is no such path
     */
    Optional<int[]> pathWithin(BitSet allowed);
}
