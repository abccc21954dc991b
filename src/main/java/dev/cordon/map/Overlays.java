package dev.cordon.map;

import static dev.cordon.platform.text.Wording.counted;

import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.NetworkData;
import dev.cordon.map.Overlay.Mark;
import dev.cordon.map.Overlay.Subject;
import dev.cordon.map.Overlay.Value;
import dev.cordon.planning.ProvedAnswer.ElementRow;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.place.NodeText;
import dev.cordon.result.OpenResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Reads from networks, scenarios and results what their maps show. */
final class Overlays {
    /** A larger network is drawn as an order only when a scenario says that it is one. */
    private static final int TRIED_AS_ORDER_UP_TO = 5_000;

    private Overlays() {}

    static Overlay ofNetwork(NetworkData network) {
        Overlay overlay = new Overlay(Subject.NETWORK);
        if (network.linkCount() > 0) {
            overlay.views.add(FamilyType.PATHS.key());
            if (network.linkCount() <= TRIED_AS_ORDER_UP_TO
                    && NodeLayout.of(network, FamilyType.CHAINS).kind() == NodeLayout.Kind.HASSE) {
                overlay.views.add(FamilyType.CHAINS.key());
            }
        }
        if (network.setCount() > 0) {
            overlay.views.add(FamilyType.SETS.key());
        }
        return overlay;
    }

    static Overlay ofScenario(NetworkData network, Definition definition) {
        Overlay overlay = withEnds(Subject.SCENARIO, network, definition);
        for (Mark mark : List.of(Mark.CLOSED, Mark.UNINSPECTABLE, Mark.CHANGED)) {
            markExceptions(overlay, mark, network, definition);
        }
        return overlay;
    }

    static Overlay ofResult(OpenResult result) {
        Definition definition = result.definition();
        FamilyType family = definition.family().type();
        Overlay overlay = withEnds(Subject.RESULT, result.network(), definition);
        markExceptions(overlay, Mark.CLOSED, result.network(), definition);
        overlay.mark(Mark.WITNESS, Arrays.stream(result.answer().witness()));
        overlay.mark(
                Mark.CRITICAL,
                result.elements().stream()
                        .filter(row -> row.critical() && row.marginal() == 0)
                        .mapToInt(ElementRow::element));
        result.elements().forEach(row -> overlay.values.add(new Value(row.element(), row.marginal(), row.flow(), 0)));
        if (family == FamilyType.CHAINS) {
            stepFlows(result).forEach((link, flow) -> overlay.values.add(new Value(link, 0, flow, 0)));
        } else if (family == FamilyType.SETS) {
            overlay.setFlows = setFlows(result);
        }
        overlay.words.put("flow", result.answered().presenter().flowLabel());
        overlay.words.put(
                "witness",
                result.hasPlan()
                        ? result.witnessLabel()
                        : (result.answer().outcome() == Outcome.INFEASIBLE
                                        ? "The %s that no plan covers"
                                        : "The cheapest %s")
                                .formatted(family.member()));
        return overlay;
    }

    static Overlay ofComparison(OpenResult result, OpenResult against) {
        Overlay overlay = withEnds(Subject.COMPARISON, result.network(), result.definition());
        markExceptions(overlay, Mark.CLOSED, result.network(), result.definition());
        Map<Integer, Double> before = new TreeMap<>();
        int absent = 0;
        for (ElementRow row : against.inspected().toList()) {
            int element = result.network().elementIndex(against.network().elementId(row.element()));
            if (element < 0) {
                absent++;
            } else {
                before.put(element, row.marginal());
            }
        }
        for (ElementRow row : result.inspected().toList()) {
            overlay.values.add(new Value(row.element(), row.marginal(), 0, before.getOrDefault(row.element(), 0.0)));
            before.remove(row.element());
        }
        before.forEach((element, marginal) -> overlay.values.add(new Value(element, 0, 0, marginal)));
        overlay.values.sort(Comparator.comparingDouble(value -> -Math.abs(value.marginal() - value.before())));
        if (absent > 0) {
            overlay.notes.add("The other result also inspects %s that this network does not have."
                    .formatted(counted(absent, "place")));
        }
        return overlay;
    }

    private static Overlay withEnds(Subject subject, NetworkData network, Definition definition) {
        Definition.FamilyChoice family = definition.family();
        Overlay overlay = new Overlay(subject);
        ToIntFunction<String> node = id -> NodeText.index(network, id);
        overlay.mark(Mark.SOURCE, family.sources().stream().mapToInt(node));
        overlay.mark(Mark.TARGET, family.targets().stream().mapToInt(node));
        overlay.mark(Mark.TERMINAL, family.terminals().stream().mapToInt(node));
        if (family.type() == FamilyType.ARBORESCENCES) {
            overlay.mark(Mark.ROOT, IntStream.of(node.applyAsInt(family.root())));
        }
        return overlay;
    }

    private static void markExceptions(Overlay overlay, Mark mark, NetworkData network, Definition definition) {
        overlay.mark(
                mark,
                definition.overrides().entrySet().stream()
                        .filter(exception -> markOf(exception.getValue()) == mark)
                        .mapToInt(exception -> network.elementIndex(exception.getKey())));
    }

    private static Mark markOf(Map<Quantity, Double> changes) {
        if (changes.getOrDefault(Quantity.CAPACITY, 1.0) == 0) {
            return Mark.CLOSED;
        }
        return changes.getOrDefault(Quantity.INSPECTION_COST, 0.0).isInfinite() ? Mark.UNINSPECTABLE : Mark.CHANGED;
    }

    /** A chain is made of nodes alone, so the flow along the diagram's lines is summed here, by their element. */
    private static Map<Integer, Double> stepFlows(OpenResult result) {
        Graph graph = result.network().graph();
        NodeLayout diagram = NodeLayout.of(result.network(), FamilyType.CHAINS);
        Map<List<Integer>, Integer> lines = new HashMap<>();
        IntStream.range(0, graph.linkCount())
                .filter(diagram::draws)
                .forEach(link -> lines.put(List.of(graph.from(link), graph.to(link)), graph.element(link)));
        Map<Integer, Double> flows = new TreeMap<>();
        result.routesFrom(0).forEach(route -> {
            for (int at = 1; at < route.elements().length; at++) {
                Integer line = lines.get(List.of(route.elements()[at - 1], route.elements()[at]));
                if (line != null) {
                    flows.merge(line, route.flow(), Double::sum);
                }
            }
        });
        return flows;
    }

    private static double[] setFlows(OpenResult result) {
        Map<List<Integer>, Double> byMembers = new HashMap<>();
        result.routesFrom(0).forEach(route -> byMembers.merge(sorted(route.elements()), route.flow(), Double::sum));
        double[] flows = new double[result.network().setCount()];
        for (int set = 0; set < flows.length; set++) {
            // Of two sets with the same members, the first gets the flow.
            Double flow = byMembers.remove(sorted(result.network().setMembers(set)));
            flows[set] = flow == null ? 0 : flow;
        }
        return flows;
    }

    private static List<Integer> sorted(int[] elements) {
        return Arrays.stream(elements).distinct().sorted().boxed().toList();
    }
}
