package dev.cordon.scenario.editor;

import static dev.cordon.core.problem.Quantity.CAPACITY;
import static dev.cordon.core.problem.Quantity.COST;
import static dev.cordon.core.problem.Quantity.DETECTION;
import static dev.cordon.core.problem.Quantity.INSPECTION_COST;
import static dev.cordon.core.problem.Quantity.TOLL;
import static dev.cordon.core.problem.Quantity.WORTH;

import dev.cordon.core.problem.Quantity;
import dev.cordon.planning.definition.Parameter;
import java.util.List;

/**
 * A part of the editor that is folded away under a line which says what it holds.
 *
 * @param unset what that line says while nothing in it is given
 * @param manual the page of the manual that explains it
 */
record Fold(
        String id, String title, String unset, String manual, List<Parameter> parameters, List<Quantity> quantities) {
    private static final Fold POSTS = new Fold(
            "posts",
            "Where a crew can stand",
            "Nowhere yet",
            "/help/scenarios#where-a-crew-can-stand",
            List.of(),
            List.of(INSPECTION_COST));
    private static final Fold CATCH = new Fold(
            "detection",
            "How much a crew catches",
            "Everyone who passes in its shift",
            "/help/scenarios#how-much-a-crew-catches",
            List.of(),
            List.of(DETECTION));
    private static final Fold STAKES = new Fold(
            "stakes",
            "What is at stake",
            "No money: only the chance of catching counts",
            "/help/scenarios#money",
            List.of(Parameter.GAIN, Parameter.PENALTY),
            List.of(WORTH, COST));
    private static final Fold FARES = new Fold(
            "stakes",
            "Fare and fine",
            "Not given yet",
            "/help/fares",
            List.of(Parameter.FARE, Parameter.FINE),
            List.of(TOLL, COST));
    private static final Fold LEAST = new Fold(
            "least",
            "Least rate",
            "None: some places may go unchecked",
            "/help/fares",
            List.of(Parameter.LEAST_RATE),
            List.of());

    static List<Fold> of(Purpose purpose) {
        return switch (purpose) {
            case GUARD -> List.of(POSTS, CATCH, STAKES, exceptions(List.of(CAPACITY)));
            case FARES -> List.of(FARES, CATCH, POSTS, LEAST, exceptions(List.of(CAPACITY)));
            case PAPER -> List.of(exceptions(List.of()));
        };
    }

    private static Fold exceptions(List<Quantity> quantities) {
        return new Fold(
                "changes",
                "Closed places and other exceptions",
                "None",
                "/help/scenarios#exceptions",
                List.of(),
                quantities);
    }
}
