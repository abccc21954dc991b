package dev.cordon.core.family;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A family of paths that meet the crossing axiom, known only through a {@link MembershipOracle} (Matuschke, §1.2 and
 * §3.2). It has the max-flow/min-cut property, and is what the {@code oracle} method works on.
 */
public final class AbstractNetwork implements Family {

    /**
     * What Algorithm 2 finds.
     *
     * @param distances for each element, how long a path is when it comes to it. The intervals that start there and are
     *     as long as the elements' weights cover [0, length) along every path, which proves that none is shorter.
     */
    public record ShortestPath(int[] elements, double length, double[] distances) {}

    /** Giving a linear program this many paths at a time about halves its calls to the oracle. */
    private static final int PATHS_A_ROUND = 10;

    private final int size;
    private final MembershipOracle oracle;

    private AbstractNetwork(int size, MembershipOracle oracle) {
        this.size = size;
        this.oracle = oracle;
    }

    /**
     * The network behind an oracle, which is asked once whether there is a path at all.
     *
     * @param size the number of elements
     * @throws InvalidProblemException if there is no path, and later whenever the oracle gives an impossible answer
     */
    public static AbstractNetwork of(int size, MembershipOracle oracle) {
        BitSet all = new BitSet();
        all.set(0, Math.max(0, size));
        AbstractNetwork network = new AbstractNetwork(
                size,
                allowed ->
                        oracle.pathWithin((BitSet) allowed.clone()).map(path -> requireWithin(allowed, path.clone())));
        if (network.pathWithin(all).isEmpty()) {
            throw noPath();
        }
        return network;
    }

    /** A family as an abstract network, if it is one: paths, chains and ordered listed sets are. */
    public static Optional<AbstractNetwork> viewOf(Family family) {
        if (family instanceof AbstractNetwork network) {
            return Optional.of(network);
        }
        if (family instanceof PathFamily paths) {
            return Optional.of(new AbstractNetwork(family.size(), Oracles.ofGraph(paths)));
        }
        if (family instanceof ListedSets sets && sets.ordered()) {
            return Optional.of(new AbstractNetwork(family.size(), Oracles.ofList(sets.members())));
        }
        return Optional.empty();
    }

    private static int[] requireWithin(BitSet allowed, int[] path) {
        if (path.length == 0) {
            throw new InvalidProblemException("The membership oracle returned an empty path, which no inspection can"
                    + " meet. Where there is no path, make it return Optional.empty().");
        }
        BitSet unused = (BitSet) allowed.clone();
        for (int element : path) {
            if (element < 0 || !unused.get(element)) {
                throw new InvalidProblemException(
                        "The membership oracle returned a path with element %d%s. Make it use only allowed elements, each once."
                                .formatted(
                                        element,
                                        element >= 0 && allowed.get(element) ? " twice" : ", which was not allowed"));
            }
            unused.clear(element);
        }
        return path;
    }

    private static InvalidProblemException noPath() {
        return new InvalidProblemException("The membership oracle finds no path although every element is allowed, so"
                + " the adversary has no choice. Check the oracle and the number of elements.");
    }

    /** The same network, noticing cancellation before each call to the oracle. */
    public AbstractNetwork watchedBy(Monitor monitor) {
        return new AbstractNetwork(size, allowed -> {
            monitor.checkpoint();
            return oracle.pathWithin(allowed);
        });
    }

    /** One call to the oracle. */
    public Optional<int[]> pathWithin(BitSet allowed) {
        return oracle.pathWithin(allowed);
    }

    /**
     * Algorithm 2, in at most 2|E| + 2 calls to the oracle.
     *
     * @param weights at least 0 for each element, and infinite to close it
     * @return nothing if every path is closed
     */
    public Optional<ShortestPath> shortestPath(double[] weights) {
        return AbstractShortestPath.find(this, weights);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int[] cheapest(double[] weights) {
        return shortestPath(weights).orElseThrow(AbstractNetwork::noPath).elements();
    }

    /** The cheapest path, and the next best of those that the oracle gave on the way to it. */
    @Override
    public List<int[]> cheaperThan(double[] weights, double limit) {
        Map<List<Integer>, int[]> seen = new LinkedHashMap<>();
        MembershipOracle noting = allowed -> {
            Optional<int[]> found = oracle.pathWithin(allowed);
            found.filter(path -> Members.weight(path, weights) < limit)
                    .ifPresent(path -> seen.put(Arrays.stream(path).boxed().toList(), path));
            return found;
        };
        new AbstractNetwork(size, noting).cheapest(weights);
        return seen.values().stream()
                .sorted(Comparator.comparingDouble(path -> Members.weight(path, weights)))
                .limit(PATHS_A_ROUND)
                .toList();
    }

    /** Whether these distinct elements hold a path. An oracle cannot tell whether they are more than that. */
    @Override
    public boolean hasMember(int[] elements) {
        BitSet allowed = new BitSet();
        Arrays.stream(elements)
                .filter(element -> element >= 0 && element < size)
                .forEach(allowed::set);
        return allowed.cardinality() == elements.length && pathWithin(allowed).isPresent();
    }
}
