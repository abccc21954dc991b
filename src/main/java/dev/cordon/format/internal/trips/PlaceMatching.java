package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.grouped;
import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.TripOption;
import dev.cordon.format.TripPreview;
import dev.cordon.format.internal.trips.NodeFinder.Naming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gives each place of a trip table its nodes, and reports those that have none.
 *
 * <p>The user's choice comes first, and then the table of codes. The rest go by whichever of id, label and zone places
 * the most travellers. Ids and labels may be mixed. Zones mix with neither, since zone 7 is seldom node 7.
 */
final class PlaceMatching {
    private static final int LISTED = 50;
    private static final int IN_A_SENTENCE = 10;
    private static final int[] NONE = {};

    private final ListedPairs pairs;
    private final TripReading reading;
    private final NodeFinder finder;
    private final int[][] nodes;

    /** Those who start or end at each place. */
    private final double[] travellers;

    private final int[] firstPair;
    private final double total;

    private PlaceMatching(ListedPairs pairs, TripReading reading) {
        this.pairs = pairs;
        this.reading = reading;
        this.finder = reading.nodes;
        this.nodes = new int[pairs.names.size()][];
        this.travellers = new double[nodes.length];
        this.firstPair = new int[nodes.length];
        this.total = pairs.total();
        for (int pair = pairs.size - 1; pair >= 0; pair--) {
            travellers[pairs.from[pair]] += pairs.count[pair];
            travellers[pairs.to[pair]] += pairs.to[pair] == pairs.from[pair] ? 0 : pairs.count[pair];
            firstPair[pairs.from[pair]] = pair;
            firstPair[pairs.to[pair]] = pair;
        }
    }

    /** The nodes of each place: none, one, or several that share its travellers. */
    static int[][] match(ListedPairs pairs, Map<String, int[]> codes, TripReading reading) {
        PlaceMatching matching = new PlaceMatching(pairs, reading);
        matching.match(codes);
        matching.reportShared();
        matching.reportUnmatched();
        return matching.nodes;
    }

    private String name(int place) {
        return pairs.names.get(place);
    }

    private IntStream usedPlaces() {
        return IntStream.range(0, nodes.length).filter(place -> travellers[place] > 0);
    }

    private void match(Map<String, int[]> codes) {
        int[] open = usedPlaces()
                .filter(place -> !codes.containsKey(name(place)) && !reading.chosenPlaces.containsKey(name(place)))
                .toArray();
        Arrays.setAll(nodes, place -> codes.getOrDefault(name(place), NONE));
        if (open.length > 0) {
            Naming key = key(open);
            Naming other = key == Naming.ID ? Naming.LABEL : Naming.ID;
            boolean mixes = key != Naming.ZONE && reading.given(TripOption.MATCH) == null;
            for (int place : open) {
                nodes[place] = finder.find(name(place), key);
                if (nodes[place].length == 0 && mixes) {
                    nodes[place] = finder.find(name(place), other);
                }
                if (nodes[place].length > 0 && !codes.isEmpty()) {
                    reading.warnings.add(
                            "The table of codes lacks these places, so they were matched by their own names",
                            quote(name(place)));
                }
            }
        }
        reading.chosenPlaces.forEach((name, node) -> {
            int place = pairs.names.indexOf(name);
            if (place >= 0) {
                nodes[place] = finder.byIdOrLabel(node);
            }
            if (place >= 0 && nodes[place].length == 0) {
                reading.warnings.add("These nodes were chosen, but no single node has that id or label", quote(node));
            }
        });
    }

    private Naming key(int[] open) {
        Naming best = pairs.zones && finder.hasZones() && placed(open, Naming.ZONE) > 0 ? Naming.ZONE : Naming.ID;
        if (best == Naming.ID) {
            for (Naming key : List.of(Naming.LABEL, Naming.ZONE)) {
                best = placed(open, key) > placed(open, best) ? key : best;
            }
        }
        Naming taken =
                Naming.valueOf(reading.setting(TripOption.MATCH, best.word()).toUpperCase(Locale.ROOT));
        if (taken == Naming.ZONE && !finder.hasZones()) {
            throw new FormatException(
                    "the network's nodes have no column \"zone\" or \"zone_id\". Add one, or match by id or label.");
        } else if (reading.given(TripOption.MATCH) == null && !(taken == Naming.ZONE && pairs.zones)) {
            reportRivals(open, taken);
        }
        return taken;
    }

