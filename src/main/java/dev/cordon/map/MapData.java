package dev.cordon.map;

import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.JsonText;
import dev.cordon.result.OpenResult;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What the tag {@code {#map src=URL /}} loads. A route that serves a map checks who is asking, declares that it
 * produces JSON so that the answer is compressed, and returns {@link #answer}.
 */
public final class MapData {
    private static final int MOST_MATCHES = 50;

    private final NetworkData network;
    private final FamilyType family;
    private final Supplier<Overlay> overlay;
    private final IntFunction<List<Detail>> details;

    private MapData(
            NetworkData network, FamilyType family, Supplier<Overlay> overlay, IntFunction<List<Detail>> details) {
        this.network = network;
        this.family = family;
        this.overlay = overlay;
        this.details = details;
    }

    /** A network alone: as a Hasse diagram for chains, as a grid for listed sets, and otherwise as a graph. */
    public static MapData ofNetwork(NetworkData network, FamilyType family) {
        return new MapData(network, family, () -> Overlays.ofNetwork(network), at -> Detail.ofColumns(network, at));
    }

    /** With the scenario's ends and exceptions, as far as the network still has them. */
    public static MapData ofScenario(NetworkData network, Definition definition) {
        return new MapData(
                network,
                definition.family().type(),
                () -> Overlays.ofScenario(network, definition),
                at -> Detail.ofQuantities(network, definition, at));
    }

    /** With inspection probabilities, flows, critical elements and the witness. It holds no column of the network. */
    public static MapData ofResult(OpenResult result) {
        return new MapData(
                result.network(),
                result.definition().family().type(),
                () -> Overlays.ofResult(result),
                at -> List.of());
    }

    /** The first result's network, with how much more or less often it inspects each element than the second. */
    public static MapData ofComparison(OpenResult result, OpenResult against) {
        return new MapData(
                result.network(),
                result.definition().family().type(),
                () -> Overlays.ofComparison(result, against),
                at -> List.of());
    }

    /**
     * The drawing; with {@code around=TEXT} in the query, the part of a large network round the places of that name;
     * with {@code element=NUMBER}, the details of one element instead.
     */
    public Response answer(UriInfo request) {
        String element = request.getQueryParameters().getFirst("element");
        String around = request.getQueryParameters().getFirst("around");
        Object body = element == null
                ? drawing(around == null ? "" : around, Excerpt.MOST_ELEMENTS)
                : details.apply(element(element));
        return Response.ok(JsonText.write(body), MediaType.APPLICATION_JSON_TYPE)
                .build();
    }

    private int element(String number) {
        if (!number.matches("[0-9]{1,9}")
                || Integer.parseInt(number) >= network.graph().elementCount()) {
            throw Refusal.notFound("element");
        }
        return Integer.parseInt(number);
    }

    Drawing drawing(String around, int mostElements) {
        Overlay shown = overlay.get();
        int[] wanted = IntStream.concat(matches(around), shown.byImportance()).toArray();
        if (family == FamilyType.SETS && network.setCount() > 0) {
            return Drawing.ofGrid(network, Excerpt.ofSets(network, wanted, shown.setFlows), shown);
        }
        NodeLayout positions = NodeLayout.of(network, family);
        return Drawing.ofGraph(network, positions, Excerpt.ofGraph(network, positions, wanted, mostElements), shown);
    }

    /** The elements with this id, then those whose name holds it. */
    private IntStream matches(String text) {
        if (text.isBlank()) {
            return IntStream.empty();
        }
        ElementNames names = new ElementNames(network);
        String lower = text.toLowerCase(Locale.ROOT);
        return IntStream.concat(
                IntStream.of(network.elementIndex("node:" + text), network.elementIndex("link:" + text))
                        .filter(element -> element >= 0),
                IntStream.range(0, network.graph().elementCount())
                        .filter(element -> names.matches(element, lower))
                        .limit(MOST_MATCHES));
    }
}
