package dev.cordon.planning.question;

import static dev.cordon.platform.text.Wording.counted;
import static dev.cordon.platform.text.Wording.percent;

import dev.cordon.core.problem.Quantity;
import dev.cordon.core.trips.FareFigures;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.question.Finding.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A plan for fares or tolls, in an operator's words and figures. */
final class FareFinding {
    static final String VALUE = "Cost to travellers";

    private FareFinding() {}

    static Finding of(Answered result) {
        if (figure(result, FareFigures.ALL_HONEST) == 0) {
            return new Finding(
                            "There is nothing to enforce.", "No trip has a fare or a toll, so nobody gains by evading.")
                    .decidedBy(Change.of(Parameter.FARE));
        } else if (result.inspectsNothing()) {
            return new Finding("No place can be inspected.", "Everyone can travel without paying, at no risk.")
                    .decidedBy(Change.inspectable(result.family()));
        } else if (result.solved() && result.value() <= 1e-9 * figure(result, FareFigures.ALL_HONEST)) {
            return new Finding(
                            "No plan makes anyone pay.",
                            "Everyone who owes something has a way round all the places that can be inspected, at no"
                                    + " extra cost.")
                    .decidedBy(Change.inspectable(result.family()));
        }
        Finding finding = new Finding(
                achieved(result),
                "%s %s The plan is to %s".formatted(takings(result), proof(result), result.instruction()),
                outlook(result),
                null);
        if (figure(result, FareFigures.PAYING_SHARE) > 0) {
            return finding;
        }
        boolean goingRound = figure(result, FareFigures.FINES) < result.value() / 2;
        return finding.decidedBy(goingRound ? Change.inspectable(result.family()) : Change.of(Parameter.CREWS));
    }

    private static String achieved(Answered result) {
        double paying = figure(result, FareFigures.PAYING_SHARE);
        String with = "With " + counted(result.crewsNeeded(), "crew");
        if (paying == 0) {
            return with + ", evading stays the cheaper choice for everyone who knows the plan.";
        }
        return paying == 1
                ? with + ", no traveller gains by evading, even knowing the plan."
                : "%s, paying is the cheaper choice for at least %s of travellers, even if they know the plan."
                        .formatted(with, percent(paying));
    }

    private static String takings(Answered result) {
        double paying = figure(result, FareFigures.PAYING_SHARE);
        String fares = result.money(figure(result, FareFigures.FARES)) + " in " + dues(result);
        String fines = result.money(figure(result, FareFigures.FINES)) + " in fines";
        if (paying == 0) {
            return "They can expect %s.".formatted(fines);
        }
        return "They pay %s%s; with no inspection nobody need pay."
                .formatted(fares, paying == 1 ? "" : ", and the others can expect " + fines);
    }

    private static String dues(Answered result) {
        return result.definition().gives(Quantity.TOLL) ? "fares and tolls" : "fares";
    }

    /** What the certificate proves is the value, which is not the takings where travellers go round. */
    private static String proof(Answered result) {
        double takings = figure(result, FareFigures.FARES) + figure(result, FareFigures.FINES);
        String crews = counted(result.definition().parameter(Parameter.CREWS), "crew")
                + (result.definition().parameter(Parameter.LEAST_RATE) > 0 ? " that keeps the least rate" : "");
        boolean detours = result.value() - takings > 5e-4 * result.value();
        if (!detours && figure(result, FareFigures.PAYING_SHARE) == 1) {
            return "No plan brings more.";
        }
        String borne = detours
                ? "With their detours, which bring you nothing, it costs travellers at least"
                : "In all it costs travellers at least";
        return "%s %s, and no plan for %s costs them more%s."
                .formatted(
                        borne,
                        result.money(result.value()),
                        crews,
                        result.solved()
                                ? ""
                                : " than " + result.money(result.figures().bound()));
    }

    private static String outlook(Answered result) {
        List<String> sentences = new ArrayList<>();
        double leftOut = figure(result, FareFigures.LEFT_OUT_SHARE);
        if (leftOut > 0) {
            sentences.add("%s of the trips have no route and are left out of every figure%s."
                    .formatted(
                            percent(leftOut),
                            result.network().twoWayCount() == 0 ? ": check whether the links should be two-way" : ""));
        }
        double even = figure(result, FareFigures.EVEN_VALUE) / result.value();
        double traffic = figure(result, FareFigures.TRAFFIC_VALUE) / result.value();
        if (Math.min(even, traffic) < 0.9995) {
            sentences.add("The same crews reach %s of that when spread evenly, and %s in proportion to traffic."
                    .formatted(percent(even), percent(traffic)));
        } else if (result.value() > 0) {
            sentences.add("Spreading the crews evenly, or in proportion to traffic, does as well.");
        }
        Double cost = result.figures().named(FareFigures.LEAST_RATE_COST);
        if (cost != null) {
            String rule = "Inspecting every place in at least %s of shifts"
                    .formatted(percent(result.definition().parameter(Parameter.LEAST_RATE)));
            sentences.add(
                    cost <= 5e-4 * result.value()
                            ? rule + " gives up next to nothing."
                            : "%s gives up about %s, or %s."
                                    .formatted(rule, result.money(cost), percent(cost / (result.value() + cost))));
        }
        if (result.definition().family().table().isEmpty()) {
            sentences.add("There is no trip table, so the figures are for one assumed trip between every two places.");
        }
        if (!result.definition().gives(Quantity.DETECTION)) {
            sentences.add(
                    "This takes a crew to check everyone who passes in its shift. If it checks fewer, set the detection.");
        }
        return String.join(" ", sentences);
    }

    static List<KeyFigure> figures(Answered result) {
        List<KeyFigure> figures = new ArrayList<>(List.of(
                new KeyFigure(
                        "Paying is cheaper",
                        figure(result, FareFigures.PAYING_SHARE),
                        true,
                        "Share of travellers, at least"),
                new KeyFigure(
                        "Expected " + dues(result), figure(result, FareFigures.FARES), false, "From those travellers"),
                new KeyFigure(
                        "Expected fines",
                        figure(result, FareFigures.FINES),
                        false,
                        "From the others, if all are collected"),
                new KeyFigure(
                        "Travellers inspected",
                        figure(result, FareFigures.INSPECTED_SHARE),
                        true,
                        "Share of all trips"),
                new KeyFigure(VALUE, result.value(), false, "Proved; with detours, which are no revenue")));
        gain(figures, result, FareFigures.EVEN_VALUE, "Gain over even crews", "The same rate everywhere");
        gain(
                figures,
                result,
                FareFigures.TRAFFIC_VALUE,
                "Gain over following traffic",
                "Rates in proportion to traffic");
        figures.addAll(KeyFigure.amount(
                "Cost of the least rate",
                result.figures().named(FareFigures.LEAST_RATE_COST),
                "Against the best plan without it"));
        return figures;
    }

    private static void gain(List<KeyFigure> figures, Answered result, String name, String label, String help) {
        double other = figure(result, name);
        if (other > 1e-9 * result.value()) {
            figures.add(new KeyFigure(label, Math.max(0, result.value() / other - 1), true, help));
        }
    }

    private static double figure(Answered result, String name) {
        return Objects.requireNonNull(result.figures().named(name), name);
    }
}
