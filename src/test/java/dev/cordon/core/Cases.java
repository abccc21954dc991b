package dev.cordon.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cordon.core.family.Arborescences;
import dev.cordon.core.family.Chains;
import dev.cordon.core.family.Cuts;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Joins;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.Paths;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.internal.trips.TripFamily;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.Solver;
import dev.cordon.core.trips.Trips;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the small cases under {@code cases/} as problems, and compares answers with theirs. */
public final class Cases {
    private final JsonNode network;
    private final JsonNode scenario;
    private final JsonNode trips;
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final List<String> elements = new ArrayList<>();
    private final Graph graph;

    private Cases(JsonNode network, JsonNode scenario, JsonNode trips) {
        this.trips = trips;
        this.network = network;
        this.scenario = scenario;
        network.path("nodes").forEach(node -> node(node.get("id")));
        JsonNode links = network.path("links");
        int[] from = new int[links.size()];
        int[] to = new int[links.size()];
        boolean[] twoWay = new boolean[links.size()];
        for (int link = 0; link < links.size(); link++) {
            from[link] = node(links.get(link).get("from"));
            to[link] = node(links.get(link).get("to"));
            twoWay[link] = links.get(link).path("twoWay").asBoolean(false);
        }
        network.path("sets").forEach(set -> nodes(set.get("members")));
        boolean[] through = new boolean[nodes.size()];
        for (int node = 0; node < through.length; node++) {
            through[node] = network.path("nodes").path(node).path("through").asBoolean(true);
        }
        graph = new Graph(through, from, to, twoWay);
        nodes.keySet().forEach(id -> elements.add("node:" + id));
        links.forEach(link -> elements.add("link:" + link.get("id").asText()));
    }

    /** The cases of one file, such as {@code "paths"}. */
    public static List<Case> load(String file) {
        try (InputStream in = Cases.class.getResourceAsStream("/cases/" + file + ".json")) {
            List<Case> cases = new ArrayList<>();
            for (JsonNode entry : new ObjectMapper().readTree(in)) {
                Cases reader = new Cases(entry.get("network"), entry.get("scenario"), entry.path("trips"));
                cases.add(new Case(entry.get("name").asText(), reader.problem(), reader.elements, entry.get("expect")));
            }
            return cases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Solves a case and compares its outcome, value, guarantee and, where the method finds them, critical elements. */
    public static Answer assertSolved(Case example) {
        Answer answer = Solver.solve(example.problem(), Monitor.NONE).answer();
        JsonNode expect = example.expect();
        assertThat(answer.outcome().name())
                .isEqualToIgnoringCase(expect.get("outcome").asText());
        assertClose(answer.figures().value(), expect.get("value"));
        assertClose(answer.figures().guarantee(), expect.get("guarantee"));
        if (expect.has("critical") && answer.method() == Method.INTERVALS) {
            List<String> critical = new ArrayList<>();
            expect.get("critical").forEach(element -> critical.add(element.asText()));
            assertThat(Arrays.stream(answer.critical()).mapToObj(example.elements()::get))
                    .containsExactlyInAnyOrderElementsOf(critical);
        }
        return answer;
    }

    private static void assertClose(Double actual, JsonNode expected) {
        if (expected != null) {
            assertThat(actual).isCloseTo(expected.asDouble(), within(1e-7 * Math.max(1, expected.asDouble())));
        }
    }

    private Problem problem() {
        Names names = elements::get;
        Quantities quantities = Quantities.defaults(graph.elementCount());
        for (Quantity quantity : Quantity.values()) {
            double[] values = quantities.get(quantity);
            fill(quantity.key(), values);
            quantities = quantities.with(quantity, values);
        }
        return new Problem(family(scenario.get("family"), names), quantities, question(), Method.AUTO, names);
    }

    private Family family(JsonNode family, Names names) {
        return switch (family.get("type").asText()) {
            case "paths" -> Paths.of(graph, nodes(family.get("sources")), nodes(family.get("targets")), names);
            case "chains" -> Chains.of(graph, names);
            case "arborescences" -> Arborescences.of(graph, node(family.get("root")), names);
            case "joins" -> Joins.of(graph, nodes(family.get("terminals")), names);
            case "trips" -> TripFamily.of(graph, trips(), names);
            case "cuts" -> Cuts.of(graph, names);
            case "sets" -> {
                int[][] sets = new int[network.path("sets").size()][];
                Arrays.setAll(sets, set -> nodes(network.get("sets").get(set).get("members")));
                yield ListedSets.of(
                        graph.elementCount(), sets, family.path("ordered").asBoolean(false), names);
            }
            default -> throw new IllegalArgumentException("Unknown family " + family);
        };
    }

    private Question question() {
        JsonNode question = scenario.get("question");
        double gain = question.path("gain").asDouble(1);
        double penalty = question.path("penalty").asDouble(1);
        return switch (question.get("type").asText()) {
            case "equilibrium" ->
                new Question.Equilibrium(
                        question.get("routerValue").asDouble(),
                        question.get("interdictorValue").asDouble());
            case "compliance" ->
                new Question.Compliance(
                        question.get("crews").asInt(),
                        question.get("fine").asDouble(),
                        question.get("fare").asDouble(),
                        0);
            case "deterrence" -> new Question.Deterrence(gain, penalty);
            case "budget" ->
                new Question.Budget(gain, penalty, question.get("budget").asDouble());
            case "decomposition" -> new Question.Decomposition(requirements(question.path("requirements")));
            case "crews" -> new Question.Crews(question.get("crews").asInt(), gain, penalty);
            case "cheapest" -> new Question.Cheapest();
            default -> throw new IllegalArgumentException("Unknown question " + question);
        };
    }

    private List<Question.Requirement> requirements(JsonNode listed) {
        List<Question.Requirement> requirements = new ArrayList<>();
        for (JsonNode entry : listed) {
            requirements.add(new Question.Requirement(
                    nodes(entry.get("nodes")), entry.get("value").asDouble()));
        }
        return requirements;
    }

    private Trips trips() {
        return new Trips(
                trips.valueStream().mapToInt(pair -> node(pair.get("from"))).toArray(),
                trips.valueStream().mapToInt(pair -> node(pair.get("to"))).toArray(),
                trips.valueStream()
                        .mapToDouble(pair -> pair.get("count").asDouble())
                        .toArray(),
                trips.valueStream()
                        .mapToDouble(pair -> pair.path("fare").asDouble(Double.NaN))
                        .toArray());
    }

    private void fill(String quantity, double[] values) {
        for (int element = 0; element < values.length; element++) {
            boolean isNode = element < graph.nodeCount();
            String kind = isNode ? "nodes" : "links";
            JsonNode value = scenario.path(kind).path(quantity);
            if (value.has("column")) {
                JsonNode row = network.path(kind).path(isNode ? element : element - graph.nodeCount());
                value = row.path("columns").path(value.get("column").asText());
            }
            JsonNode override = scenario.path("overrides").path(elements.get(element));
            if (override.has(quantity)) {
                value = override.get(quantity);
            }
            if (value.isNumber()) {
                values[element] = value.asDouble();
            }
        }
    }

    private int node(JsonNode id) {
        return nodes.computeIfAbsent(id.asText(), unseen -> nodes.size());
    }

    private int[] nodes(JsonNode ids) {
        int[] numbers = new int[ids.size()];
        Arrays.setAll(numbers, at -> node(ids.get(at)));
        return numbers;
    }
}
