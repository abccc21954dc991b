package dev.cordon.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.Columns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalPlanTest {
    private static final int GRID = 30;

    /** Ends are thirtieths, which no double holds exactly, and the sets are counted in whole numbers. */
    @Test
    void listsEachDistinctSetOnceWithItsProbability() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int size = random.nextInt(12);
            int[] from = random.ints(size, 0, GRID).toArray();
            int[] length =
                    IntStream.of(from).map(f -> random.nextInt(GRID - f + 1)).toArray();
            IntervalPlan plan = IntervalPlan.of(shares(from), shares(length));
            Map<List<Integer>, Integer> expected = new HashMap<>();
            double[] sizes = new double[size + 1];
            int[] member =
                    IntStream.range(0, size).filter(e -> random.nextBoolean()).toArray();
            double hit = 0;
            for (int step = 0; step < GRID; step++) {
                int point = step;
                int[] set = IntStream.range(0, size)
                        .filter(e -> from[e] <= point && point < from[e] + length[e])
                        .toArray();
                assertThat(plan.setAt((point + 0.5) / GRID)).isEqualTo(set);
                expected.merge(boxed(set), 1, Integer::sum);
                sizes[set.length] += 1.0 / GRID;
                hit += IntStream.of(member).anyMatch(boxed(set)::contains) ? 1.0 / GRID : 0;
            }
            List<InspectionSet> sets = list(plan, 0);
            assertThat(sets).hasSize(expected.size()).hasSize((int) plan.setCount());
            assertThat(sets.stream().map(set -> expected.get(boxed(set.elements()))))
                    .isSortedAccordingTo((one, other) -> other - one);
            for (InspectionSet set : sets) {
                assertThat(set.probability() * GRID).isCloseTo(expected.remove(boxed(set.elements())), within(1e-12));
            }
            double[] distribution = plan.sizeDistribution();
            assertThat(distribution[distribution.length - 1]).isPositive();
            assertThat(sizes).startsWith(distribution, within(1e-12));
            assertThat(plan.emptyProbability()).isCloseTo(sizes[0], within(1e-12));
            assertThat(plan.hitProbability(member)).isCloseTo(hit, within(1e-12));
        }
    }

    @Test
    void pagesFromAnyOffset() {
        Random random = new Random(2);
        IntervalPlan plan = IntervalPlan.of(
                random.doubles(200).toArray(), random.doubles(200, 0, 0.1).toArray());
        List<InspectionSet> all = list(plan, 0);
        assertThat(list(plan, 150)).usingRecursiveComparison().isEqualTo(all.subList(150, all.size()));
        assertThat(list(plan, Long.MAX_VALUE)).isEmpty();
    }

    @Test
    void drawsWithTheMarginals() {
        double[] marginals = {0.2, 0, 0.7, 1};
        IntervalPlan plan = IntervalPlan.of(new double[] {0.1, 0, Double.POSITIVE_INFINITY, 0.5}, marginals);
        double[] seen = new double[4];
        Random random = new Random(3);
        for (int draw = 0; draw < 20_000; draw++) {
            IntStream.of(plan.draw(random)).forEach(element -> seen[element] += 1 / 20_000.0);
        }
        assertThat(seen).containsExactly(marginals, within(0.01));
        assertThat(plan.interval(2).end()).isEqualTo(1);
    }

    @Test
    void isRestoredFromItsColumns() {
        IntervalPlan plan = IntervalPlan.of(new double[] {0.1, 0, 0.3}, new double[] {0.2, 0, 0.7});
        Plan restored = Plans.restore(plan.kind(), 3, plan.columns());
        assertThat(restored.marginals()).containsExactly(0.2, 0, 0.7);
        assertThat(list(restored, 0)).usingRecursiveComparison().isEqualTo(list(plan, 0));
    }

    @Test
    void refusesMalformedColumns() {
        Columns right = IntervalPlan.of(new double[2], new double[] {0.2, 0.7}).columns();
        for (Columns wrong : List.of(
                Columns.EMPTY,
                right.with("element", new int[] {1, 1}),
                right.with("element", new int[] {0, 2}),
                right.with("start", new double[] {0}),
                right.with("start", new double[] {0, 0.4}),
                right.with("length", new double[] {Double.NaN, 0.1}))) {
            assertThatIllegalArgumentException().isThrownBy(() -> Plans.restore(IntervalPlan.KIND, 2, wrong));
        }
    }

    private static double[] shares(int[] steps) {
        return IntStream.of(steps).mapToDouble(step -> step / (double) GRID).toArray();
    }

    private static List<Integer> boxed(int[] elements) {
        return IntStream.of(elements).boxed().toList();
    }

    private static List<InspectionSet> list(Plan plan, long offset) {
        List<InspectionSet> sets = new ArrayList<>();
        plan.sets(offset).forEachRemaining(sets::add);
        return sets;
    }
}
