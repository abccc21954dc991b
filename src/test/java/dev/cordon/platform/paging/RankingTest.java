package dev.cordon.platform.paging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankingTest {
    @Test
    void pagesFollowAPlainSortWhateverTheTies() {
        Random random = new Random(1);
        double[] sizes = random.ints(200, 0, 12).asDoubleStream().toArray();
        List<Integer> sorted = IntStream.range(0, sizes.length)
                .filter(number -> number % 3 > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(number -> -sizes[number]))
                .toList();

        for (int offset = 0; offset < 150; offset += 7) {
            Slice slice = new Slice(offset, 25);
            assertThat(Ranking.largest(sizes.length, number -> number % 3 > 0, number -> sizes[number], slice))
                    .isEqualTo(Items.of(sorted, slice));
        }
    }
}
