package dev.cordon.result;

import dev.cordon.core.plan.InspectionSet;
import dev.cordon.planning.ProvedAnswer.ElementRow;
import dev.cordon.planning.ProvedAnswer.RouteRow;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.question.Tab;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.TableState;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of a result's page, each at the filter, order and page that the URL asks for. Those of other tabs are empty. */
public record ResultTables(
        TableState elementState,
        Items<ElementRow> elements,
        TableState setState,
        Items<InspectionSet> sets,
        boolean setsSortable,
        TableState routeState,
        Items<RouteRow> routes) {
    static final int ROWS = 10;
    private static final String DEFAULT_ORDER = "-marginal";

    /** A plan with more elements than this in all its sets is paged in its own order, with no pass over all of them. */
    private static final int MOST_SORTED = 300_000;

    public static ResultTables of(OpenResult result, Tab tab, UriInfo uri) {
        TableState elements = new TableState(uri, "elements-", DEFAULT_ORDER, ROWS);
        TableState sets = new TableState(uri, "sets-", "-chance", ROWS);
        TableState routes = new TableState(uri, "routes-", "", ROWS);
        boolean listable = tab.is(Tab.SETS) && result.plan().listable();
        boolean sortable = listable
                && result.plan().setCount()
                        <= MOST_SORTED / (1 + result.checkpoints().largest());
        return new ResultTables(
                elements,
                Items.of(tab.is(Tab.PLACES) ? elements(result, elements) : List.of(), elements.slice()),
                sets,
                sortable ? sortedSets(result, sets) : listable ? result.sets(sets.slice()) : new Items<>(0, List.of()),
                sortable,
                routes,
                tab.is(Tab.ADVERSARY) ? routes(result, routes) : new Items<>(0, List.of()));
    }

    private static Items<InspectionSet> sortedSets(OpenResult result, TableState state) {
        List<InspectionSet> sets = new ArrayList<>();
        result.plan().sets(0).forEachRemaining(sets::add);
        Predicate<int[]> wanted = holdingAMatch(result, state);
        Comparator<InspectionSet> order = state.sortKey().equals("size")
                ? Comparator.comparingInt(set -> set.elements().length)
                : Comparator.comparingDouble(InspectionSet::probability);
        sets.removeIf(set -> !wanted.test(set.elements()));
        sets.sort(state.descending() ? order.reversed() : order);
        return Items.of(sets, state.slice());
    }

    private static Items<RouteRow> routes(OpenResult result, TableState state) {
        if (state.filter().isEmpty()) {
            return result.routes(state.slice());
        }
        Predicate<int[]> wanted = holdingAMatch(result, state);
        Supplier<Stream<RouteRow>> matching = () -> result.routesFrom(0).filter(route -> wanted.test(route.elements()));
        return new Items<>(
                matching.get().count(),
                matching.get()
                        .skip(state.slice().offset())
                        .limit(state.slice().limit())
                        .toList());
    }

    /** Accepts the sets or routes that hold a place which the table's filter finds. */
    private static Predicate<int[]> holdingAMatch(OpenResult result, TableState state) {
        if (state.filter().isEmpty()) {
            return elements -> true;
        }
        String filter = state.filter().toLowerCase(Locale.ROOT);
        BitSet found = new BitSet();
        result.elements().stream()
                .mapToInt(ElementRow::element)
                .filter(element -> result.names().matches(element, filter))
                .forEach(found::set);
        return elements -> IntStream.of(elements).anyMatch(found::get);
    }

    private static List<ElementRow> elements(OpenResult result, TableState state) {
        String key = List.of("place", "flow", "price").contains(state.sortKey()) ? state.sortKey() : "marginal";
        List<ElementRow> rows = result.ordering(
                (state.descending() ? "-" : "") + key, () -> sortedElements(result, key, state.descending()));
        if (state.filter().isEmpty()) {
            return rows;
        }
        ElementNames names = result.names();
        String filter = state.filter().toLowerCase(Locale.ROOT);
        return rows.stream().filter(row -> names.matches(row.element(), filter)).toList();
    }

    private static List<ElementRow> sortedElements(OpenResult result, String key, boolean descending) {
        // Outside the game the flow is only a proof, so an element that merely carries it is of no interest.
        List<ElementRow> rows =
                result.game() ? result.elements() : result.inspected().toList();
        return switch (key) {
            case "place" -> sorted(rows, row -> result.names().place(row.element()), descending);
            case "flow" -> sorted(rows, ElementRow::flow, descending);
            case "price" -> sorted(rows, ElementRow::capacityPrice, descending);
            default -> descending ? rows : sorted(rows, ElementRow::marginal, false);
        };
    }

    /** Works out each row's key once, not at each comparison. */
    private static <K extends Comparable<K>> List<ElementRow> sorted(
            List<ElementRow> rows, Function<ElementRow, K> key, boolean descending) {
        Comparator<K> order = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
        return rows.stream()
                .map(row -> Map.entry(key.apply(row), row))
                .sorted(Map.Entry.comparingByKey(order))
                .map(Map.Entry::getValue)
                .toList();
    }
}
