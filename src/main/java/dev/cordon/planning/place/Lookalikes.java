package dev.cordon.planning.place;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.cordon.core.graph.Graph;
import dev.cordon.format.NetworkData;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What a reader cannot tell apart by name alone: places that share a name, and links that share their ends. */
public final class Lookalikes {
    private static final LoadingCache<NetworkData, Lookalikes> KNOWN =
            Caffeine.newBuilder().weakKeys().build(Lookalikes::new);

    private static final LoadingCache<NetworkData, BitSet> SHARED_NAMES =
            Caffeine.newBuilder().weakKeys().build(Lookalikes::sharedNames);

    /** The steps that more than one link makes, ascending. */
    private final long[] sharedSteps;

    private final long oppositeLinks;

    private Lookalikes(NetworkData network) {
        Graph graph = network.graph();
        LongStream forwards =
                IntStream.range(0, graph.linkCount()).mapToLong(link -> step(graph.from(link), graph.to(link)));
        LongStream backwards = IntStream.range(0, graph.linkCount())
                .filter(graph::twoWay)
                .mapToLong(link -> step(graph.to(link), graph.from(link)));
        long[] steps = LongStream.concat(forwards, backwards).toArray();
        Arrays.sort(steps);
        oppositeLinks = IntStream.range(0, graph.linkCount())
                .filter(link -> graph.from(link) != graph.to(link))
                .filter(link -> Arrays.binarySearch(steps, step(graph.to(link), graph.from(link))) >= 0)
                .count();
        sharedSteps = IntStream.range(1, steps.length)
                .filter(at -> steps[at] == steps[at - 1])
                .mapToLong(at -> steps[at])
                .toArray();
    }

    /** Worked out once for each network in memory. */
    public static Lookalikes in(NetworkData network) {
        return KNOWN.get(network);
    }

    static boolean sharesName(NetworkData network, int element) {
        return SHARED_NAMES.get(network).get(element);
    }

    /** Names are compared by a hash, so that none need be kept. Two that collide merely get their ids beside them. */
    private static BitSet sharedNames(NetworkData network) {
        PlaceNames names = new PlaceNames(network);
        long[] hashed = new long[network.graph().elementCount()];
        Arrays.setAll(hashed, element -> (long) names.of(element).hashCode() << Integer.SIZE | element);
        Arrays.sort(hashed);
        BitSet shared = new BitSet();
        for (int at = 1; at < hashed.length; at++) {
            if (hashed[at] >> Integer.SIZE == hashed[at - 1] >> Integer.SIZE) {
                shared.set((int) hashed[at]);
                shared.set((int) hashed[at - 1]);
            }
        }
        return shared;
    }

    boolean hasParallelLinks(int from, int to) {
        return Arrays.binarySearch(sharedSteps, step(from, to)) >= 0;
    }

    /** How many links have one that leads back. */
    public long oppositeLinks() {
        return oppositeLinks;
    }

    private static long step(int from, int to) {
        return (long) from << Integer.SIZE | to;
    }
}
