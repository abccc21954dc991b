package dev.cordon.planning.place;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.cordon.core.graph.Digraph;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.graph.NodeHeap;
import dev.cordon.format.NetworkData;
import java.util.Arrays;

/**
 * The streets that meet at each node of a road network, and each node's nearest landmark: a node with a label, or one
 * where two named streets meet. One Dijkstra run from all landmarks at once, made once for each network in memory.
 */
final class Junctions {
    static final int NONE = -1;

    private static final LoadingCache<NetworkData, Junctions> KNOWN =
            Caffeine.newBuilder().weakKeys().build(Junctions::new);

    /** At each node, a link of its most important street, and one of the next street with another name. */
    private final int[] first;

    private final int[] second;
    private final int[] landmarks;

    private Junctions(NetworkData network) {
        first = new int[network.nodeCount()];
        Arrays.fill(first, NONE);
        second = first.clone();
        landmarks = first.clone();
        Ways ways = new Ways(network);
        int[] ranks = new int[network.linkCount()];
        Arrays.setAll(ranks, ways::rank);
        for (int rank = Ways.MAIN_ROAD; rank >= 0; rank--) {
            for (int link = 0; link < ranks.length; link++) {
                if (ranks[link] == rank && !network.linkLabel(link).isEmpty()) {
                    meet(network, network.graph().from(link), link);
                    meet(network, network.graph().to(link), link);
                }
            }
        }
        findLandmarks(network);
    }

    static Junctions in(NetworkData network) {
        return KNOWN.get(network);
    }

    private void meet(NetworkData network, int node, int link) {
        if (first[node] == NONE) {
            first[node] = link;
        } else if (second[node] == NONE && !network.linkLabel(first[node]).equals(network.linkLabel(link))) {
            second[node] = link;
        }
    }

    private void findLandmarks(NetworkData network) {
        Graph graph = network.graph();
        Digraph neighbours = Digraph.of(graph.nodeCount(), sink -> {
            for (int link = 0; link < graph.linkCount(); link++) {
                sink.add(graph.from(link), graph.to(link), link);
                sink.add(graph.to(link), graph.from(link), link);
            }
        });
        long[] distances = new long[graph.nodeCount()];
        NodeHeap heap = new NodeHeap();
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (second[node] != NONE || !network.nodeLabel(node).isEmpty()) {
                landmarks[node] = node;
                heap.add(node, 0);
            }
        }
        boolean inDegrees = network.inDegrees();
        while (!heap.isEmpty()) {
            long distance = heap.leastKey();
            int node = heap.poll();
            for (int arc = neighbours.first(node);
                    distance == distances[node] && arc < neighbours.first(node + 1);
                    arc++) {
                int next = neighbours.head(arc);
                long further = distance + 1 + (inDegrees ? metres(network, node, next) : 0);
                if (landmarks[next] == NONE || further < distances[next]) {
                    landmarks[next] = landmarks[node];
                    distances[next] = further;
                    heap.add(next, further);
                }
            }
        }
    }

    private static long metres(NetworkData network, int one, int other) {
        Spot from = Spot.of(network, one);
        Spot to = Spot.of(network, other);
        return from == null || to == null ? 0 : Math.round(from.metresTo(to));
    }

    /** A link of the node's most important named street, or {@link #NONE}. */
    int firstStreet(int node) {
        return first[node];
    }

    /** A link of another named street at the node, or {@link #NONE}. */
    int secondStreet(int node) {
        return second[node];
    }

    /** The nearest landmark by road, which may be the node itself, or {@link #NONE}. */
    int landmark(int node) {
        return landmarks[node];
    }
}
