package dev.cordon.core.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.family.SmallFamily.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The families' oracles, against lists of all members. */
class CheapestMemberTest {

    private static double[] weights(int size, Random random) {
        boolean ties = random.nextBoolean();
        return IntStream.range(0, size)
                .mapToDouble(element -> ties ? random.nextInt(4) / 3.0 : Math.pow(10, random.nextDouble(-9, 9)))
                .toArray();
    }

    private static void assertLightest(int[] found, List<int[]> all, double[] weights) {
        double least = all.stream()
                .mapToDouble(set -> Members.weight(set, weights))
                .min()
                .orElseThrow();
        assertThat(all).contains(found);
        assertThat(Members.weight(found, weights)).isCloseTo(least, within(1e-11 * least));
    }

    private static List<int[]> subsets(int size) {
        return IntStream.range(0, 1 << size).mapToObj(SmallFamily::bits).toList();
    }

    @ParameterizedTest
    @EnumSource
    void findsTheCheapestMember(Kind kind) {
        Random random = new Random(1);
        for (int round = 0; round < 1500; round++) {
            SmallFamily small = SmallFamily.random(kind, random);
            double[] weights = weights(small.family().size(), random);
            assertLightest(small.family().cheapest(weights), small.members(), weights);

            int closed = random.nextInt(weights.length);
            List<int[]> open = small.members().stream()
                    .filter(member -> Arrays.binarySearch(member, closed) < 0)
                    .toList();
            Optional<int[]> found = Members.cheapestWithin(small.family(), weights, element -> element != closed);
            assertThat(found.isEmpty()).isEqualTo(open.isEmpty());
            found.ifPresent(member -> assertLightest(member, open, weights));
        }
    }

    @ParameterizedTest
    @EnumSource
    void knowsItsMembersFromAllOtherSets(Kind kind) {
        Random random = new Random(2);
        for (int round = 0; round < 25; round++) {
            SmallFamily small = SmallFamily.random(kind, random);
            Set<String> members = small.members().stream().map(Arrays::toString).collect(Collectors.toSet());
            assertThat(subsets(small.family().size()).stream()
                            .filter(small.family()::hasMember)
                            .map(Arrays::toString))
                    .containsExactlyInAnyOrderElementsOf(members);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ARBORESCENCES", "JOINS"})
    void findsTheCheapestBlockerAndPacksAsManyAsTheCheapestMemberWeighs(Kind kind) {
        Random random = new Random(3);
        for (int round = 0; round < 150; round++) {
            SmallFamily small = SmallFamily.random(kind, random);
            int[] masks = small.members().stream()
                    .mapToInt(member -> Arrays.stream(member).map(e -> 1 << e).sum())
                    .toArray();
            List<int[]> blockers = IntStream.range(0, 1 << small.family().size())
                    .filter(set -> Arrays.stream(masks).allMatch(member -> (member & set) != 0))
                    .mapToObj(SmallFamily::bits)
                    .toList();
            double[] weights = weights(small.family().size(), random);
            BlockedFamily family = (BlockedFamily) small.family();
            assertLightest(family.blockers().cheapest(weights), blockers, weights);

            double[] room = random.ints(weights.length, 0, 7)
                    .mapToDouble(sixths -> sixths / 6.0)
                    .toArray();
            double unpacked = Members.weight(family.cheapest(room), room);
            for (BlockedFamily.Blocker blocker : family.packBlockers(room.clone())) {
                assertThat(blockers).contains(blocker.elements());
                Arrays.stream(blocker.elements()).forEach(element -> room[element] -= blocker.amount());
                unpacked -= blocker.amount();
            }
            assertThat(unpacked).isCloseTo(0, within(1e-12));
            assertThat(Arrays.stream(room)).allMatch(left -> left > -1e-12);
        }
    }

    @Test
    void matchesAsCheaplyAsJGraphT() {
        Random random = new Random(4);
        for (int round = 0; round < 400; round++) {
            int points = 2 + 2 * random.nextInt(30);
            int[] x = random.ints(points, 0, round % 3 == 0 ? 6 : 1000).toArray();
            int[] y = random.ints(points, 0, round % 3 == 0 ? 6 : 1000).toArray();
            double[][] distance = new double[points][points];
            var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
            for (int one = 0; one < points; one++) {
                graph.addVertex(one);
                for (int other = 0; other < one; other++) {
                    distance[one][other] = round % 2 == 0
                            ? Math.rint(Math.hypot(x[one] - x[other], y[one] - y[other]))
                            : random.nextInt(50);
                    distance[other][one] = distance[one][other];
                    graph.setEdgeWeight(graph.addEdge(one, other), distance[one][other]);
                }
            }
            int[] partner = new PerfectMatching(distance).partners();
            assertThat(IntStream.range(0, points)).allMatch(p -> partner[p] != p && partner[partner[p]] == p);
            assertThat(IntStream.range(0, points)
                            .mapToDouble(point -> distance[point][partner[point]] / 2)
                            .sum())
                    .isEqualTo(new KolmogorovWeightedPerfectMatching<>(graph)
                            .getMatching()
                            .getWeight());
        }
    }
}