    private double placed(int[] places, Naming key) {
        return IntStream.of(places)
                .filter(place -> finder.find(name(place), key).length > 0)
                .mapToDouble(place -> travellers[place])
                .sum();
    }

    /** Says so where another key fits as well, and leads to other nodes. Zones are never taken in silence. */
    private void reportRivals(int[] open, Naming taken) {
        for (Naming rival : Naming.values()) {
            boolean differs = rival != taken
                    && placed(open, rival) >= placed(open, taken)
                    && IntStream.of(open).anyMatch(place -> {
                        int[] others = finder.find(name(place), rival);
                        int[] own = finder.find(name(place), taken);
                        return others.length > 0
                                && own.length > 0
                                && IntStream.of(others).noneMatch(node -> node == own[0]);
                    });
            if (differs) {
                reading.warnings.add(
                        "%s: places were matched by %s, but they fit the nodes' %ss as well. If those are meant, say so (match=%s)."
                                .formatted(pairs.file, taken.word(), rival.word(), rival.word()));
            }
        }
        if (taken == Naming.ZONE) {
            reading.warnings.add(pairs.file
                    + ": places were matched by zone, since that fits more of them than the nodes' ids or labels do.");
        }
    }

    private void reportShared() {
        usedPlaces()
                .filter(place -> nodes[place].length > 1)
                .forEach(place -> reading.warnings.add(
                        "These places have several nodes, over which their travellers were spread evenly",
                        "%s (%s nodes)".formatted(quote(name(place)), grouped(nodes[place].length))));
    }

    private void reportUnmatched() {
        List<Integer> open = usedPlaces()
                .filter(place -> nodes[place].length == 0 || reading.chosenPlaces.containsKey(name(place)))
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -travellers[place]))
                .toList();
        List<String> examples = new ArrayList<>();
        int listed = 0;
        for (int place : open) {
            boolean chosen = reading.chosenPlaces.containsKey(name(place));
            if (chosen || listed++ < LISTED) {
                int[] suggestions = finder.suggest(name(place));
                reading.unmatched.add(new TripPreview.Unmatched(
                        name(place),
                        travellers[place],
                        travellers[place] / total,
                        nodes[place].length == 0 ? "" : reading.network.nodeId(nodes[place][0]),
                        IntStream.of(suggestions)
                                .mapToObj(reading.network::nodeId)
                                .toList()));
                if (nodes[place].length == 0 && examples.size() < IN_A_SENTENCE) {
                    examples.add(describe(place, suggestions));
                }
            }
        }
        if (!examples.isEmpty()) {
            reportLoss(
                    examples,
                    open.stream().filter(place -> nodes[place].length == 0).count());
        }
    }

    private String describe(int place, int[] suggestions) {
        String hint = suggestions.length == 0 ? "" : ", perhaps " + finder.title(suggestions[0]);
        return "%s in %s, with %s%s"
                .formatted(
                        quote(name(place)),
                        pairs.row(firstPair[place]),
                        Travellers.withShare(travellers[place], total),
                        finder.knows(name(place)) && finder.byIdOrLabel(name(place)).length == 0
                                ? ", the name of several nodes"
                                : hint);
    }

    private void reportLoss(List<String> examples, long count) {
        double lost = IntStream.range(0, pairs.size)
                .filter(pair -> nodes[pairs.from[pair]].length == 0 || nodes[pairs.to[pair]].length == 0)
                .mapToDouble(pair -> pairs.count[pair])
                .sum();
        String places = count == 1 ? "1 place matches" : grouped(count) + " places match";
        if (2 * lost > total && reading.setting(TripOption.UNMATCHED, "refuse").equals("refuse")) {
            throw new FormatException(("%s no node of this network, which would leave out %s: %s. Is the table for"
                            + " another network? If not, add a table of codes with the nodes' ids, match the places one"
                            + " by one, or leave them out (unmatched=skip).")
                    .formatted(places, Travellers.withShare(lost, total), some(examples, 2, count)));
        }
        reading.warnings.add(("%s: %s no node, which leaves out %s: %s. To count them, correct the names or add a"
                        + " table of codes.")
                .formatted(
                        pairs.file, places, Travellers.withShare(lost, total), some(examples, IN_A_SENTENCE, count)));
    }

    private static String some(List<String> examples, int most, long count) {
        return String.join("; ", examples.subList(0, Math.min(most, examples.size())))
                + (count > most ? "; and " + grouped(count - most) + " more" : "");
    }
}
