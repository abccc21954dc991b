package dev.cordon.planning.place;

import dev.cordon.core.Names;
import dev.cordon.format.NetworkData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a network's elements are called: by id in messages and the API, and by {@link PlaceNames} for a reader. */
public final class ElementNames implements Names {
    private static final Pattern WORD = Pattern.compile("^\\p{L}{3}\\D*$");

    private final NetworkData network;
    private final Predicate<String> needsId;
    private volatile @Nullable PlaceNames places;

    public ElementNames(NetworkData network) {
        this(network, name -> false);
    }

    /** With the id also beside each name that {@code needsId} accepts, such as one that a PDF may fail to print. */
    public ElementNames(NetworkData network, Predicate<String> needsId) {
        this.network = network;
        this.needsId = needsId;
    }

    public NetworkData network() {
        return network;
    }

    /** Made on first use, since a solver holds these names and seldom asks for one. */
    private PlaceNames places() {
        PlaceNames known = places;
        if (known == null) {
            known = new PlaceNames(network);
            places = known;
        }
        return known;
    }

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

    /** The place as a person would name it. Two places may share a name. */
    public String place(int element) {
        return places().of(element);
    }

    /** The place where a map shows the rest: of a name that is made of streets, only what comes before the comma. */
    public String brief(int element) {
        String place = place(element);
        int comma = places().byStreets(element) ? place.indexOf(", ") : -1;
        return comma > 0 ? place.substring(0, comma) : place;
    }

    /** For a crowded table: {@link #brief}, without the line that a link belongs to. */
    public String shortest(int element) {
        return isNode(element) || places().byStreets(element)
                ? brief(element)
                : place(element).replaceFirst(" \\([^()]*\\)$", "");
    }

    /** The name of the street that a link belongs to; "" where it has none, or runs between named stops. */
    public String street(int link) {
        return places().byStreets(network.graph().element(link)) ? network.linkLabel(link) : "";
    }

    /** The place, with its id where that is needed to make it one of a kind. */
    public String title(int element) {
        String place = place(element);
        boolean plain = isNode(element)
                ? place.equals(id(element)) || standsAlone(element, place)
                : (joinsNames(element) || places().byStreets(element)) && standsAlone(element, place);
        return plain ? place : place + " (" + kind(element) + " " + id(element) + ")";
    }

    private boolean standsAlone(int element, String place) {
        return !needsId.test(place) && !Lookalikes.sharesName(network, element);
    }

    /** An id that is a word, as in a typed table, names its node as well as a label does. */
    private boolean joinsNames(int element) {
        int link = element - network.nodeCount();
        return IntStream.of(network.graph().from(link), network.graph().to(link))
                .allMatch(node -> !network.nodeLabel(node).isEmpty()
                        || WORD.matcher(network.nodeId(node)).find());
    }

    private boolean joinsLabels(int element) {
        int link = element - network.nodeCount();
        return !network.nodeLabel(network.graph().from(link)).isEmpty()
                && !network.nodeLabel(network.graph().to(link)).isEmpty();
    }

    /**
     * Where a crew goes to inspect an element. That is the element itself, but for a link between two named stops that
     * is no mapped road: its middle may lie in a tunnel or a field, so the crew starts at the first stop.
     */
    public int post(int element) {
        return isNode(element) || !joinsLabels(element) || (network.hasShapes() && new Ways(network).ranked())
                ? element
                : network.graph().from(element - network.nodeCount());
    }

    /** Whether a search for this text, given in lower case, finds the element. */
    public boolean matches(int element, String text) {
        return place(element).toLowerCase(Locale.ROOT).contains(text)
                || id(element).equalsIgnoreCase(text)
                || (text.startsWith(kind(element) + " ") && text.substring(5).equalsIgnoreCase(id(element)));
    }

    /** As the API spells them: {@code node:ID} and {@code link:ID}. */
    public List<String> ids(int[] elements) {
        return Arrays.stream(elements).mapToObj(network::elementId).toList();
    }

    /** The titles of the first few elements, and how many more there are. Titles with commas get semicolons between. */
    public String list(int[] elements, int most) {
        List<String> titles =
                Arrays.stream(elements).limit(most).mapToObj(this::title).toList();
        String first = String.join(titles.stream().anyMatch(title -> title.contains(",")) ? "; " : ", ", titles);
        return elements.length > most ? "%s and %d more".formatted(first, elements.length - most) : first;
    }

    /** A path by its stops or its streets, with a long one's middle left out; any other member as a {@link #list}. */
    public String member(int[] elements, int most) {
        boolean path = elements.length > 2 && isNode(elements[0]) && !isNode(elements[1]);
        if (!path) {
            return list(elements, most);
        }
        boolean byStreets = Arrays.stream(elements).anyMatch(places()::byStreets);
        List<String> steps = (byStreets ? streets(elements) : stops(elements))
                .stream().map(PlaceNames::beforeArrow).toList();
        if (steps.size() <= most) {
            return String.join(" → ", steps);
        }
        return "%s → (%d more %s) → %s"
                .formatted(
                        String.join(" → ", steps.subList(0, most - 2)),
                        steps.size() - most + 1,
                        byStreets ? "streets" : "stops",
                        steps.get(steps.size() - 1));
    }

    private List<String> stops(int[] path) {
        return IntStream.iterate(0, at -> at < path.length, at -> at + 2)
                .mapToObj(at -> at > 0 && Lookalikes.in(network).hasParallelLinks(path[at - 2], path[at])
                        ? title(path[at]) + " (by link " + id(path[at - 1]) + ")"
                        : title(path[at]))
                .toList();
    }

    /** The path's two ends, and between them each named street that it turns into. */
    private List<String> streets(int[] path) {
        List<String> steps = new ArrayList<>(List.of(title(path[0])));
        for (int at = 1; at < path.length; at += 2) {
            String street = network.linkLabel(path[at] - network.nodeCount());
            if (!street.isEmpty() && !street.equals(steps.get(steps.size() - 1))) {
                steps.add(street);
            }
        }
        steps.add(title(path[path.length - 1]));
        return steps;
    }
}
