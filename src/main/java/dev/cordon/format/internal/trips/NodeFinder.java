package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.core.Cancellation;
import dev.cordon.format.Column;
import dev.cordon.format.NetworkData;
import dev.cordon.format.internal.table.Headings;
import dev.cordon.format.internal.text.NameLikeness;
import dev.cordon.format.internal.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a network's nodes by what a trip table calls them, and suggests nodes for a name that fits none. */
final class NodeFinder {
    private static final List<String> ZONE_COLUMNS = List.of("zoneid", "zone", "taz", "tazid");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*([0-9]+?)(\\.0+)?");
    private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}+(?<=[\\u0300-\\u036f])");
    private static final int[] NONE = {};
    private static final int SUGGESTIONS = 3;

    /** What a table may call nodes by. */
    enum Naming {
        ID,
        LABEL,
        ZONE;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final NetworkData network;
    private final @Nullable Column zones;
    private final Map<Naming, Map<String, List<Integer>>> indexes = new EnumMap<>(Naming.class);

    NodeFinder(NetworkData network) {
        this.network = network;
        int column =
                Headings.find(network.nodeColumns().stream().map(Column::name).toList(), ZONE_COLUMNS);
        this.zones = column < 0 ? null : network.nodeColumns().get(column);
    }

    /** A name without what two writers of it may differ in: case, accents, punctuation, and zeros around a number. */
    private static String loose(String name) {
        Matcher number = WHOLE_NUMBER.matcher(name);
        if (number.matches() || Spelling.isPlain(name)) {
            return "#" + (number.matches() ? number.group(1) : name);
        }
        return Headings.normal(ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll(""));
    }

    boolean hasZones() {
        return zones != null;
    }

    /** The node's zone, or "". */
    String zone(int node) {
        return zones == null ? "" : zones.text(node);
    }

    /** Whether this is the id or the label of some node. */
    boolean knows(String name) {
        return !candidates(name, Naming.ID).isEmpty()
                || !candidates(name, Naming.LABEL).isEmpty();
    }

    /** The one node with this id or else this label; none if there are several. */
    int[] byIdOrLabel(String name) {
        int[] nodes = find(name, Naming.ID);
        return nodes.length > 0 ? nodes : find(name, Naming.LABEL);
    }

    /** The one node with this id or label, or the nodes of this zone: its centroids, if it has any. */
    int[] find(String name, Naming key) {
        List<Integer> nodes = candidates(name, key);
        if (key != Naming.ZONE) {
            return nodes.size() == 1 ? new int[] {nodes.get(0)} : NONE;
        }
        boolean centroids = nodes.stream().anyMatch(node -> !network.graph().through(node));
        return nodes.stream()
                .mapToInt(Integer::intValue)
                .filter(node -> !centroids || !network.graph().through(node))
                .toArray();
    }

    private List<Integer> candidates(String name, Naming key) {
        int exact = key == Naming.ID ? network.nodeIndex(name) : -1;
        if (exact >= 0) {
            return List.of(exact);
        }
        List<Integer> alike = indexes.computeIfAbsent(key, this::index).getOrDefault(loose(name), List.of());
        List<Integer> same =
                alike.stream().filter(node -> text(node, key).equals(name)).toList();
        return same.isEmpty() ? alike : same;
    }

    private Map<String, List<Integer>> index(Naming key) {
        Map<String, List<Integer>> index = new HashMap<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            String name = text(node, key);
            String loose = name.isEmpty() ? "" : loose(name);
            if (!loose.isEmpty()) {
                index.computeIfAbsent(loose, unused -> new ArrayList<>(1)).add(node);
            }
        }
        return index;
    }

    private String text(int node, Naming key) {
        return switch (key) {
            case ID -> network.nodeId(node);
            case LABEL -> network.nodeLabel(node);
            case ZONE -> zone(node);
        };
    }

    /** The nodes whose id or label is most like the name. */
    int[] suggest(String name) {
        Cancellation.checkpoint();
        String wanted = loose(name).replace("#", "");
        Map<Integer, Double> likeness = new HashMap<>();
        for (Naming key : List.of(Naming.ID, Naming.LABEL)) {
            indexes.computeIfAbsent(key, this::index).forEach((other, nodes) -> {
                double score = NameLikeness.of(wanted, other, text(nodes.get(0), key));
                if (score > 0) {
                    nodes.forEach(node -> likeness.merge(node, score, Math::max));
                }
            });
        }
        return likeness.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .limit(SUGGESTIONS)
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** Such as {@code "Richmond" (RICH)}. */
    String title(int node) {
        String label = network.nodeLabel(node);
        return label.isEmpty() || label.equals(network.nodeId(node))
                ? quote(network.nodeId(node))
                : "%s (id %s)".formatted(quote(label), quote(network.nodeId(node)));
    }
}
