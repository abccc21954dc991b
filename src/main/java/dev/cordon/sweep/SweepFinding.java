package dev.cordon.sweep;

import static dev.cordon.platform.text.Wording.counted;

import dev.cordon.core.problem.Outcome;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.question.ValueScale;
import dev.cordon.platform.text.Money;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;

/** Says what a sweep's curve shows, and where going further stops helping. */
final class SweepFinding {
    /** Values that differ by less than this share of the largest are the same. */
    private static final double ROUNDING = 1e-7;

    private record Reading(double setting, double value, boolean proved) {}

    private SweepFinding() {}

    /** Empty until every point has finished, and where fewer than two have a value. */
    static String of(List<Point> points, Parameter parameter, ValueScale scale) {
        List<Reading> all = points.stream()
                .filter(point -> point.value() != null)
                .map(point -> new Reading(
                        point.setting(), Objects.requireNonNull(point.value()), point.outcome() == Outcome.SOLVED))
                .toList();
        if (all.size() < 2 || points.stream().anyMatch(point -> !point.status().finished())) {
            return "";
        }
        Reading first = all.get(0);
        Reading last = all.get(all.size() - 1);
        double noise = ROUNDING
                * all.stream()
                        .mapToDouble(reading -> Math.abs(reading.value()))
                        .max()
                        .orElseThrow();
        int steady = startOfTail(all, reading -> Math.abs(reading.value() - last.value()) <= noise);
        String course = "The %s %s"
                .formatted(
                        scale.label().toLowerCase(Locale.ROOT),
                        steady == 0
                                ? "stays at %s from %s to %s."
                                        .formatted(
                                                scale.text(last.value()),
                                                at(parameter, scale, first),
                                                at(parameter, scale, last))
                                : "goes from %s with %s to %s with %s."
                                        .formatted(
                                                scale.text(first.value()),
                                                at(parameter, scale, first),
                                                scale.text(last.value()),
                                                at(parameter, scale, last)));
        int zero = startOfTail(all, reading -> reading.value() <= noise);
        if (zero < all.size() && !scale.atZero().isEmpty()) {
            return parameter.whole()
                    ? "With %s, %s. %s"
                            .formatted(at(parameter, scale, all.get(zero)), scale.atZero() + fewest(all, zero), course)
                    : "From %s on, %s. %s".formatted(at(parameter, scale, all.get(zero)), scale.atZero(), course);
        } else if (steady > 0 && steady < all.size() - 1) {
            return "Going beyond %s changes nothing in this range. %s"
                    .formatted(at(parameter, scale, all.get(steady)), course);
        }
        return parameter.whole()
                        && steady > 0
                        && last.proved()
                        && !scale.atZero().isEmpty()
                ? "%s Even %s cannot ensure that %s.".formatted(course, at(parameter, scale, last), scale.atZero())
                : course;
    }

    /** That no smaller count does is known only if the one just below was solved exactly. */
    private static String fewest(List<Reading> all, int at) {
        boolean known = at > 0
                && all.get(at - 1).proved()
                && all.get(at - 1).setting() == all.get(at).setting() - 1;
        return known ? "; fewer are not enough for that" : "";
    }

    private static int startOfTail(List<Reading> all, Predicate<Reading> holds) {
        int start = all.size();
        while (start > 0 && holds.test(all.get(start - 1))) {
            start--;
        }
        return start;
    }

    private static String at(Parameter parameter, ValueScale scale, Reading reading) {
        String name = parameter.label().toLowerCase(Locale.ROOT);
        return parameter == Parameter.CREWS
                ? counted(reading.setting(), "crew")
                : "%s %s of %s"
                        .formatted(
                                "aeiou".indexOf(name.charAt(0)) < 0 ? "a" : "an",
                                name,
                                Money.of(reading.setting(), parameter.money() ? scale.currency() : ""));
    }
}
