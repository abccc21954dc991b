package dev.cordon.result;

import dev.cordon.format.NetworkData;
import dev.cordon.planning.ProvedAnswer.ElementRow;
import dev.cordon.planning.question.Facts;
import dev.cordon.planning.question.Facts.Fact;
import dev.cordon.planning.question.KeyFigure;
import dev.cordon.platform.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between two results: their inputs, their figures, and each place's part. Places are matched by id, and links also by their ends. */
record Comparison(List<InputChange> inputs, List<FigureChange> figures, List<PlaceChange> places) {
    private static final double NOISE = 1e-9;

    /** For a list, only the items that the other result lacks. */
    record InputChange(String input, String first, String second) {}

    record FigureChange(
            String label,
            @Nullable KeyFigure first,
            @Nullable KeyFigure second) {
        public String change() {
            if (first == null
                    || second == null
                    || Math.abs(second.value() - first.value()) <= NOISE * Math.abs(first.value())) {
                return "";
            }
            double change = second.value() - first.value();
            return (change > 0 ? "+" : "−") + new KeyFigure(label, Math.abs(change), first.probability(), "").text();
        }
    }

    record PlaceChange(
            String element,
            String place,
            double firstMarginal,
            double secondMarginal,
            double firstFlow,
            double secondFlow) {}

    static Comparison of(OpenResult first, OpenResult second) {
        return new Comparison(inputs(first, second), figures(first, second), places(first, second));
    }

    private static List<InputChange> inputs(OpenResult first, OpenResult second) {
        List<InputChange> changes = new ArrayList<>();
        if (!first.version().id.equals(second.version().id)) {
            boolean same = first.version().networkId.equals(second.version().networkId);
            changes.add(new InputChange(
                    "Network",
                    describe(first, "Version"),
                    describe(second, same ? "Version" : "Another network, version")));
        }
        Map<String, Fact> before = byKey(first.facts(), Fact::term);
        Map<String, Fact> after = byKey(second.facts(), Fact::term);
        keys(before, after).forEach(term -> {
            String lost = only(before.get(term), after.get(term));
            String gained = only(after.get(term), before.get(term));
            if (!lost.isEmpty() || !gained.isEmpty()) {
                changes.add(new InputChange(term, lost, gained));
            }
        });
        if (first.answer().method() != second.answer().method()) {
            changes.add(new InputChange(
                    "Method",
                    Wording.word(first.answer().method()),
                    Wording.word(second.answer().method())));
        }
        return changes;
    }

    private static String describe(OpenResult result, String version) {
        return "%s %d (%d nodes, %d links)"
                .formatted(
                        version,
                        result.version().number,
                        result.network().nodeCount(),
                        result.network().linkCount());
    }

    private static String only(@Nullable Fact in, @Nullable Fact notIn) {
        Set<String> others = notIn == null ? Set.of() : new HashSet<>(notIn.items());
        return in == null
                ? ""
                : Facts.some(
                        in.items().stream()
                                .filter(item -> !others.contains(item))
                                .toList(),
                        "; ");
    }

    private static List<FigureChange> figures(OpenResult first, OpenResult second) {
        Map<String, KeyFigure> before = byKey(first.answered().keyFigures(), KeyFigure::label);
        Map<String, KeyFigure> after = byKey(second.answered().keyFigures(), KeyFigure::label);
        return keys(before, after)
                .map(label -> new FigureChange(label, before.get(label), after.get(label)))
                .toList();
    }

    /** The places whose inspection probability differs, the largest change first. */
    private static List<PlaceChange> places(OpenResult first, OpenResult second) {
        Map<String, ElementRow> before = byKey(first.elements(), row -> identity(first.network(), row.element()));
        Map<String, ElementRow> after = byKey(second.elements(), row -> identity(second.network(), row.element()));
        ElementRow none = new ElementRow(-1, 0, 0, 0, false);
        List<PlaceChange> changes = new ArrayList<>();
        keys(before, after).forEach(id -> {
            ElementRow was = before.getOrDefault(id, none);
            ElementRow is = after.getOrDefault(id, none);
            if (Math.abs(was.marginal() - is.marginal()) > NOISE) {
                OpenResult named = is.element() >= 0 ? second : first;
                int element = is.element() >= 0 ? is.element() : was.element();
                changes.add(new PlaceChange(
                        named.network().elementId(element),
                        named.names().title(element),
                        was.marginal(),
                        is.marginal(),
                        was.flow(),
                        is.flow()));
            }
        });
        changes.sort(Comparator.comparingDouble(change -> -Math.abs(change.secondMarginal() - change.firstMarginal())));
        return changes;
    }

    /** Links that are numbered by position change their ids when a row is inserted, so their ends count too. */
    private static String identity(NetworkData network, int element) {
        int link = element - network.nodeCount();
        return link < 0
                ? network.elementId(element)
                : String.join(
                        "\0",
                        network.elementId(element),
                        network.nodeId(network.graph().from(link)),
                        network.nodeId(network.graph().to(link)));
    }

    private static <T> Map<String, T> byKey(List<T> items, Function<T, String> key) {
        return items.stream().collect(Collectors.toMap(key, item -> item, (one, other) -> one, LinkedHashMap::new));
    }

    private static Stream<String> keys(Map<String, ?> one, Map<String, ?> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream()).distinct();
    }
}
