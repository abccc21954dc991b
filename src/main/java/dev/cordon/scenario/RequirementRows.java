package dev.cordon.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import dev.cordon.core.requirement.Requirements;
import dev.cordon.format.FormatException;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.format.PlainTable;
import dev.cordon.format.SourceFile;
import dev.cordon.format.SpreadsheetText;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Families;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.NodeText;
import dev.cordon.platform.Refusal;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A scenario's table of required chances as people fill it in, in the page or as CSV. */
final class RequirementRows {
    private static final String FIELD = "question.requirements";
    private static final List<String> COLUMNS = List.of("nodes", "value");

    /** A node, which may be a quoted id that holds the separator. */
    private static final Pattern NODE = Pattern.compile("\\s*\"(?:[^\"\\\\]|\\\\.)*+\"|[^>]+");

    /**
     * One row as typed.
     *
     * @param place what a message calls the row
     * @param nodes the member's nodes, with {@code >} between them
     * @param value empty for a row that is left out
     */
    record Row(String place, String nodes, String value) {}

    private RequirementRows() {}

    /** The fewest members that determine all others (Lemma 15), each as its nodes' ids. */
    static List<List<String>> basis(Definition definition, NetworkData network) {
        return Refusal.blaming(
                        FIELD,
                        () -> Requirements.basis(
                                Families.of(definition.family(), network, TripSource.NONE, new ArrayList<>()),
                                new ElementNames(network)))
                .stream()
                .map(nodes -> IntStream.of(nodes).mapToObj(network::nodeId).toList())
                .toList();
    }

    /** The saved table or, where there is none, the basis with empty values. */
    static List<Row> toFillIn(Definition definition, NetworkData network) {
        if (definition.requirements().isEmpty()) {
            return basis(definition, network).stream()
                    .map(nodes -> new Row("", text(nodes), ""))
                    .toList();
        }
        return definition.requirements().stream()
                .map(row -> new Row("", text(row.nodes()), Numbers.format(row.value())))
                .toList();
    }

    private static String text(List<String> nodes) {
        return nodes.stream().map(NodeText::write).collect(Collectors.joining(" > "));
    }

    static String csv(List<Row> rows) throws IOException {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(COLUMNS);
            rows.forEach(row -> csv.writeRecord(SpreadsheetText.guard(row.nodes()), row.value()));
        }
        return text.toString();
    }

    /** Reads the columns {@code nodes} and {@code value}, wherever they stand and whatever stands beside them. */
    static List<Row> read(SourceFile file) {
        List<Row> rows = new ArrayList<>();
        List<String> header = List.of();
        for (PlainTable.Line line : Refusal.blaming(FIELD, () -> PlainTable.read(file))) {
            String place = "%s, row %d".formatted(file.name(), line.number());
            if (!header.containsAll(COLUMNS)) {
                header = line.cells().stream()
                        .map(cell -> cell.strip().toLowerCase(Locale.ROOT))
                        .toList();
            } else if (line.cells().size() > header.size()) {
                throw Refusal.invalid(
                        FIELD, place + " has more cells than the header. Quote a cell that holds a comma.");
            } else {
                String nodes = SpreadsheetText.unguard(cell(line, header.indexOf("nodes")));
                rows.add(new Row(place, nodes, cell(line, header.indexOf("value"))));
            }
        }
        if (rows.stream().allMatch(row -> row.value().isBlank())) {
            throw Refusal.invalid(
                    FIELD,
                    file.name()
                            + " has no filled-in row under a header with the columns nodes and value. Fill in the downloaded table.");
        }
        return rows;
    }

    private static String cell(PlainTable.Line line, int column) {
        return column < line.cells().size() ? line.cells().get(column) : "";
    }

    /** The scenario with these rows as its requirements. Without any value, its discounts apply again. */
    static Definition applied(List<Row> rows, Definition definition, NetworkData network) {
        ObjectNode document = definition.document();
        ArrayNode table = document.withObjectProperty("question").putArray("requirements");
        NodeText names = new NodeText(network, FIELD);
        for (Row row : rows) {
            if (!row.value().isBlank()) {
                ObjectNode requirement = table.addObject();
                NODE.matcher(row.nodes())
                        .results()
                        .map(node -> node.group().strip())
                        .filter(node -> !node.isEmpty())
                        .map(names::id)
                        .forEach(requirement.putArray("nodes")::add);
                requirement.put("value", value(row));
            }
        }
        return Definition.of(document);
    }

    private static double value(Row row) {
        try {
            return Numbers.parse(row.value());
        } catch (FormatException failure) {
            throw Refusal.invalid(FIELD, row.place() + ": " + failure.getMessage());
        }
    }
}
