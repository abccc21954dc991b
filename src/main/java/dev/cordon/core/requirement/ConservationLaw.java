package dev.cordon.core.requirement;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.Members;
import dev.cordon.core.requirement.RequirementTable.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Turns a table of requirements into discounts on the arcs of its diagram (Matuschke, Theorem 13).
 *
 * <p>The law (C) says that two members which swap their endings at a shared node keep the sum of their requirements.
 * That holds exactly if 1 − requirement is linear in a path's coordinates, so each row is a linear equation. Their
 * solution may be negative on some arcs; shifting it by the distances from the source changes no path's sum and leaves
 * no arc negative (§6.3).
 */
public final class ConservationLaw {
    /** How many members a message names. */
    private static final int NAMED = 5;

    /** Discounts are rounded to 13 decimals, so that those of a decimal table are decimals again. */
    private static final double PLACES = 1e13;

    private final RequirementTable table;
    private final MemberDiagram diagram;
    private final Elimination equations;

    private ConservationLaw(RequirementTable table) {
        this.table = table;
        diagram = table.diagram();
        equations = new Elimination(diagram.dimension());
    }

    /**
     * A discount of at least 0 for each arc, such that every member's requirement is 1 less its discounts.
     *
     * @return nothing if the table breaks the law but lists all members, and so can do without it
     * @throws InvalidProblemException if any other table breaks the law, leaves members open, or implies a requirement
     *     above 1. One below 0 is met by any plan, and is accepted.
     */
    public static Optional<double[]> discounts(RequirementTable table, Monitor monitor) {
        return new ConservationLaw(table).solve(monitor);
    }

    private Optional<double[]> solve(Monitor monitor) {
        List<Row> rows = table.rows();
        double[] solution = new double[0];
        for (int at = 0; at < rows.size(); at++) {
            monitor.checkpoint();
            Row row = rows.get(at);
            int[] coordinates = diagram.coordinates(row.path());
            if (equations.complete() && agrees(Members.weight(coordinates, solution) - (1 - row.value()))) {
                continue;
            }
            Elimination.Row reduced = equations.add(at, coordinates, 1 - row.value());
            if (reduced.dependent() && !agrees(reduced.value())) {
                if (table.listsAllMembers()) {
                    return Optional.empty();
                }
                throw conflict(row, reduced);
            }
            if (equations.complete()) {
                solution = equations.solution();
            }
        }
        if (!equations.complete()) {
            throw incomplete();
        }
        return Optional.of(shifted(solution));
    }

    private static boolean agrees(double difference) {
        return Math.abs(difference) <= RequirementTable.ROUNDING;
    }

    private double[] shifted(double[] solution) {
        double[] lengths = new double[diagram.arcCount()];
        Arrays.setAll(lengths, arc -> diagram.coordinate(arc) < 0 ? 0 : solution[diagram.coordinate(arc)]);
        double[] distance = new double[diagram.sink() + 1];
        int[] arcInto = new int[distance.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[diagram.source()] = 0;
        for (int arc = 0; arc < lengths.length; arc++) {
            MemberDiagram.Arc step = diagram.arc(arc);
            if (distance[step.tail()] + lengths[arc] < distance[step.head()]) {
                distance[step.head()] = distance[step.tail()] + lengths[arc];
                arcInto[step.head()] = arc;
            }
        }
        if (distance[diagram.sink()] < -RequirementTable.ROUNDING) {
            throw aboveOne(diagram.pathThrough(arcInto[diagram.sink()], arcInto), 1 - distance[diagram.sink()]);
        }
        distance[diagram.sink()] = 0;
        Arrays.setAll(lengths, arc -> {
            double discount = lengths[arc]
                    + distance[diagram.arc(arc).tail()]
                    - distance[diagram.arc(arc).head()];
            return Math.max(0, rounded(discount));
        });
        return lengths;
    }

    private static double rounded(double value) {
        return Math.rint(value * PLACES) / PLACES;
    }

    private InvalidProblemException conflict(Row row, Elimination.Row reduced) {
        return new InvalidProblemException(
                ("The requirements break the conservation law: requirement %d gives %s the value"
                                + " %s, but %s imply %s. Members that swap their endings at a shared node must keep their sum."
                                + " Change or remove one of these, or give every member a requirement.")
                        .formatted(
                                row.number(),
                                table.describe(row.path()),
                                RequirementTable.text(row.value()),
                                rowsBehind(reduced),
                                RequirementTable.text(rounded(row.value() + reduced.value()))));
    }

    private InvalidProblemException aboveOne(int[] path, double implied) {
        return new InvalidProblemException(
                ("By the conservation law, %s imply a requirement of %s for %s, and no plan can"
                                + " reach more than 1. Change one of these, or give every member a requirement.")
                        .formatted(
                                rowsBehind(equations.add(-1, diagram.coordinates(path), 0)),
                                RequirementTable.text(implied),
                                table.describe(path)));
    }

    private String rowsBehind(Elimination.Row reduced) {
        List<Row> rows = Arrays.stream(equations.equationsBehind(reduced))
                .mapToObj(table.rows()::get)
                .toList();
        String named = rows.stream()
                .limit(NAMED)
                .map(row -> "requirement %d %s".formatted(row.number(), table.describe(row.path())))
                .collect(Collectors.joining(", "));
        return rows.size() > NAMED ? "%s and %d more".formatted(named, rows.size() - NAMED) : named;
    }

    private InvalidProblemException incomplete() {
        int missing = diagram.dimension() - equations.rank();
        List<String> named = new ArrayList<>();
        for (int[] path : diagram.basis()) {
            if (named.size() < NAMED
                    && !equations.add(-1, diagram.coordinates(path), 0).dependent()) {
                named.add(table.describe(path));
            }
        }
        return new InvalidProblemException("The requirements do not determine every member's. Add %s %s."
                .formatted(
                        missing == 1 ? "one for" : missing + " more, " + (missing > NAMED ? "starting with" : "for"),
                        String.join(", ", named)));
    }
}
