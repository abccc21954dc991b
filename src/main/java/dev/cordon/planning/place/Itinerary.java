package dev.cordon.planning.place;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Quantities;
import dev.cordon.platform.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Completes a few stops and links to a walk: neighbours by their cheapest link, and other stops by the cheapest way. */
public final class Itinerary {
    /** Each gap takes a pass over the network. */
    private static final int MOST_GAPS = 200;

    private final ElementNames names;
    private final Graph graph;
    private final String field;

    /** Costs, with a closed element dearer than any way round it. */
    private final double[] weights;

    private final List<Integer> walk = new ArrayList<>();
    private int gaps;

    /** Refusals blame the given field. */
    public Itinerary(ElementNames names, Quantities quantities, String field) {
        this.names = names;
        this.graph = names.network().graph();
        this.field = field;
        double dear = 1 + Arrays.stream(quantities.cost()).sum();
        this.weights = IntStream.range(0, graph.elementCount())
                .mapToDouble(element ->
                        quantities.capacity()[element] == 0 ? dear : quantities.cost()[element])
                .toArray();
    }

    /** The walk, nodes and links alternating. */
    public int[] through(int[] elements) {
        for (int at = 0; at < elements.length; at++) {
            int element = elements[at];
            if (names.isNode(element)) {
                goTo(element);
                continue;
            }
            int link = element - graph.nodeCount();
            boolean backwards = graph.twoWay(link)
                    && (walk.isEmpty() ? continuesFrom(graph.from(link), elements, at + 1) : endIsNearer(link));
            goTo(backwards ? graph.to(link) : graph.from(link));
            walk.add(element);
            walk.add(backwards ? graph.from(link) : graph.to(link));
        }
        return walk.stream().mapToInt(Integer::intValue).toArray();
    }

    private boolean continuesFrom(int node, int[] elements, int next) {
        if (next == elements.length || names.isNode(elements[next])) {
            return next < elements.length && elements[next] == node;
        }
        int link = elements[next] - graph.nodeCount();
        return graph.from(link) == node || (graph.twoWay(link) && graph.to(link) == node);
    }

    /** Whether a two-way link is better entered at its end than at its start. */
    private boolean endIsNearer(int link) {
        if (here() == graph.from(link) || here() == graph.to(link)) {
            return here() == graph.to(link);
        }
        try {
            int[] way = Paths.of(graph, new int[] {here()}, new int[] {graph.from(link), graph.to(link)}, names)
                    .cheapest(weights);
            return IntStream.of(way)
                            .filter(element -> element == graph.from(link) || element == graph.to(link))
                            .findFirst()
                            .orElseThrow()
                    == graph.to(link);
        } catch (InvalidProblemException unreachable) {
            return false;
        }
    }

    private int here() {
        return walk.get(walk.size() - 1);
    }

    private void goTo(int node) {
        if (walk.isEmpty()) {
            walk.add(node);
        } else if (here() != node) {
            if (++gaps > MOST_GAPS) {
                throw Refusal.invalid(
                        field,
                        "More than %d stops have no link between them. Name fewer, or name the links too."
                                .formatted(MOST_GAPS));
            }
            OptionalInt direct = cheapestLink(here(), node);
            IntStream onward = direct.isPresent()
                    ? IntStream.of(direct.getAsInt(), node)
                    : IntStream.of(cheapestWay(here(), node)).skip(1);
            onward.forEach(walk::add);
        }
    }

    private OptionalInt cheapestLink(int from, int to) {
        return IntStream.range(0, graph.linkCount())
                .filter(link -> (graph.from(link) == from && graph.to(link) == to)
                        || (graph.twoWay(link) && graph.from(link) == to && graph.to(link) == from))
                .mapToObj(graph::element)
                .min(Comparator.comparingDouble(element -> weights[element]))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    private int[] cheapestWay(int from, int to) {
        try {
            return Paths.of(graph, new int[] {from}, new int[] {to}, names).cheapest(weights);
        } catch (InvalidProblemException unreachable) {
            throw Refusal.invalid(
                    field,
                    "No way leads from %s to %s. Check the order of the stops."
                            .formatted(names.place(from), names.place(to)));
        }
    }
}
