package dev.cordon.sweep;

import static dev.cordon.platform.text.Wording.percent;
import static dev.cordon.platform.text.Wording.rounded;

import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.question.ValueScale;
import dev.cordon.platform.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A sweep's curve, placed in percent of the plotting area so that it fits any screen without scaling its text. */
record SweepChart(ValueScale scale, List<Tick> across, List<Tick> up, List<Dot> dots, List<Segment> segments) {

    record Tick(String at, String label) {}

    record Dot(String x, String y, Point point) {}

    record Segment(Dot from, Dot to) {}

    /** A range whose ends and ticks are multiples of a round step. */
    record Axis(long first, long last, double step) {
        private static final int MOST_STEPS = 6;

        static Axis over(double low, double high, double leastStep) {
            double least = Math.max(leastStep, (high > low ? high - low : Math.max(1, Math.abs(high))) / MOST_STEPS);
            double power = Math.pow(10, Math.floor(Math.log10(least)));
            double step = power
                    * DoubleStream.of(1, 2, 5)
                            .filter(factor -> factor * power >= least * (1 - 1e-9))
                            .findFirst()
                            .orElse(10);
            long first = (long) Math.floor(low / step + 1e-9);
            return new Axis(first, Math.max(first + 1, (long) Math.ceil(high / step - 1e-9)), step);
        }

        double share(double value) {
            return (value / step - (double) first) / (double) (last - first);
        }

        DoubleStream ticks() {
            return LongStream.rangeClosed(first, last).mapToDouble(tick -> (double) tick * step);
        }
    }

    static SweepChart of(List<Point> points, Parameter parameter, ValueScale scale) {
        double[] values = points.stream()
                .map(Point::value)
                .filter(Objects::nonNull)
                .mapToDouble(scale.shown()::applyAsDouble)
                .toArray();
        Axis y = Axis.over(
                DoubleStream.of(values).reduce(0, Math::min),
                DoubleStream.of(values).reduce(0, Math::max),
                0);
        Axis x = points.isEmpty()
                ? Axis.over(0, 1, 0)
                : Axis.over(
                        points.get(0).setting(), points.get(points.size() - 1).setting(), parameter.whole() ? 1 : 0);
        List<Dot> dots = new ArrayList<>();
        List<Segment> segments = new ArrayList<>();
        Dot previous = null;
        for (Point point : points) {
            Double value = point.value();
            Dot dot = value == null
                    ? null
                    : new Dot(
                            Wording.svgLength(x.share(point.setting())),
                            Wording.svgLength(1 - y.share(scale.shown().applyAsDouble(value))),
                            point);
            if (dot != null) {
                dots.add(dot);
            }
            if (dot != null && previous != null) {
                segments.add(new Segment(previous, dot));
            }
            previous = dot;
        }
        return new SweepChart(
                scale,
                x.ticks()
                        .mapToObj(tick -> new Tick(Wording.svgLength(x.share(tick)), rounded(tick)))
                        .toList(),
                y.ticks()
                        .mapToObj(tick -> new Tick(
                                Wording.svgLength(1 - y.share(tick)),
                                scale.probability() ? percent(tick) : rounded(tick)))
                        .toList(),
                dots,
                segments);
    }
}
