package dev.cordon.map;

import static dev.cordon.platform.text.Wording.counted;
import static dev.cordon.platform.text.Wording.rounded;

import dev.cordon.core.graph.Graph;
import dev.cordon.format.NetworkData;
import dev.cordon.map.Overlay.Mark;
import dev.cordon.map.Overlay.Value;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.Ways;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.TileServer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON that the map's script draws, column by column. Everything names an element by its number. Both ends come
 * from one release, so this is no contract with anyone else.
 *
 * @param kind a {@link NodeLayout.Kind}, or "grid"
 * @param notes sentences on what the drawing leaves out or makes up
 */
record Drawing(
        String subject,
        String kind,
        boolean partial,
        Nodes nodes,
        Links links,
        List<ListedSet> sets,
        Map<Mark, int[]> marks,
        List<Value> values,
        Map<String, String> words,
        List<String> views,
        List<String> notes,
        Background background) {

    /** A {@code name} is "" where it is the label or the id. */
    record Nodes(int[] element, List<String> id, List<String> name, List<String> label, float[] x, float[] y) {}

    /** {@code twoWay} lists the elements that are. The last three are empty where the network has no such thing. */
    record Links(
            int[] element,
            List<String> id,
            List<String> name,
            int[] from,
            int[] to,
            int[] twoWay,
            Bends bends,
            List<String> street,
            int[] rank,
            List<String> colour) {}

    /** Where on earth the drawing lies, the address of the tiles behind it, and whom the map must credit. */
    record Background(NodeLayout.@Nullable Globe globe, String tiles, String credit) {
        static Background of(NetworkData network, NodeLayout.@Nullable Globe globe) {
            Optional<TileServer> tiles = TileServer.configured().filter(server -> globe != null);
            return new Background(
                    globe,
                    tiles.map(TileServer::template).orElse(""),
                    Stream.of(network.credit(), tiles.map(TileServer::credit).orElse(""))
                            .filter(credit -> !credit.isEmpty())
                            .distinct()
                            .collect(Collectors.joining(" · ")));
        }
    }

    record ListedSet(String id, int[] members, double flow) {}

    static Drawing ofGraph(NetworkData network, NodeLayout positions, Excerpt part, Overlay overlay) {
        Nodes nodes = nodes(network, part, positions::x, positions::y);
        Links links = links(network, part, positions);
        List<String> notes = new ArrayList<>();
        if (part.partial()) {
            notes.add(tooLarge(
                    "%s of %s".formatted(rounded(links.element().length), counted(network.linkCount(), "link")),
                    part,
                    overlay));
        }
        if (positions.kind() == NodeLayout.Kind.LAYOUT) {
            notes.add("Placed by the links, for lack of coordinates. Distances are not to scale.");
        } else if (positions.kind() == NodeLayout.Kind.HASSE) {
            long implied = IntStream.range(0, network.linkCount())
                    .filter(link -> !positions.draws(link))
                    .count();
            notes.add("Each step stands above those that come before it."
                    + (implied == 0 ? "" : " Not drawn: %s that others imply.".formatted(counted(implied, "link"))));
        } else if (positions.guessed() > 0) {
            notes.add("Placed by guess, for lack of coordinates: %s.".formatted(counted(positions.guessed(), "node")));
        }
        return of(
                Wording.word(positions.kind()),
                nodes,
                links,
                List.of(),
                notes,
                Background.of(network, positions.globe()),
                part,
                overlay);
    }

    static Drawing ofGrid(NetworkData network, Excerpt part, Overlay overlay) {
        Nodes nodes = nodes(network, part, node -> 0, node -> 0);
        List<ListedSet> sets = Arrays.stream(part.sets())
                .mapToObj(set -> new ListedSet(
                        network.setId(set),
                        network.setMembers(set),
                        overlay.setFlows.length == 0 ? 0 : overlay.setFlows[set]))
                .toList();
        List<String> notes = new ArrayList<>();
        if (part.partial()) {
            notes.add(tooLarge(
                    "%s of %s and %s of %s"
                            .formatted(
                                    rounded(sets.size()),
                                    counted(network.setCount(), "set"),
                                    rounded(nodes.element().length),
                                    counted(network.nodeCount(), "node")),
                    part,
                    overlay));
        }
        return of("grid", nodes, links(network, part, null), sets, notes, Background.of(network, null), part, overlay);
    }

    private static String tooLarge(String share, Excerpt part, Overlay overlay) {
        long playing = overlay.byImportance().distinct().count();
        long drawn =
                overlay.byImportance().distinct().filter(part.elements()::get).count();
        String which = drawn == playing
                ? "every place that plays a part"
                : "the %s most important of the %s that play a part"
                        .formatted(rounded(drawn), counted(playing, "place"));
        return "Too large to draw whole. This shows %s%s. Search to see another part."
                .formatted(share, playing == 0 ? "" : ", with " + which);
    }

    private static Drawing of(
            String kind,
            Nodes nodes,
            Links links,
            List<ListedSet> sets,
            List<String> notes,
            Background background,
            Excerpt part,
            Overlay overlay) {
        Map<Mark, int[]> marks = new EnumMap<>(Mark.class);
        overlay.marks.forEach((mark, elements) -> marks.put(
                mark, Arrays.stream(elements).filter(part.elements()::get).toArray()));
        List<Value> values = overlay.values.stream()
                .filter(value -> part.elements().get(value.element()))
                .toList();
        notes.addAll(overlay.notes);
        return new Drawing(
                Wording.word(overlay.subject),
                kind,
                part.partial(),
                nodes,
                links,
                sets,
                marks,
                values,
                overlay.words,
                overlay.views,
                notes,
                background);
    }

    private static Nodes nodes(NetworkData network, Excerpt part, IntToDoubleFunction x, IntToDoubleFunction y) {
        int[] nodes = part.elements().get(0, network.nodeCount()).stream().toArray();
        ElementNames names = new ElementNames(network);
        return new Nodes(
                nodes,
                Arrays.stream(nodes).mapToObj(network::nodeId).toList(),
                Arrays.stream(nodes)
                        .mapToObj(node -> {
                            String name = names.place(node);
                            return name.equals(network.nodeLabel(node)) || name.equals(network.nodeId(node))
                                    ? ""
                                    : name;
                        })
                        .toList(),
                Arrays.stream(nodes).mapToObj(network::nodeLabel).toList(),
                floats(nodes, x),
                floats(nodes, y));
    }

    private static float[] floats(int[] nodes, IntToDoubleFunction coordinate) {
        float[] values = new float[nodes.length];
        for (int at = 0; at < nodes.length; at++) {
            values[at] = (float) coordinate.applyAsDouble(nodes[at]);
        }
        return values;
    }

    private static Links links(NetworkData network, Excerpt part, @Nullable NodeLayout positions) {
        Graph graph = network.graph();
        int[] links = part.elements().get(graph.nodeCount(), graph.elementCount()).stream()
                .toArray();
        ElementNames names = new ElementNames(network);
        Ways ways = new Ways(network);
        List<String> streets = Arrays.stream(links).mapToObj(names::street).toList();
        return new Links(
                Arrays.stream(links).map(graph::element).toArray(),
                Arrays.stream(links).mapToObj(network::linkId).toList(),
                Arrays.stream(links).map(graph::element).mapToObj(names::place).toList(),
                Arrays.stream(links).map(graph::from).toArray(),
                Arrays.stream(links).map(graph::to).toArray(),
                Arrays.stream(links).filter(graph::twoWay).map(graph::element).toArray(),
                positions == null ? Bends.none() : Bends.of(network, positions, links),
                streets.stream().allMatch(String::isEmpty) ? List.of() : streets,
                ways.ranked() ? Arrays.stream(links).map(ways::rank).toArray() : new int[0],
                ways.coloured() ? Arrays.stream(links).mapToObj(ways::colour).toList() : List.of());
    }
}
