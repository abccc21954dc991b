package dev.cordon.planning.place;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.cordon.format.NetworkData;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.JsonText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nodes as a person types them: ids or labels, one a line or between commas. An id that could be misread that way is
 * written as a JSON string.
 */
public final class NodeText {
    /** Looking a label up takes a pass over all nodes. */
    private static final int MOST_BY_LABEL = 20;

    private final NetworkData network;
    private final String field;

    /** Refusals blame the given field. */
    public NodeText(NetworkData network, String field) {
        this.network = network;
        this.field = field;
    }

    /** One a line. A short list goes by each label that {@link #read} takes for that node alone. */
    public String write(List<String> ids) {
        return ids.stream()
                .map(id -> ids.size() <= MOST_BY_LABEL ? labelOrId(id) : write(id))
                .collect(Collectors.joining("\n"));
    }

    private String labelOrId(String id) {
        int node = index(network, id);
        String label = node < 0 ? "" : network.nodeLabel(node);
        try {
            return !label.isBlank() && write(label).equals(label) && id(label).equals(id) ? label : write(id);
        } catch (Refusal shared) {
            return write(id);
        }
    }

    public static String write(String id) {
        boolean plain = id.equals(id.strip()) && !id.matches("(?s)\".*|.*[\\p{Cntrl}>].*");
        return plain ? id : TextNode.valueOf(id).toString();
    }

    /** The ids of the nodes named. What names no node stays as typed, to be refused with the rest of the scenario. */
    public List<String> read(String text) {
        List<String> ids = new ArrayList<>();
        text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .forEach(line -> read(line, ids, "[,;]", "\\s+"));
        return ids.stream().distinct().toList();
    }

    private void read(String text, List<String> ids, String... separators) {
        String id = id(text);
        if (separators.length == 0 || network.nodeIndex(id) >= 0) {
            ids.add(id);
            return;
        }
        List<String> parts = new ArrayList<>();
        for (String part : text.split(separators[0], -1)) {
            if (!part.isBlank()) {
                read(part.strip(), parts, Arrays.copyOfRange(separators, 1, separators.length));
            }
        }
        // A misspelt name of several words is better reported whole than by its first word.
        boolean lastResort = separators.length == 1;
        ids.addAll(lastResort && parts.stream().allMatch(part -> network.nodeIndex(part) < 0) ? List.of(text) : parts);
    }

    /** The node with this id, in this or another Unicode normal form, as macOS and some editors save it; or -1. */
    public static int index(NetworkData network, String id) {
        int exact = network.nodeIndex(id);
        if (exact >= 0) {
            return exact;
        }
        return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD, Normalizer.Form.NFKC, Normalizer.Form.NFKD)
                .mapToInt(form -> network.nodeIndex(Normalizer.normalize(id, form)))
                .filter(node -> node >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static String normal(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    /** The id of the one node with this id or label. */
    public String id(String text) {
        int known = index(network, text);
        if (known >= 0) {
            return network.nodeId(known);
        } else if (text.matches("\"([^\"\\\\\\p{Cntrl}]|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4}){0,1000}+\"")) {
            return JsonText.read(text, String.class);
        }
        String wanted = normal(text);
        List<String> labelled = IntStream.range(0, network.nodeCount())
                .filter(node -> normal(network.nodeLabel(node)).equalsIgnoreCase(wanted)
                        || normal(network.nodeId(node)).equals(wanted))
                .limit(5)
                .mapToObj(network::nodeId)
                .toList();
        if (labelled.size() > 1) {
            throw Refusal.invalid(
                    field,
                    "Several nodes are called \"%s\". Use the id of the one you mean: %s."
                            .formatted(text, String.join(", ", labelled)));
        }
        return labelled.isEmpty() ? text : labelled.get(0);
    }
}
