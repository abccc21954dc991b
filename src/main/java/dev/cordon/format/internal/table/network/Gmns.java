package dev.cordon.format.internal.table.network;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.internal.Reading;
import dev.cordon.format.internal.store.Cells;
import dev.cordon.format.internal.store.NetworkDraft;
import dev.cordon.format.internal.table.Headings;
import dev.cordon.format.internal.table.TableLayout;
import java.util.List;

/** What sets the General Modeling Network Specification apart from any pair of link and node tables. */
public final class Gmns {

    private Gmns() {}

    /** Shapefiles cut names to ten characters, which leaves {@code from_node_}. */
    static boolean describes(TableLayout links) {
        List<String> names = links.headings().stream().map(Headings::normal).toList();
        return names.contains("linkid")
                && names.contains("tonodeid")
                && (names.contains("fromnodeid") || names.contains("fromnode"));
    }

    /** GMNS gives capacity per lane, and a scenario cannot multiply two columns, so the product is added as a third. */
    static void addTotalCapacity(TableLayout links, Reading reading) {
        List<String> names = links.names();
        int capacity = Headings.find(names, List.of("capacity"));
        int lanes = Headings.find(names, List.of("lanes"));
        if (capacity < 0 || lanes < 0 || names.contains(Cells.ALL_LANES)) {
            return;
        }
        NetworkDraft network = reading.network;
        Cells perLane = network.linkColumn(names.get(capacity));
        Cells laneCounts = network.linkColumn(names.get(lanes));
        Cells total = network.linkColumn(Cells.ALL_LANES);
        for (int link = 0; link < network.linkCount(); link++) {
            double count = laneCounts.number(link);
            double each = perLane.number(link);
            // An empty total would mean "no limit", so a link of unknown width counts as one lane.
            total.set(
                    link,
                    count == 0 && each > 0 ? 0 : each * (Double.isNaN(count) ? 1 : count),
                    Double.isNaN(each) ? perLane.text(link) : "");
            if (each > 0 && !(count > 0)) {
                reading.warnings.add(
                        links.table().name()
                                + (count == 0
                                        ? ": these links have 0 lanes, so their total capacity is 0, which closes them"
                                        : ": these links have no number of lanes, so they count as one lane"),
                        quote(network.nodeName(network.from(link)) + " → " + network.nodeName(network.to(link))));
            }
        }
        reading.warnings.add("GMNS gives capacity per lane. The added column \"%s\" holds capacity times lanes."
                .formatted(Cells.ALL_LANES));
    }
}
