package dev.cordon.planning.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.Cancellation;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Search;
import dev.cordon.planning.definition.Definition.FamilyChoice;
import dev.cordon.planning.definition.Definition.Requirement;
import dev.cordon.planning.definition.Definition.Source;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Money;
import dev.cordon.platform.text.Wording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a scenario document strictly: an unknown field or a value of the wrong kind is refused by its path. */
final class DefinitionReader {
    private static final List<String> PARTS = List.of(
            "family",
            "question",
            "links",
            "nodes",
            "overrides",
            "method",
            "level",
            "search",
            "currency",
            "assumed",
            HiddenParts.SET_ASIDE);

    /** What surrounds a definition in the API. It is accepted here so that a scenario can be sent back as it came. */
    private static final List<String> ENVELOPE =
            List.of("name", "network", "team", "id", "revision", "warnings", "createdAt", "updatedAt");

    private static final List<String> QUANTITIES =
            Stream.of(Quantity.values()).map(Quantity::key).toList();

    private DefinitionReader() {}

    static Definition read(JsonNode document) {
        Field root = new Field("", document)
                .only(Stream.concat(PARTS.stream(), ENVELOPE.stream()).toList());
        FamilyChoice family = family(root.get("family"));
        Field question = root.get("question");
        QuestionType type = question.get("type").choice(QuestionType.values(), QuestionType::key);
        checkSetAside(root.get(HiddenParts.SET_ASIDE));
        return new Definition(
                JsonNodeFactory.instance
                        .objectNode()
                        .<ObjectNode>setAll((ObjectNode) document)
                        .retain(PARTS)
                        .toString(),
                family,
                type,
                parameters(question, type),
                requirements(question.get("requirements")),
                sources(root.get("links")),
                sources(root.get("nodes")),
                overrides(root.get("overrides")),
                root.get("method").absent() ? Method.AUTO : root.get("method").choice(Method.values(), Wording::word),
                root.get("level").flag(),
                search(root.get("search")),
                Money.checkedCurrency(
                        root.get("currency").absent()
                                ? ""
                                : root.get("currency").text("a currency")),
                assumed(root.get("assumed")));
    }

    private static List<String> assumed(Field list) {
        String[] paths = Stream.concat(
                        Stream.of(Parameter.values()).map(Parameter::field),
                        Stream.of("links.", "nodes.")
                                .flatMap(part -> QUANTITIES.stream().map(part::concat)))
                .toArray(String[]::new);
        return list.absent()
                ? List.of()
                : list.list("paths such as question.gain").stream()
                        .map(path -> path.choice(paths, name -> name))
                        .toList();
    }

    private static FamilyChoice family(Field family) {
        FamilyType type = family.get("type").choice(FamilyType.values(), FamilyType::key);
        family.only(Stream.concat(Stream.of("type"), type.fields().stream()).toList());
        boolean paths = type == FamilyType.PATHS;
        Field table = family.get("table");
        Field among = family.get("among");
        Field hours = family.get("hours");
        if (!table.absent() && !among.absent()) {
            throw Refusal.invalid(
                    among.path(), "The family has both a table and among, and the table says who travels. Remove one.");
        } else if (!among.absent() && among.nodeIds().isEmpty()) {
            throw among.wrong("at least two node ids; leave it out for all nodes");
        } else if (!table.absent() && table.text("a trip table's id").isBlank()) {
            throw table.wrong("a trip table's id");
        } else if (table.absent() && !hours.absent()) {
            throw Refusal.invalid(
                    hours.path(),
                    "The family has hours, but no trip table to take them from. Choose a table, or remove the hours.");
        }
        return new FamilyChoice(
                type,
                paths ? family.get("sources").nodeIds() : List.of(),
                paths ? family.get("targets").nodeIds() : List.of(),
                type == FamilyType.ARBORESCENCES ? family.get("root").text("a node id") : "",
                type == FamilyType.JOINS ? family.get("terminals").nodeIds() : List.of(),
                family.get("ordered").flag(),
                table.absent() ? "" : table.text("a trip table's id"),
                among.absent() ? List.of() : among.nodeIds(),
                hours.absent() ? null : Hours.of(hours));
    }

