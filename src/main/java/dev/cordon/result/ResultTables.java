package dev.cordon.result;

import dev.cordon.core.plan.InspectionSet;
import dev.cordon.network.ElementNames;
import dev.cordon.platform.Items;
import dev.cordon.platform.TableState;
import dev.cordon.result.OpenResult.ElementRow;
import dev.cordon.result.OpenResult.RouteRow;
import dev.cordon.scenario.QuestionType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The tables of a result's page, each at the filter, order and page that the URL asks for. */
public record ResultTables(
        TableState elementState,
        Items<ElementRow> elements,
        TableState setState,
        Items<InspectionSet> sets,
        TableState routeState,
        Items<RouteRow> routes) {
    private static final int ROWS = 10;
    private static final String DEFAULT_ORDER = "-marginal";

    public static ResultTables of(OpenResult result, UriInfo uri) {
        TableState elements = new TableState(uri, "elements-", DEFAULT_ORDER, ROWS);
        TableState sets = new TableState(uri, "sets-", "", ROWS);
        TableState routes = new TableState(uri, "routes-", "", ROWS);
        boolean listable = result.hasPlan() && result.plan().listable();
        return new ResultTables(
                elements,
                Items.of(elements(result, elements), elements.slice()),
                sets,
                listable ? result.sets(sets.slice()) : new Items<>(0, List.of()),
                routes,
                result.routes(routes.slice()));
    }

    private static List<ElementRow> elements(OpenResult result, TableState state) {
        // Outside the game the flow is only a proof, so an element that merely carries it is of no interest.
        List<ElementRow> rows = result.definition().question() == QuestionType.EQUILIBRIUM
                ? result.elements()
                : result.inspected().toList();
        ElementNames names = result.names();
        if (!state.filter().isEmpty()) {
            String filter = state.filter().toLowerCase(Locale.ROOT);
            rows = rows.stream()
                    .filter(row -> names.matches(row.element(), filter))
                    .toList();
        }
        if (state.descending() && state.sortKey().equals("marginal")) {
            return rows;
        }
        Comparator<ElementRow> order = switch (state.sortKey()) {
            case "place" -> Comparator.comparing(row -> names.place(row.element()));
            case "flow" -> Comparator.comparingDouble(ElementRow::flow);
            case "price" -> Comparator.comparingDouble(ElementRow::capacityPrice);
            default -> Comparator.comparingDouble(ElementRow::marginal);
        };
        return rows.stream()
                .sorted(state.descending() ? order.reversed() : order)
                .toList();
    }
}
