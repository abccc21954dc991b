package dev.cordon.planning.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.cordon.core.Columns;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.plan.Plans;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Routes;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An answer as JSON, streamed both ways, as reports and archives hold it. Elements go by their ids, except in the columns
 * of the plan and the proof, which number them. The format is in docs/contributing/stored-formats.md, and every later release must read it.
 */
public final class AnswerDocument {
    /** Holds one of the three. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Column(int @Nullable [] int32, long @Nullable [] int64, double @Nullable [] float64) {}

    record ImplicitPlan(@Nullable String kind, @Nullable Map<String, Column> columns) {}

    record Route(double flow, @Nullable List<String> elements) {}

    private final JsonParser json;
    private final NetworkData network;
    private @Nullable Outcome outcome;
    private @Nullable Method method;
    private Figures figures = Figures.NONE;
    private @Nullable Plan plan;
    private double[] marginals = {};
    private double[] capacityPrices = {};
    private Routes routes = Routes.NONE;
    private int @Nullable [] critical;
    private int[] witness = {};
    private Columns proof = Columns.EMPTY;
    private final List<String> notes = new ArrayList<>();

    private AnswerDocument(JsonParser json, NetworkData network) {
        this.json = json;
        this.network = network;
    }

    /** Writes the answer as the generator's next value. */
    public static void write(Answer answer, NetworkData network, JsonGenerator json) throws IOException {
        ElementNames names = new ElementNames(network);
        Plan plan = answer.plan();
        int[] critical = answer.critical();
        json.writeStartObject();
        json.writeStringField("outcome", Wording.word(answer.outcome()));
        json.writeStringField("method", Wording.word(answer.method()));
        json.writeObjectField("figures", answer.figures());
        json.writeObjectField("plan", plan == null ? null : new ImplicitPlan(plan.kind(), columns(plan.columns())));
        writeByElement("marginals", answer.marginals(), network, json);
        writeByElement("capacityPrices", answer.capacityPrices(), network, json);
        json.writeArrayFieldStart("routes");
        for (int route = 0; route < answer.routes().count(); route++) {
            json.writeObject(new Route(
                    answer.routes().flow()[route], names.ids(answer.routes().route(route))));
        }
        json.writeEndArray();
        json.writeObjectField("critical", critical == null ? null : names.ids(critical));
        json.writeObjectField("witness", names.ids(answer.witness()));
        json.writeObjectField("proof", columns(answer.proof()));
        json.writeObjectField("notes", answer.notes());
        json.writeEndObject();
    }

    private static void writeByElement(String field, double[] values, NetworkData network, JsonGenerator json)
            throws IOException {
        if (values.length == 0) {
            json.writeNullField(field);
            return;
        }
        json.writeObjectFieldStart(field);
        for (int element = 0; element < values.length; element++) {
            if (values[element] != 0) {
                json.writeNumberField(network.elementId(element), values[element]);
            }
        }
        json.writeEndObject();
    }

    private static Map<String, Column> columns(Columns columns) {
        Map<String, Column> byName = new LinkedHashMap<>();
        for (String name : columns.names()) {
            Object array = columns.array(name);
            byName.put(
                    name,
                    new Column(
                            array instanceof int[] ints ? ints : null,
                            array instanceof long[] longs ? longs : null,
                            array instanceof double[] doubles ? doubles : null));
        }
        return byName;
    }

    /**
     * Reads the answer on whose opening brace the parser stands. Whether it is right is for {@link Recheck} to say.
     *
     * @throws IllegalArgumentException if it is malformed, or names an element that the network lacks
     */
    public static Answer read(JsonParser json, NetworkData network) throws IOException {
        AnswerDocument parts = new AnswerDocument(json, network);
        Documents.fields(json, parts::read);
        if (parts.outcome == null || parts.method == null) {
            throw new IllegalArgumentException("The answer lacks its outcome or its method.");
        }
        return new Answer(
                parts.outcome,
                parts.method,
                parts.figures,
                parts.plan,
                parts.marginals,
                parts.capacityPrices,
                parts.routes,
                parts.critical,
                parts.witness,
                parts.proof,
                List.copyOf(parts.notes));
    }

    private void read(String field) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        switch (field) {
            case "outcome" -> outcome = choice(Outcome.values());
            case "method" -> method = choice(Method.values());
            case "figures" -> figures = json.readValueAs(Figures.class);
            case "plan" -> plan = plan(json.readValueAs(ImplicitPlan.class));
            case "marginals" -> marginals = byElement();
            case "capacityPrices" -> capacityPrices = byElement();
            case "routes" -> routes = routes();
            case "critical" -> critical = ascending(elements(texts()));
            case "witness" -> witness = elements(texts());
            case "proof" ->
                proof = columns(json.<Map<String, Column>>readValueAs(new TypeReference<Map<String, Column>>() {}));
            case "notes" -> texts().forEach(note -> notes.add(String.valueOf(note)));
            default -> throw fault("is not a known field");
        }
    }

    private <E extends Enum<E>> E choice(E[] choices) throws IOException {
        String word = json.getText();
        return Stream.of(choices)
                .filter(choice -> Wording.word(choice).equals(word))
                .findAny()
                .orElseThrow(() -> fault("is not one that Cordon knows"));
    }

    private List<String> texts() throws IOException {
        return Arrays.asList(json.readValueAs(String[].class));
    }

    private static int[] ascending(int[] elements) {
        Arrays.sort(elements);
        return elements;
    }

    private Plan plan(ImplicitPlan stored) {
        if (stored.kind() == null || stored.columns() == null) {
            throw fault("lacks its kind or its columns");
        }
        return Plans.restore(stored.kind(), network.graph().elementCount(), columns(stored.columns()));
    }

    private Columns columns(Map<String, Column> byName) {
        Columns columns = Columns.EMPTY;
        for (Map.Entry<String, Column> entry : byName.entrySet()) {
            Column column = entry.getValue();
            if (columns.names().size() >= 100) {
                throw fault("has too many columns");
            } else if (column != null && column.int32() != null) {
                columns = columns.with(entry.getKey(), column.int32());
            } else if (column != null && column.int64() != null) {
                columns = columns.with(entry.getKey(), column.int64());
            } else if (column != null && column.float64() != null) {
                columns = columns.with(entry.getKey(), column.float64());
            } else {
                throw fault("has a column without values");
            }
        }
        return columns;
    }

    private double[] byElement() throws IOException {
        double[] values = new double[network.graph().elementCount()];
        Documents.fields(json, id -> values[element(id)] = json.readValueAs(double.class));
        return values;
    }

    private Routes routes() throws IOException {
        Documents.expect(json, JsonToken.START_ARRAY, "a list");
        List<int[]> members = new ArrayList<>();
        DoubleStream.Builder flow = DoubleStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Documents.expect(json, JsonToken.START_OBJECT, "an object");
            Route route = json.readValueAs(Route.class);
            members.add(elements(route.elements() == null ? List.of() : route.elements()));
            flow.add(route.flow());
        }
        return Routes.of(members, flow.build().toArray());
    }

    private int[] elements(List<String> ids) {
        return ids.stream().mapToInt(id -> element(String.valueOf(id))).toArray();
    }

    private int element(String id) {
        int element = network.elementIndex(id);
        if (element < 0) {
            throw fault("names \"%s\", which is not in the network".formatted(Titles.fitted(id, 80)));
        }
        return element;
    }

    private IllegalArgumentException fault(String what) {
        return new IllegalArgumentException("%s %s.".formatted(Documents.place(json), what));
    }
}
