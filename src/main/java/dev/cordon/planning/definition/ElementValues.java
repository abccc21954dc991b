package dev.cordon.planning.definition;

import dev.cordon.core.Cancellation;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.Column;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.planning.definition.Definition.Source;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each element its quantities from a scenario's numbers, columns and overrides. */
final class ElementValues {
    private static final int MOST_EXCEPTION_WARNINGS = 10;
    private static final int DIGITS = 15;

    /** The largest power of ten that a double holds exactly. */
    private static final int LARGEST_EXACT_POWER = 22;

    /** The nodes or the links. */
    private record Part(String name, int first, int count, List<Column> columns, boolean inMembers) {}

    private final Definition definition;
    private final NetworkData network;
    private final ElementNames names;
    private final List<String> warnings;
    private final Part nodes;
    private final Part links;
    private int exceptionWarnings;

    /** Where detection goes by the vehicles that pass, and none does. There is nothing to inspect there. */
    private final BitSet withoutVehicles = new BitSet();

    /** Warnings are added to the given list. */
    ElementValues(Definition definition, NetworkData network, List<String> warnings) {
        FamilyType family = definition.family().type();
        this.definition = definition;
        this.network = network;
        this.names = new ElementNames(network);
        this.warnings = warnings;
        this.nodes = new Part("nodes", 0, network.nodeCount(), network.nodeColumns(), family.madeOfNodes());
        this.links = new Part(
                "links", network.nodeCount(), network.linkCount(), network.linkColumns(), family.madeOfLinks());
    }

    Quantities quantities() {
        Quantities quantities = Quantities.defaults(network.graph().elementCount());
        int[] changed =
                definition.overrides().keySet().stream().mapToInt(this::element).toArray();
        for (Quantity quantity : Quantity.values()) {
            Cancellation.checkpoint();
            double[] values = quantities.get(quantity);
            try {
                BitSet overridden = override(quantity, changed, values);
                fill(nodes, definition.nodes(), quantity, values, overridden);
                fill(links, definition.links(), quantity, values, overridden);
            } catch (Refusal refusal) {
                if (definition.question().uses(quantity) || HiddenParts.isRefusedUnlessUsed(quantity)) {
                    throw refusal;
                }
                Arrays.fill(values, quantity.absent());
                warnings.add("%s is ignored, since this question does not use it, but another would refuse it. %s"
                        .formatted(quantity.label(), refusal.detail()));
            }
            quantities = definition.gives(quantity) ? quantities.with(quantity, values) : quantities;
        }
        double[] inspectionCost = quantities.inspectionCost();
        withoutVehicles.stream().forEach(element -> inspectionCost[element] = Double.POSITIVE_INFINITY);
        warnOfSplitLinks();
        if (exceptionWarnings > MOST_EXCEPTION_WARNINGS) {
            warnings.add("There are %s like these."
                    .formatted(Wording.counted(exceptionWarnings - MOST_EXCEPTION_WARNINGS, "more warning")));
        }
        if (definition.question().uses(Quantity.INSPECTION_COST)
                && Arrays.stream(quantities.inspectionCost()).allMatch(Double::isInfinite)) {
            warnings.add("Nothing can be inspected, because nothing has an inspection cost.");
        }
        return quantities;
    }

    /** Splitting a two-way link leaves its overrides on one direction, which would silently reopen a closed road. */
    private void warnOfSplitLinks() {
        for (String id : definition.overrides().keySet()) {
            String back = id + "-back";
            if (id.startsWith("link:")
                    && network.elementIndex(back) >= 0
                    && !definition.overrides().containsKey(back)) {
                warnOfException(() ->
                        "The exception for %s holds in one direction only. Add one for %s if it should hold in both."
                                .formatted(id, back));
            }
        }
    }

    private void warnOfException(Supplier<String> warning) {
        if (++exceptionWarnings <= MOST_EXCEPTION_WARNINGS) {
            warnings.add(warning.get());
        }
    }

    private int element(String id) {
        int element = network.elementIndex(id);
        if (element < 0) {
            throw Refusal.invalid(
                    "overrides",
                    "The override \"%s\" names no element of the network. Write node:ID or link:ID, or remove it."
                            .formatted(id));
        }
        return element;
    }

    /** {@code changed} holds the element of each override, in their order. */
    private BitSet override(Quantity quantity, int[] changed, double[] values) {
        BitSet overridden = new BitSet();
        int at = 0;
        for (Map<Quantity, Double> changes : definition.overrides().values()) {
            int element = changed[at++];
            Double value = changes.get(quantity);
            Part part = names.isNode(element) ? nodes : links;
            if (value == null) {
                continue;
            }
            if (!quantity.range().holds(value)) {
                throw outOfRange("overrides", quantity, names.element(element), value);
            } else if (part.inMembers()) {
                values[element] = value;
                overridden.set(element);
            } else {
                warnOfException(() -> ignored("The override of " + names.element(element), part));
            }
        }
        return overridden;
    }

