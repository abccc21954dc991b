package dev.cordon.roster.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class LeastCostMatchingTest {
    @Test
    void costsWhatAnotherSolversMatchingCosts() {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(1, 25);
            int range = random.nextBoolean() ? 3 : 1000;
            double[][] cost = new double[size][size];
            Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
            IntStream.range(0, 2 * size).forEach(graph::addVertex);
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size; column++) {
                    cost[row][column] = random.nextInt(range);
                    graph.setEdgeWeight(graph.addEdge(row, size + column), cost[row][column]);
                }
            }
            double least = new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                            graph, numbers(0, size), numbers(size, 2 * size))
                    .getMatching()
                    .getWeight();

            int[] rows = LeastCostMatching.of(cost);
            assertThat(rows).hasSize(size).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, size)
                            .mapToDouble(column -> cost[rows[column]][column])
                            .sum())
                    .as("seed %d", seed)
                    .isEqualTo(least);
        }
    }

    private static Set<Integer> numbers(int from, int until) {
        return IntStream.range(from, until).boxed().collect(Collectors.toSet());
    }
}
