package dev.cordon.planning.question;

import static dev.cordon.download.ColumnGuide.column;

import dev.cordon.core.trips.Fares;
import dev.cordon.core.trips.PairResults;
import dev.cordon.core.trips.Trips;
import dev.cordon.download.ColumnGuide;
import dev.cordon.download.DownloadTable;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.question.Listing.Cell;
import dev.cordon.planning.question.Listing.Column;
import dev.cordon.planning.question.Listing.Row;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Ranking;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.Wording;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What paying and evading cost each pair of travellers, as a result's page and its reports list it. */
public final class FarePairs {
    static final List<ColumnGuide.Meaning> COLUMNS = List.of(
            column("from", "Origin", "The node at which the pair's trips start, by its id."),
            column("fromPlace", "From", "The same node, by name."),
            column("to", "Destination", "The node at which they end, by its id."),
            column("toPlace", "To", "The same node, by name."),
            column("count", "Travellers", "How many make this trip."),
            column(
                    "honest",
                    "Cost of paying",
                    "For one traveller: the fare, the tolls, and any detour that saves tolls."),
            column(
                    "evading",
                    "Cost of evading",
                    "For one traveller, at least: the expected fine and the detour on the best route."),
            column("pays", "Pays", "Whether paying is proved to cost no more than evading."));

    private FarePairs() {}

    /** Worked out on first use. A 409 for the result of another question. */
    public static PairResults of(Answered result) {
        if (result.definition().question() != QuestionType.COMPLIANCE) {
            throw Refusal.conflict(
                    "This result has no pairs, because its question is not compliance. See its routes instead.");
        }
        return result.kept(PairResults.class, () -> Fares.pairs(result.problem(), result.answer()));
    }

    static DownloadTable table(Answered result) {
        PairResults pairs = of(result);
        Trips trips = pairs.trips();
        String[] places = IntStream.range(0, result.network().nodeCount())
                .mapToObj(result.names()::place)
                .toArray(String[]::new);
        return new DownloadTable(
                "Pairs",
                List.of("from", "fromPlace", "to", "toPlace", "count", "honest", "evading", "pays"),
                () -> pairs.routed()
                        .mapToObj(pair -> List.of(
                                result.network().nodeId(trips.from()[pair]),
                                places[trips.from()[pair]],
                                result.network().nodeId(trips.to()[pair]),
                                places[trips.to()[pair]],
                                trips.count()[pair],
                                pairs.honest(pair),
                                pairs.evading(pair),
                                pairs.pays(pair))));
    }

    /** The pairs that still gain by evading, those that gain most first. */
    static Listing evading(Answered result) {
        return new Listing(
                "evading",
                "pair",
                new Listing.Words(
                        "Who still gains by evading",
                        "For these pairs, paying is not proved to be the cheaper choice. Those that save most come first. Pick one to see its route on the map.",
                        "Nobody. For every pair, paying costs no more than the fines and detours of evading.",
                        "Search by origin or destination",
                        "Paying is what one traveller owes. Evading is the least that one can expect in fines and detours."),
                List.of(
                        new Column("Trip", false),
                        new Column("Travellers", true),
                        new Column("Paying", true),
                        new Column("Evading", true),
                        new Column("Caught", true),
                        new Column("Saved in all", true)),
                (filter, slice) -> evading(result, filter.toLowerCase(Locale.ROOT), slice));
    }

    private static Items<Row> evading(Answered result, String filter, Slice slice) {
        PairResults pairs = of(result);
        ElementNames names = result.names();
        Trips trips = pairs.trips();
        BitSet found = new BitSet();
        for (int node = 0; node < result.network().nodeCount(); node++) {
            found.set(node, filter.isEmpty() || names.matches(node, filter));
        }
        Items<Integer> page = Ranking.largest(
                trips.pairCount(),
                pair -> pairs.saved(pair) > 0 && (found.get(trips.from()[pair]) || found.get(trips.to()[pair])),
                pairs::saved,
                slice);
        return page.map(pair -> {
            int[] route = pairs.evaderRoute(pair);
            return new Row(
                    List.of(
                            new Cell(
                                    names.title(trips.from()[pair]) + " → " + names.title(trips.to()[pair]),
                                    route.length > 3 ? names.member(route, 7) : ""),
                            new Cell(Wording.rounded(trips.count()[pair])),
                            new Cell(Wording.twoDecimals(pairs.honest(pair))),
                            new Cell(Wording.twoDecimals(pairs.evading(pair))),
                            new Cell(Wording.percent(result.caught(route))),
                            new Cell(Wording.twoDecimals(pairs.saved(pair)))),
                    route);
        });
    }
}
