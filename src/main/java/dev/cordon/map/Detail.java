package dev.cordon.map;

import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.Column;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import java.util.List;
import java.util.stream.Stream;

/** One line of what the map says about a picked element. */
record Detail(String name, String text) {
    private static final int LONGEST_TEXT = 120;

    /** The element's cells that are not empty. */
    static List<Detail> ofColumns(NetworkData network, int element) {
        boolean node = element < network.nodeCount();
        int row = node ? element : element - network.nodeCount();
        List<Column> columns = node ? network.nodeColumns() : network.linkColumns();
        return columns.stream()
                .filter(column -> !column.isEmpty(row))
                .map(column -> new Detail(
                        column.name(),
                        column.numeric()
                                ? Wording.rounded(column.number(row))
                                : Titles.fitted(column.text(row), LONGEST_TEXT)))
                .toList();
    }

    /** The values that the scenario gives the element; its cells where the scenario gives none or no longer fits. */
    static List<Detail> ofQuantities(NetworkData network, Definition definition, int element) {
        FamilyType family = definition.family().type();
        if (element < network.nodeCount() ? !family.madeOfNodes() : !family.madeOfLinks()) {
            return ofColumns(network, element);
        }
        Quantities quantities;
        try {
            quantities = definition.quantities(network);
        } catch (Refusal outdated) {
            return ofColumns(network, element);
        }
        return Stream.of(Quantity.values())
                .filter(definition.question()::uses)
                .map(quantity -> {
                    double value = quantities.get(quantity)[element];
                    return new Detail(
                            quantity.label(),
                            Double.isInfinite(value) ? quantity.whenAbsent() : Wording.rounded(value));
                })
                .toList();
    }
}