    private void fill(Part part, Map<Quantity, Source> sources, Quantity quantity, double[] values, BitSet overridden) {
        Source source = sources.get(quantity);
        String field = part.name() + "." + quantity.key();
        if (source == null) {
            return;
        } else if (!part.inMembers()) {
            warnings.add(ignored(field, part));
            return;
        }
        Column column = source.column() == null ? null : column(part, source.column(), field);
        if (source.countsVehicles()) {
            fillByVehicles(part, source, column, values, overridden);
            return;
        } else if (column == null && !quantity.range().holds(source.number())) {
            throw outOfRange(field, quantity, "the " + part.name(), source.number());
        } else if (column != null && source.number() < 0) {
            throw Refusal.invalid(
                    field,
                    "%s is multiplied by %s. Use a factor of at least 0.".formatted(field, format(source.number())));
        }
        for (int row = 0; row < part.count(); row++) {
            int element = part.first() + row;
            if (!overridden.get(element)) {
                values[element] =
                        column == null ? source.number() : cell(column, row, source.number(), quantity, element, field);
            }
        }
        if (column != null && definition.question().uses(quantity)) {
            column.cautions().forEach(caution -> warnings.add(quantity.label() + ": " + caution));
        }
    }

    private String ignored(String what, Part part) {
        return "%s is ignored, because a %s is not made of %s."
                .formatted(what, definition.family().type().member(), part.name());
    }

    private void fillByVehicles(Part part, Source source, @Nullable Column column, double[] values, BitSet overridden) {
        String field = part.name() + "." + Quantity.DETECTION.key();
        for (int row = 0; row < part.count(); row++) {
            int element = part.first() + row;
            if (overridden.get(element)) {
                continue;
            }
            double passing =
                    column == null ? source.number() : column.isEmpty(row) ? 0 : source.number() * column.number(row);
            if (!(passing >= 0 && Double.isFinite(passing))) {
                throw Refusal.invalid(
                        field,
                        "%s: the vehicles that pass %s are no number of at least 0. Correct the cell, or choose another column."
                                .formatted(field, names.element(element)));
            }
            values[element] = Math.min(1, source.checked() / passing);
            withoutVehicles.set(element, passing == 0);
        }
    }

    private static Column column(Part part, String name, String field) {
        List<String> known = part.columns().stream().map(Column::name).toList();
        if (!known.contains(name)) {
            throw Refusal.invalid(
                    field,
                    "%s: the %s have no column \"%s\". %s."
                            .formatted(
                                    field,
                                    part.name(),
                                    name,
                                    known.isEmpty()
                                            ? "They have none at all, so give a number"
                                            : "Use one of: " + String.join(", ", known)));
        }
        return part.columns().get(known.indexOf(name));
    }

    private double cell(Column column, int row, double times, Quantity quantity, int element, String field) {
        if (column.isEmpty(row)) {
            return quantity.absent();
        }
        double number = column.number(row);
        if (Double.isNaN(number)) {
            throw Refusal.invalid(
                    field,
                    "Column \"%s\", %s: %s \"%s\" is not a number. Correct the cell, override it, or choose another column."
                            .formatted(column.name(), names.element(element), quantity.key(), column.text(row)));
        }
        double value = times == 1 || Double.isInfinite(number) ? number : decimalProduct(number, times);
        if (!quantity.range().holds(value)) {
            throw outOfRange(
                    field, quantity, "%s in column \"%s\"".formatted(names.element(element), column.name()), value);
        }
        return value;
    }

    /** The product without binary noise, so that 3 × 0.1 ties with 0.3 as the user means it to. */
    private static double decimalProduct(double number, double times) {
        double product = number * times;
        double places = DIGITS - 1 - Math.floor(Math.log10(product));
        if (!(places >= 0 && places <= LARGEST_EXACT_POWER)) {
            return product;
        }
        double scale = Math.pow(10, places);
        return Math.rint(product * scale) / scale;
    }

    private static Refusal outOfRange(String field, Quantity quantity, String place, double value) {
        String fix;
        if (quantity.range() == Quantity.Range.CHANCE) {
            fix =
                    "Use a number above 0 and at most 1. Where an inspection would catch nothing, leave the inspection cost empty";
        } else if (quantity.range() == Quantity.Range.PROBABILITY) {
            fix = "It is a probability: use a number from 0 to 1";
        } else if (value < 0) {
            fix = "It cannot be negative: use a number of at least 0";
        } else {
            fix = "Override it with a finite number"
                    + (quantity == Quantity.COST
                            ? ", and close the element with a capacity of 0 if it cannot be used"
                            : "");
        }
        return Refusal.invalid(field, "The %s of %s is %s. %s.".formatted(quantity.key(), place, format(value), fix));
    }

    private static String format(double value) {
        return Numbers.format(value);
    }
}
