package dev.cordon.trip;

import dev.cordon.core.trips.Trips;
import dev.cordon.download.CsvFile;
import dev.cordon.download.Download;
import dev.cordon.download.DownloadTable;
import dev.cordon.format.NetworkData;
import dev.cordon.format.TripData;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Ranking;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.Wording;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A trip table's pairs for a reader: named after the nodes of one version, and with the most travelled first. */
public final class TripPairs {
    /**
     * A pair as a page shows it.
     *
     * @param fare empty where the scenario's applies
     * @param light its ends as the map's elements
     */
    public record Line(String from, String to, double count, double share, String fare, String light) {}

    private final TripData table;
    private final ElementNames names;
    private final int[] nodes;

    TripPairs(TripData table, NetworkData network) {
        this.table = table;
        this.names = new ElementNames(network);
        this.nodes = table.places().stream().mapToInt(network::nodeIndex).toArray();
    }

    /** A slice of the pairs of which an end has this text in its name. */
    Items<Line> find(String text, Slice slice) {
        Trips pairs = table.pairs();
        String wanted = text.toLowerCase(Locale.ROOT);
        boolean[] found = new boolean[nodes.length];
        for (int place = 0; place < nodes.length; place++) {
            found[place] = wanted.isEmpty() || (nodes[place] >= 0 && names.matches(nodes[place], wanted));
        }
        double total = pairs.total();
        return Ranking.largest(
                        pairs.pairCount(),
                        pair -> found[pairs.from()[pair]] || found[pairs.to()[pair]],
                        pair -> pairs.count()[pair],
                        slice)
                .map(pair -> new Line(
                        name(pairs.from()[pair]),
                        name(pairs.to()[pair]),
                        pairs.count()[pair],
                        pairs.count()[pair] / total,
                        Wording.twoDecimals(pairs.fare()[pair]),
                        IntStream.of(nodes[pairs.from()[pair]], nodes[pairs.to()[pair]])
                                .filter(node -> node >= 0)
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining(" "))));
    }

    private String name(int place) {
        return nodes[place] < 0 ? table.places().get(place) + " (no longer in the network)" : names.title(nodes[place]);
    }

    /** Every pair by node id, as a file that imports as the same table. */
    static Download csv(TripData table) {
        List<String> columns = List.of("from", "to", "count", "fare", "hour");
        int width = columns.size() - (table.hours().length == 0 ? 1 : 0);
        Trips rows = table.rows();
        return CsvFile.of(
                List.of(new DownloadTable(
                        "Trips",
                        columns.subList(0, width),
                        () -> IntStream.range(0, rows.pairCount())
                                .mapToObj(row -> List.<Object>of(
                                                table.places().get(rows.from()[row]),
                                                table.places().get(rows.to()[row]),
                                                rows.count()[row],
                                                rows.fare()[row],
                                                width < columns.size() || table.hours()[row] == TripData.NO_HOUR
                                                        ? ""
                                                        : table.hours()[row])
                                        .subList(0, width)))),
                null);
    }
}
