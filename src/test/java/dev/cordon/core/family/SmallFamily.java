package dev.cordon.core.family;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A small random family, with all its members listed straight from their definition. */
public record SmallFamily(Family family, List<int[]> members) {

    public enum Kind {
        ARBORESCENCES,
        JOINS,
        CUTS,
        SETS
    }

    /** Graphs have loops and parallel links, and two-way links where the family takes them. */
    public static SmallFamily random(Kind kind, Random random) {
        while (true) {
            try {
                return switch (kind) {
                    case ARBORESCENCES -> arborescences(graph(random, 2 + random.nextInt(4), 10, 0), random);
                    case JOINS -> joins(graph(random, 2 + random.nextInt(6), 10, 0.5), random);
                    case CUTS -> cuts(graph(random, 2 + random.nextInt(6), 10, 0.05));
                    case SETS -> sets(random);
                };
            } catch (InvalidProblemException illPosed) {
                // Draw another.
            }
        }
    }

    private static Graph graph(Random random, int nodes, int mostLinks, double twoWayShare) {
        int links = nodes - 1 + random.nextInt(mostLinks - nodes + 2);
        boolean[] twoWay = new boolean[links];
        for (int link = 0; link < links; link++) {
            twoWay[link] = random.nextDouble() < twoWayShare;
        }
        int[] from = random.ints(links, 0, nodes).toArray();
        return new Graph(new boolean[nodes], from, random.ints(links, 0, nodes).toArray(), twoWay);
    }

    private static SmallFamily arborescences(Graph graph, Random random) {
        int root = random.nextInt(graph.nodeCount());
        return new SmallFamily(Arborescences.of(graph, root, Names.NUMBERS), linkSets(graph, links -> {
            int reached = 1 << root;
            for (int round = 0; round < graph.nodeCount(); round++) {
                for (int link : bits(links)) {
                    reached |= (reached >> graph.from(link) & 1) << graph.to(link);
                }
            }
            return Integer.bitCount(links) == graph.nodeCount() - 1 && Integer.bitCount(reached) == graph.nodeCount();
        }));
    }

    private static SmallFamily joins(Graph graph, Random random) {
        int terminals = random.nextInt(1 << graph.nodeCount());
        return new SmallFamily(Joins.of(graph, bits(terminals), Names.NUMBERS), linkSets(graph, links -> {
            int odd = 0;
            for (int link : bits(links)) {
                odd ^= (1 << graph.from(link)) ^ (1 << graph.to(link));
            }
            return odd == terminals;
        }));
    }

    private static SmallFamily cuts(Graph graph) {
        Cuts family = Cuts.of(graph, Names.NUMBERS);
        boolean[] isCut = new boolean[1 << graph.linkCount()];
        for (int side = 1; side < (1 << graph.nodeCount()) - 1; side++) {
            int leaving = 0;
            boolean entered = false;
            for (int link = 0; link < graph.linkCount(); link++) {
                int crossing = (side >> graph.from(link) & 1) - (side >> graph.to(link) & 1);
                leaving |= crossing > 0 ? 1 << link : 0;
                entered |= crossing < 0 || (crossing > 0 && graph.twoWay(link));
            }
            isCut[leaving] |= !entered;
        }
        return new SmallFamily(family, linkSets(graph, links -> isCut[links]));
    }

    private static SmallFamily sets(Random random) {
        int size = 3 + random.nextInt(5);
        int[][] sets = new int[1 + random.nextInt(12)][];
        Arrays.setAll(
                sets,
                set -> random.ints(0, size)
                        .distinct()
                        .limit(random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(2))
                        .sorted()
                        .toArray());
        return new SmallFamily(ListedSets.of(size, sets, false, Names.NUMBERS), List.of(sets));
    }

    private static List<int[]> linkSets(Graph graph, IntPredicate isMember) {
        return IntStream.range(0, 1 << graph.linkCount())
                .filter(isMember)
                .mapToObj(
                        links -> Arrays.stream(bits(links)).map(graph::element).toArray())
                .toList();
    }

    /** The positions of a mask's ones. */
    public static int[] bits(int mask) {
        return IntStream.range(0, 31).filter(bit -> (mask >> bit & 1) == 1).toArray();
    }
}
