package dev.cordon.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.problem.Outcome;
import dev.cordon.job.Status;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.question.ValueScale;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepChartTest {
    private static final ValueScale GAIN = new ValueScale("Best gain", false, value -> value, "no attempt pays", "");

    /** Values for the settings from {@code first} on, {@code step} apart. */
    private static List<Point> points(double first, double step, double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(at -> new Point(
                        first + at * step,
                        UUID.randomUUID(),
                        Status.SUCCEEDED,
                        UUID.randomUUID(),
                        Outcome.SOLVED,
                        values[at]))
                .toList();
    }

    @Test
    void ticksAreRoundAndSpanEveryPoint() {
        SweepChart chart = SweepChart.of(points(0, 1.85, 61.3, 20, -17), Parameter.BUDGET, GAIN);

        assertThat(chart.across()).map(SweepChart.Tick::label).containsExactly("0", "1", "2", "3", "4");
        assertThat(chart.up()).map(SweepChart.Tick::label).containsExactly("-20", "0", "20", "40", "60", "80");
        assertThat(chart.dots().get(1).x()).isEqualTo("46.25%");
        assertThat(chart.dots().get(1).y()).isEqualTo("60.00%");
        assertThat(SweepChart.of(points(1, 1, 1, 0), Parameter.CREWS, GAIN).across())
                .map(SweepChart.Tick::label)
                .containsExactly("1", "2");
    }

    @Test
    void theSentenceSaysHowManyCrewsAreNeeded() {
        assertThat(SweepFinding.of(points(1, 1, 5, 2, -1, -3), Parameter.CREWS, GAIN))
                .isEqualTo(
                        "With 3 crews, no attempt pays; fewer are not enough for that. The best gain goes from 5 with 1 crew to -3 with 4 crews.");
        assertThat(SweepFinding.of(points(1, 2, 5, -1), Parameter.CREWS, GAIN))
                .startsWith("With 3 crews, no attempt pays. ");
        assertThat(SweepFinding.of(points(1, 1, 5, 2, 2), Parameter.CREWS, GAIN))
                .startsWith("Going beyond 2 crews changes nothing");
        assertThat(SweepFinding.of(points(1, 1, 5, 4, 3), Parameter.CREWS, GAIN))
                .endsWith("Even 3 crews cannot ensure that no attempt pays.");
        assertThat(SweepFinding.of(points(1, 1, 5, 5), Parameter.CREWS, GAIN))
                .isEqualTo("The best gain stays at 5 from 1 crew to 2 crews.");
    }
}
