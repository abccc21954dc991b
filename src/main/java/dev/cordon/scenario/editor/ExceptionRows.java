package dev.cordon.scenario.editor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.Cancellation;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.web.Form;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The exceptions in the editor's form. It shows one page of the saved ones, so what it sends is a change to them: its rows
 * replace the saved exceptions that {@code override.shown} lists, and all others stay. A form without
 * {@code override.page} holds every exception itself.
 */
final class ExceptionRows {
    private static final int PAGE = 50;
    private static final int LONGEST_ID_SHOWN = 500;

    /** One row, as typed. */
    record Row(String element, String quantity, String value) {
        String key() {
            return quantity + " " + element;
        }

        /** An input drops line breaks, and would so change the id. */
        boolean fitsAnInput() {
            return element.length() <= LONGEST_ID_SHOWN && element.chars().noneMatch(Character::isISOControl);
        }
    }

    /**
     * Where the form stands among the saved exceptions.
     *
     * @param number from 0
     * @param found how many of them match the search
     */
    record Page(int number, int found, int saved) {
        public boolean partial() {
            return found < saved || saved > PAGE;
        }

        public int first() {
            return Math.min(found, number * PAGE + 1);
        }

        public int last() {
            return Math.min(found, (number + 1) * PAGE);
        }
    }

    private final Form form;
    private final Map<String, Map<Quantity, Double>> saved;

    ExceptionRows(Form form, @Nullable Definition before) {
        this.form = form;
        this.saved = before == null ? Map.of() : before.overrides();
    }

    /** The form's rows that are not empty. */
    static List<Row> typed(Form form) {
        return form.rows("override.element", "override.quantity", "override.value").stream()
                .filter(row -> !row.get(0).isBlank() || !row.get(2).isBlank())
                .map(row -> new Row(row.get(0), row.get(1), row.get(2)))
                .toList();
    }

    static Page page(Form form) {
        return new Page(
                form.count("override.page", 0), form.count("override.found", 0), form.count("override.saved", 0));
    }

    private Stream<Row> saved() {
        return saved.entrySet().stream().flatMap(element -> {
            Cancellation.checkpoint();
            return element.getValue().entrySet().stream()
                    .map(value -> new Row(
                            element.getKey(),
                            value.getKey().key(),
                            value.getValue().isInfinite() ? "" : Numbers.format(value.getValue())));
        });
    }

    /** Turns the form to another page of those that match {@code override.find}. What was changed or removed stays so. */
    void turnTo(int wanted, NetworkData network) {
        Set<String> replaced = new LinkedHashSet<>(form.values("override.shown"));
        Set<Row> unchanged = saved().filter(row -> replaced.contains(row.key())).collect(Collectors.toSet());
        List<Row> rows = new ArrayList<>();
        for (Row row : typed(form)) {
            if (unchanged.remove(row)) {
                replaced.remove(row.key());
            } else {
                rows.add(row);
            }
        }
        Set<String> changed = rows.stream().map(Row::key).collect(Collectors.toSet());
        List<Row> found =
                saved().filter(Row::fitsAnInput).filter(matching(network)).toList();
        int number = Math.min(wanted, Math.max(0, found.size() - 1) / PAGE);
        for (Row row : found.subList(number * PAGE, Math.min(found.size(), (number + 1) * PAGE))) {
            if (!changed.contains(row.key()) && replaced.add(row.key())) {
                rows.add(row);
            }
        }
        form.withAll("override.shown", List.copyOf(replaced))
                .withAll("override.element", rows.stream().map(Row::element).toList())
                .withAll("override.quantity", rows.stream().map(Row::quantity).toList())
                .withAll("override.value", rows.stream().map(Row::value).toList())
                .with("override.page", number)
                .with("override.found", found.size())
                .with(
                        "override.saved",
                        saved.values().stream().mapToInt(Map::size).sum());
    }

    private Predicate<Row> matching(NetworkData network) {
        String text = form.value("override.find").strip().toLowerCase(Locale.ROOT);
        ElementNames names = new ElementNames(network);
        return row -> {
            if (text.isEmpty() || row.element().toLowerCase(Locale.ROOT).contains(text)) {
                return true;
            }
            int element = network.elementIndex(row.element());
            return element >= 0 && names.place(element).toLowerCase(Locale.ROOT).contains(text);
        };
    }

    /** Puts the exceptions in the document: the saved ones, in their order, as the form changes them. */
    void writeTo(ObjectNode document, NetworkData network) {
        ObjectNode typed = document.objectNode();
        typed(form).forEach(row -> put(typed, row, network));
        Set<String> replaced = Set.copyOf(form.values("override.shown"));
        ObjectNode all = document.objectNode();
        if (!form.value("override.page").isEmpty()) {
            saved.forEach((element, values) -> values.forEach((quantity, value) -> {
                Cancellation.checkpoint();
                boolean removed = replaced.contains(new Row(element, quantity.key(), "").key())
                        && !typed.path(element).has(quantity.key());
                if (!removed) {
                    all.withObjectProperty(element).put(quantity.key(), value.isInfinite() ? null : value);
                }
            }));
        }
        typed.properties()
                .forEach(element -> all.withObjectProperty(element.getKey()).setAll((ObjectNode) element.getValue()));
        if (!all.isEmpty()) {
            document.set("overrides", all);
        }
    }

    private static Optional<Quantity> quantity(Row row) {
        return Stream.of(Quantity.values())
                .filter(quantity -> quantity.key().equals(row.quantity()))
                .findAny();
    }

    private static void put(ObjectNode overrides, Row row, NetworkData network) {
        Double value = new Form().with("overrides", row.value()).number("overrides", row.element());
        String element = network.elementIndex(row.element()) >= 0
                ? row.element()
                : row.element().strip();
        ObjectNode changes = overrides.withObjectProperty(element);
        if (changes.has(row.quantity())) {
            throw Refusal.invalid(
                    "overrides", "Two exceptions set the %s of %s. Remove one.".formatted(row.quantity(), element));
        }
        boolean unlimited = value != null
                && value == Double.POSITIVE_INFINITY
                && quantity(row)
                        .filter(quantity -> quantity.range() == Quantity.Range.LIMIT)
                        .isPresent();
        changes.put(row.quantity(), unlimited ? null : value);
    }
}
