package dev.cordon.network;

import dev.cordon.core.Names;
import dev.cordon.format.NetworkData;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a network's elements are called: by id in messages and the API, and by label or ends for a reader. */
public record ElementNames(NetworkData network) implements Names {

    @Override
    public String element(int element) {
        String byId = "%s \"%s\"".formatted(kind(element), id(element));
        return isNode(element) && !place(element).equals(id(element)) ? byId + " (" + place(element) + ")" : byId;
    }

    @Override
    public String set(int set) {
        return "set \"%s\"".formatted(network.setId(set));
    }

    public boolean isNode(int element) {
        return element < network.nodeCount();
    }

    /** "node" or "link". */
    public String kind(int element) {
        return isNode(element) ? "node" : "link";
    }

    /** The id without its kind. */
    public String id(int element) {
        return isNode(element) ? network.nodeId(element) : network.linkId(element - network.nodeCount());
    }

    /** A node's label, or a link's two ends. Parallel links share theirs. */
    public String place(int element) {
        if (isNode(element)) {
            return network.nodeLabel(element).isEmpty() ? network.nodeId(element) : network.nodeLabel(element);
        }
        int link = element - network.nodeCount();
        return place(network.graph().from(link))
                + (network.graph().twoWay(link) ? " ↔ " : " → ")
                + place(network.graph().to(link));
    }

    /** The place, with its id where that is needed to make it one of a kind. */
    public String title(int element) {
        boolean plain = isNode(element)
                && (network.nodeLabel(element).isEmpty()
                        || !Lookalikes.in(network).sharesLabel(element));
        return plain ? place(element) : place(element) + " (" + kind(element) + " " + id(element) + ")";
    }

    /** Whether a search for this text, given in lower case, finds the element. */
    public boolean matches(int element, String text) {
        return title(element).toLowerCase(Locale.ROOT).contains(text)
                || id(element).equalsIgnoreCase(text);
    }

    /** As the API spells them: {@code node:ID} and {@code link:ID}. */
    public List<String> ids(int[] elements) {
        return Arrays.stream(elements).mapToObj(network::elementId).toList();
    }

    /** The titles of the first few elements, and how many more there are. */
    public String list(int[] elements, int most) {
        String first = Arrays.stream(elements).limit(most).mapToObj(this::title).collect(Collectors.joining(", "));
        return elements.length > most ? "%s and %d more".formatted(first, elements.length - most) : first;
    }

    /** A path by its stops, with a long one's middle left out; any other member as a {@link #list}. */
    public String member(int[] elements, int most) {
        boolean path = elements.length > 2 && isNode(elements[0]) && !isNode(elements[1]);
        if (!path) {
            return list(elements, most);
        }
        List<String> stops = IntStream.iterate(0, at -> at < elements.length, at -> at + 2)
                .mapToObj(at -> stop(elements, at))
                .toList();
        if (stops.size() <= most) {
            return String.join(" → ", stops);
        }
        return "%s → (%d more stops) → %s"
                .formatted(
                        String.join(" → ", stops.subList(0, most - 2)),
                        stops.size() - most + 1,
                        stops.get(stops.size() - 1));
    }

    private String stop(int[] path, int at) {
        boolean choice = at > 0 && Lookalikes.in(network).hasParallelLinks(path[at - 2], path[at]);
        return choice ? title(path[at]) + " (by link " + id(path[at - 1]) + ")" : title(path[at]);
    }
}
