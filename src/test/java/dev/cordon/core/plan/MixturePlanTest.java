package dev.cordon.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.core.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixturePlanTest {
    private static final int SIZE = 6;

    private static MixturePlan random(double[] marginals, Random random) {
        List<InspectionSet> bases = IntStream.range(0, random.nextInt(5))
                .mapToObj(base -> new InspectionSet(
                        random.nextBoolean() ? 0.25 : 0.1,
                        random.ints(3, 0, SIZE).distinct().sorted().toArray()))
                .toList();
        return MixturePlan.of(bases, marginals);
    }

    private static List<InspectionSet> listed(Plan plan, long offset) {
        List<InspectionSet> sets = new ArrayList<>();
        plan.sets(offset).forEachRemaining(sets::add);
        return sets;
    }

    private static void assertShare(double actual, List<InspectionSet> sets, Predicate<int[]> event) {
        double share = sets.stream()
                .filter(set -> event.test(set.elements()))
                .mapToDouble(InspectionSet::probability)
                .sum();
        assertThat(actual).isCloseTo(share, within(1e-12));
    }

    @Test
    void everyOperationAgreesWithTheListedSets() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            double[] marginals = random.ints(SIZE, 0, 11)
                    .mapToDouble(tenths -> tenths / 10.0)
                    .toArray();
            MixturePlan original = random(marginals, random);
            Plan plan = Plans.restore(original.kind(), SIZE, original.columns());
            List<InspectionSet> sets = listed(plan, 0);
            assertThat(sets).hasSize((int) plan.setCount()).allMatch(set -> set.probability() > 1e-9);
            assertThat(sets).map(set -> Arrays.toString(set.elements())).doesNotHaveDuplicates();
            assertThat(listed(plan, 1)).usingRecursiveComparison().isEqualTo(sets.subList(1, sets.size()));
            assertThat(listed(plan, Long.MAX_VALUE)).isEmpty();
            assertThat(plan.marginals()).containsExactly(marginals, within(1e-12));
            assertShare(1, sets, set -> true);
            assertShare(plan.emptyProbability(), sets, set -> set.length == 0);
            assertShare(plan.hitProbability(new int[] {1, 0}), sets, set -> set.length > 0 && set[0] < 2);
            IntStream.range(0, SIZE)
                    .forEach(e -> assertShare(marginals[e], sets, set -> Arrays.binarySearch(set, e) >= 0));
            double[] bySize = plan.sizeDistribution();
            assertThat(bySize[bySize.length - 1]).isPositive();
            IntStream.range(0, bySize.length).forEach(k -> assertShare(bySize[k], sets, set -> set.length == k));
        }
    }

    @Test
    void drawsFollowTheListedProbabilities() {
        Random random = new Random(2);
        for (int round = 0; round < 5; round++) {
            Plan plan = random(random.doubles(SIZE, 0, 0.5).toArray(), random);
            Map<String, Double> drawn = new HashMap<>();
            for (int draw = 0; draw < 20_000; draw++) {
                drawn.merge(Arrays.toString(plan.draw(random)), 1 / 20_000.0, Double::sum);
            }
            for (InspectionSet set : listed(plan, 0)) {
                Double share = drawn.remove(Arrays.toString(set.elements()));
                assertThat(share == null ? 0 : share).isCloseTo(set.probability(), within(0.015));
            }
            assertThat(drawn).isEmpty();
        }
    }

    @Test
    void refusesDamagedColumns() {
        Columns sound = MixturePlan.of(2, List.of(new InspectionSet(1, new int[] {0, 1})))
                .columns();
        for (Columns damaged : List.of(
                Columns.EMPTY,
                sound.with("probability", new double[] {0.9}),
                sound.with("probability", new double[] {Double.NaN}),
                sound.with("start", new int[0]),
                sound.with("start", new int[] {0, 3}),
                sound.with("elements", new int[] {1, 0}),
                sound.with("elements", new int[] {-1, 0}),
                sound.with("elements", new int[] {0, 2}),
                sound.with("keep", new double[] {1, 1.5}),
                sound.with("add", new double[1]))) {
            assertThatIllegalArgumentException().isThrownBy(() -> Plans.restore("mixture", 2, damaged));
        }
    }
}
