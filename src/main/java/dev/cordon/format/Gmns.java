package dev.cordon.format;

import java.util.List;

/** What sets the General Modeling Network Specification apart from any pair of link and node tables. */
final class Gmns {

    private Gmns() {}

    /** Shapefiles cut names to ten characters, which leaves {@code from_node_}. */
    static boolean describes(Layout links) {
        List<String> names = links.headings().stream().map(Headings::normal).toList();
        return names.contains("linkid")
                && names.contains("tonodeid")
                && (names.contains("fromnodeid") || names.contains("fromnode"));
    }

    /** GMNS gives capacity per lane, and a scenario cannot multiply two columns, so the product is added as a third. */
    static void addTotalCapacity(Layout links, Reading reading) {
        List<String> names = links.names();
        int capacity = Headings.find(names, List.of("capacity"));
        int lanes = Headings.find(names, List.of("lanes"));
        if (capacity < 0 || lanes < 0 || names.contains(Column.ALL_LANES)) {
            return;
        }
        NetworkBuilder network = reading.network;
        Cells perLane = network.linkColumn(names.get(capacity));
        Cells laneCounts = network.linkColumn(names.get(lanes));
        Cells total = network.linkColumn(Column.ALL_LANES);
        for (int link = 0; link < network.linkCount(); link++) {
            double count = laneCounts.number(link);
            // An empty total would mean "no limit", so a link of unknown width counts as one lane.
            total.setNumber(link, perLane.number(link) * (Double.isNaN(count) ? 1 : count));
        }
        reading.warnings.add("GMNS gives capacity per lane. The added column \"%s\" holds capacity times lanes."
                .formatted(Column.ALL_LANES));
    }
}
