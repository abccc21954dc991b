package dev.cordon.planning.definition;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A place in a JSON document, whose value is read as one type or refused by its path. */
public record Field(String path, JsonNode node) {
    private static final int MOST_COUNTED = 100_000;

    public Field get(String name) {
        return new Field(path.isEmpty() ? name : path + "." + name, node.path(name));
    }

    public boolean absent() {
        return node.isMissingNode() || node.isNull();
    }

    /** The names in an object; none if it is absent. */
    List<String> names() {
        if (!absent() && !node.isObject()) {
            throw wrong("an object in braces");
        }
        return node.propertyStream().map(Map.Entry::getKey).toList();
    }

    /** Refuses any other field, which would most likely be a misspelling with a silent effect. */
    Field only(Collection<String> known) {
        for (String name : names()) {
            if (!known.contains(name)) {
                throw Refusal.invalid(
                        get(name).path,
                        "There is no field \"%s\" here. Remove it, or use one of: %s."
                                .formatted(get(name).path, String.join(", ", known)));
            }
        }
        return this;
    }

    List<Field> list(String ofWhat) {
        if (!node.isArray()) {
            throw wrong("a list of " + ofWhat);
        }
        return IntStream.range(0, node.size())
                .mapToObj(at -> new Field(path + "[" + at + "]", node.get(at)))
                .toList();
    }

    /** Ids are text; a whole number stands for its digits. */
    public String text(String what) {
        if (!node.isTextual() && !node.isIntegralNumber()) {
            throw wrong(what + " in quotes");
        }
        return node.asText();
    }

    List<String> nodeIds() {
        return list("node ids").stream().map(id -> id.text("a node id")).toList();
    }

    public double number() {
        if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
            throw wrong("a number");
        }
        return node.doubleValue();
    }

    /** How many there are of something, of which there must be some. */
    double count() {
        double count = node.doubleValue();
        if (!node.isNumber() || count != Math.rint(count) || count < 1 || count > MOST_COUNTED) {
            throw wrong("a whole number from 1 to " + Wording.rounded(MOST_COUNTED));
        }
        return count;
    }

    boolean flag() {
        if (!absent() && !node.isBoolean()) {
            throw wrong("true or false");
        }
        return node.asBoolean(false);
    }

    <T> T choice(T[] choices, Function<T, String> key) {
        return Stream.of(choices)
                .filter(choice -> key.apply(choice).equals(node.textValue()))
                .findAny()
                .orElseThrow(() -> wrong("one of: "
                        + String.join(", ", Stream.of(choices).map(key).toList())));
    }

    public Refusal wrong(String expected) {
        return Refusal.invalid(
                path,
                "%s is %s. Give %s."
                        .formatted(
                                path.isEmpty() ? "The scenario" : path,
                                absent() ? "missing" : Titles.fitted(node.toString(), 80),
                                expected));
    }
}