    private static Map<Parameter, Double> parameters(Field question, QuestionType type) {
        List<String> known = new ArrayList<>(List.of("type"));
        type.parameters().forEach(parameter -> known.add(parameter.key()));
        if (type.takesRequirements()) {
            known.add("requirements");
        }
        question.only(known);
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        for (Parameter parameter : type.parameters()) {
            Field field = question.get(parameter.key());
            Double usual = type.defaults().get(parameter);
            values.put(
                    parameter,
                    field.absent() && usual != null ? usual : parameter.whole() ? field.count() : field.number());
        }
        return values;
    }

    private static void checkSetAside(Field aside) {
        aside.only(List.of("links", "nodes", "requirements"));
        sources(aside.get("links"));
        sources(aside.get("nodes"));
        requirements(aside.get("requirements"));
    }

    private static Search search(Field search) {
        Field gap = search.only(List.of("gap", "seconds")).get("gap");
        Field seconds = search.get("seconds");
        if (!gap.absent() && !(gap.number() >= 0 && gap.number() <= 1)) {
            throw gap.wrong("a share from 0 to 1, such as 0.01 for 1%");
        } else if (!seconds.absent() && seconds.number() < 0) {
            throw seconds.wrong("a number of seconds, at least 0");
        }
        return new Search(
                gap.absent() ? Search.DEFAULT.gap() : gap.number(),
                seconds.absent() ? Search.DEFAULT.seconds() : seconds.number());
    }

    private static List<Requirement> requirements(Field table) {
        if (table.absent()) {
            return List.of();
        }
        return table.list("objects with nodes and a value").stream()
                .map(row -> row.only(List.of("nodes", "value")))
                .map(row -> new Requirement(
                        row.get("nodes").nodeIds(), row.get("value").number()))
                .toList();
    }

    private static Map<Quantity, Source> sources(Field part) {
        part.only(QUANTITIES);
        Map<Quantity, Source> sources = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            Field field = part.get(quantity.key());
            if (!field.absent()) {
                boolean vehicles = quantity == Quantity.DETECTION
                        && part.path().endsWith("links")
                        && (field.node().has("checked") || field.node().has("outOf"));
                sources.put(quantity, vehicles ? vehicles(field) : source(field));
            }
        }
        return sources;
    }

    private static Source vehicles(Field field) {
        Field checked = field.only(List.of("checked", "outOf")).get("checked");
        if (!(checked.number() > 0)) {
            throw checked.wrong("the vehicles that a crew checks in a shift, above 0");
        }
        Source passing = source(field.get("outOf"));
        if (!(passing.number() > 0)) {
            throw field.get("outOf")
                    .wrong("the vehicles that pass in a shift: a number, or a column's factor, above 0");
        }
        return new Source(passing.column(), passing.number(), checked.number());
    }

    private static Source source(Field field) {
        if (field.node().isNumber()) {
            return new Source(null, field.number());
        } else if (!field.node().isObject()) {
            throw field.wrong("a number, or {\"column\": \"NAME\"}");
        }
        Field times = field.only(List.of("column", "times")).get("times");
        return new Source(field.get("column").text("a column's name"), times.absent() ? 1 : times.number());
    }

    private static Map<String, Map<Quantity, Double>> overrides(Field part) {
        Map<String, Map<Quantity, Double>> overrides = new LinkedHashMap<>();
        for (String element : part.names()) {
            Cancellation.checkpoint();
            Field changes = part.get(element).only(QUANTITIES);
            Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
            for (Quantity quantity : Quantity.values()) {
                if (changes.node().has(quantity.key())) {
                    Field value = changes.get(quantity.key());
                    values.put(quantity, value.absent() ? quantity.absent() : value.number());
                }
            }
            overrides.put(element, values);
        }
        return overrides;
    }
}
