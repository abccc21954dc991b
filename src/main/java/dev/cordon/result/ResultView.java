package dev.cordon.result;

import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.RouteCheck;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.question.Answered;
import dev.cordon.planning.question.Facts;
import dev.cordon.planning.question.Finding;
import dev.cordon.planning.question.KeyFigure;
import dev.cordon.planning.question.Listing;
import dev.cordon.planning.question.Tab;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.TableState;
import jakarta.ws.rs.core.UriInfo;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the page of a result shows to any reader, signed in or not. All of its state is in the URL: the tab, the
 * tables' parameters, {@code point} for the interval chart and {@code route} for the route to check.
 */
public record ResultView(
        OpenResult result,
        List<Tab> tabs,
        Tab tab,
        Finding finding,
        List<KeyFigure> figures,
        List<Facts.Fact> facts,
        ResultTables tables,
        @Nullable ListingPage listing,
        @Nullable IntervalChart intervals,
        Form routeForm,
        @Nullable RouteCheck route) {

    /** The rows of a question's own listing that the URL asks for. */
    public record ListingPage(Listing of, TableState state, Items<Listing.Row> rows) {
        static ListingPage at(Listing listing, UriInfo uri) {
            TableState state = new TableState(uri, listing.plural() + "-", "", ResultTables.ROWS);
            return new ListingPage(listing, state, listing.rows().find(state.filter(), state.slice()));
        }

        /** Whether there is nothing to show, with or without a search. */
        public boolean none() {
            return rows.total() == 0 && state.filter().isEmpty();
        }
    }

    public static ResultView of(OpenResult result, UriInfo uri) {
        List<Tab> tabs = result.answered().presenter().tabs(result.answered());
        Tab tab = chosen(tabs, uri);
        Listing listing = tab.listing();
        Form routeForm = new Form().with("route", parameter(uri, "route"));
        RouteCheck route = null;
        try {
            String typed = routeForm.value("route");
            route = typed.isBlank() ? null : RouteCheck.of(result, stops(typed));
        } catch (Refusal refusal) {
            routeForm.refused(Refusal.invalid("route", refusal.detail()));
        }
        return new ResultView(
                result,
                tabs,
                tab,
                result.answered().finding(),
                result.answered().keyFigures(),
                result.facts(),
                ResultTables.of(result, tab, uri),
                listing == null ? null : ListingPage.at(listing, uri),
                tab.is(Tab.PROOF) ? IntervalChart.of(result, parameter(uri, "point")) : null,
                routeForm,
                route);
    }

    /** An address without {@code tab} leads to the tab whose table or form its other parameters belong to. */
    private static Tab chosen(List<Tab> tabs, UriInfo uri) {
        Set<String> given = uri.getQueryParameters().keySet();
        return Stream.concat(
                        tabs.stream().filter(tab -> tab.key().equals(parameter(uri, "tab"))),
                        tabs.stream().filter(tab -> given.stream().anyMatch(tab::owns)))
                .findFirst()
                .orElse(tabs.get(0));
    }

    private static String parameter(UriInfo uri, String name) {
        return Objects.toString(uri.getQueryParameters().getFirst(name), "");
    }

    /** Commas separate the stops unless arrows do, so that a name with a comma in it can be given. */
    private static List<String> stops(String typed) {
        return Pattern.compile(typed.matches("(?s).*[>→].*") ? "->|[>→]" : "[,;]")
                .splitAsStream(typed)
                .map(String::strip)
                .filter(stop -> !stop.isEmpty())
                .toList();
    }

    /** The crews that the plan needs, and the two figures that say best what it achieves. */
    public List<KeyFigure> headline() {
        Predicate<KeyFigure> crews = figure -> figure.label().equals(Answered.CREWS_NEEDED);
        return Stream.concat(
                        figures.stream().filter(crews),
                        figures.stream().filter(crews.negate()).limit(2))
                .toList();
    }

    /** The inputs that Cordon suggested and nobody confirmed. */
    public List<Facts.Fact> assumptions() {
        return facts.stream().filter(fact -> !fact.assumedAt().isEmpty()).toList();
    }

    /** The page's own path and parameters. */
    public TableState url() {
        return tables.elementState();
    }

    public String routeHelp() {
        FamilyType family = result.definition().family().type();
        if (family.followsLinks()) {
            return "Stops in order, between commas: names or ids. Gaps are filled with the cheapest way; write link:ID"
                    + " to pick one of several links.";
        }
        return family.madeOfNodes() ? "Its nodes' names or ids, between commas." : "Its links' ids, between commas.";
    }

    /** The critical elements that this plan leaves alone. */
    public int[] criticalElsewhere() {
        return result.elements().stream()
                .dropWhile(row -> row.marginal() > 0)
                .takeWhile(ProvedAnswer.ElementRow::critical)
                .mapToInt(ProvedAnswer.ElementRow::element)
                .toArray();
    }

    /** Elements as the map's {@code data-light} attribute takes them. */
    public String light(int[] elements) {
        return numbers(elements);
    }

    /** Only the first 5,000, so that a page does not grow with the length of a route. */
    static String numbers(int[] elements) {
        return Arrays.stream(elements).limit(5000).mapToObj(String::valueOf).collect(Collectors.joining(" "));
    }
}
