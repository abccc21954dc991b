package dev.cordon.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndependentPlanTest {
    private final Plan original = new IndependentPlan(new double[] {0.5, 0, 0.2});
    private final Plan plan = Plans.restore(original.kind(), 3, original.columns());

    @Test
    void multipliesProbabilities() {
        assertThat(plan.marginals()).containsExactly(0.5, 0, 0.2);
        assertThat(plan.hitProbability(new int[] {0, 2, 0})).isCloseTo(0.6, within(1e-15));
        assertThat(plan.hitProbability(new int[] {1})).isZero();
        assertThat(plan.emptyProbability()).isCloseTo(0.4, within(1e-15));
        assertThat(plan.sizeDistribution()).containsExactly(new double[] {0.4, 0.5, 0.1}, within(1e-15));
        assertThat(new IndependentPlan(new double[] {1, 1}).sizeDistribution()).containsExactly(0, 0, 1);
        assertThat(new IndependentPlan(new double[2]).sizeDistribution()).containsExactly(1);
    }

    @Test
    void sizesOfManyElementsHaveTheBinomialMean() {
        double[] marginals = new double[50_000];
        Arrays.fill(marginals, 0.3);
        double[] bySize = new IndependentPlan(marginals).sizeDistribution();
        assertThat(IntStream.range(0, bySize.length)
                        .mapToDouble(k -> k * bySize[k])
                        .sum())
                .isCloseTo(15_000, within(1e-5));
    }

    @Test
    void drawsEachElementOnItsOwn() {
        Random random = new Random(1);
        long both = IntStream.range(0, 20_000)
                .filter(draw -> Arrays.equals(plan.draw(random), new int[] {0, 2}))
                .count();
        assertThat(both).isBetween(1850L, 2150L);
    }

    @Test
    void cannotBeListedOrRestoredForAnotherSize() {
        assertThat(plan.listable()).isFalse();
        assertThatThrownBy(() -> plan.sets(0)).isInstanceOf(UnsupportedOperationException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> Plans.restore(plan.kind(), 4, plan.columns()));
    }
}
