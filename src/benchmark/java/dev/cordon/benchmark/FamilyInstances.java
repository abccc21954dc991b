package dev.cordon.benchmark;

import dev.cordon.core.Names;
import dev.cordon.core.family.Arborescences;
import dev.cordon.core.family.Cuts;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Joins;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Method;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Seeded families in which no single small cut settles the game, so that plans and flows have many parts. */
enum FamilyInstances {
    /** Five links into each node, from the nodes near it on a ring. The size counts links. */
    ARBORESCENCES(Method.BLOCKERS, 125, 500, 3000) {
        @Override
        Family make(int size, Random random) {
            int nodes = size / 5;
            IntUnaryOperator near = link -> link < nodes ? -1 : random.nextInt(1, 7) * (random.nextBoolean() ? 1 : -1);
            Graph ring = graph(
                    nodes, size, link -> Math.floorMod(link + near.applyAsInt(link), nodes), link -> link % nodes);
            return Arborescences.of(ring, 0, Names.NUMBERS);
        }
    },
    /** A ring with short chords, three links a node, and every third node a terminal. The size counts links. */
    JOINS(Method.BLOCKERS, 100, 300, 900) {
        @Override
        Family make(int size, Random random) {
            int nodes = size / 3;
            Graph ring = graph(
                    nodes,
                    size,
                    link -> link % nodes,
                    link -> (link + (link < nodes ? 1 : random.nextInt(2, 12))) % nodes);
            return Joins.of(
                    ring, IntStream.range(0, nodes / 6 * 2).map(t -> 3 * t).toArray(), Names.NUMBERS);
        }
    },
    /** An acyclic band in which each node has two links to the next few. The size counts links. */
    CUTS(Method.BLOCKERS, 100, 200, 1000) {
        @Override
        Family make(int size, Random random) {
            int nodes = size / 2 + 1;
            IntUnaryOperator ahead = link -> link % 2 == 0 ? 4 : random.nextInt(1, 8);
            Graph band = graph(
                    nodes, size, link -> link / 2, link -> Math.min(nodes - 1, link / 2 + ahead.applyAsInt(link)));
            return Cuts.of(band, Names.NUMBERS);
        }
    },
    /** Paths across a square of nodes with three links from each, by the membership oracle. The size counts elements. */
    ORACLE(Method.ORACLE, 100, 300, 1200) {
        @Override
        Family make(int size, Random random) {
            int nodes = size / 4;
            int side = (int) Math.sqrt(nodes);
            IntUnaryOperator ahead = link -> link < nodes ? side : random.nextInt(-2, side + 3);
            Graph square = graph(
                    nodes,
                    size - nodes,
                    link -> link % nodes,
                    link -> Math.max(0, Math.min(nodes - 1, link % nodes + ahead.applyAsInt(link))));
            return Paths.of(
                    square,
                    IntStream.range(0, side).toArray(),
                    IntStream.range(nodes - side, nodes).toArray(),
                    Names.NUMBERS);
        }
    },
    /** Five random triples for each element, which lack the max-flow/min-cut property. The size counts elements. */
    SETS(Method.EXACT, 20, 30, 40) {
        @Override
        Family make(int size, Random random) {
            int[][] sets = new int[5 * size][];
            Arrays.setAll(sets, set -> random.ints(0, size).distinct().limit(3).toArray());
            return ListedSets.of(size, sets, false, Names.NUMBERS);
        }
    };

    final Method method;
    private final int small;
    private final int medium;
    private final int large;

    FamilyInstances(Method method, int small, int medium, int large) {
        this.method = method;
        this.small = small;
        this.medium = medium;
        this.large = large;
    }

    int[] sizes() {
        return new int[] {small, medium, large};
    }

    abstract Family make(int size, Random random);

    private static Graph graph(int nodes, int links, IntUnaryOperator from, IntUnaryOperator to) {
        boolean[] through = new boolean[nodes];
        Arrays.fill(through, true);
        return new Graph(
                through,
                IntStream.range(0, links).map(from).toArray(),
                IntStream.range(0, links).map(to).toArray(),
                new boolean[links]);
    }
}
