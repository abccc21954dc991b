package dev.cordon.format.internal.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.cordon.core.graph.Graph;
import dev.cordon.format.Column;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.format.SpreadsheetText;
import dev.cordon.format.internal.geometry.Wkt;
import dev.cordon.format.internal.table.network.LabelsAndShapes;
import dev.cordon.format.internal.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a network as CSV: its links alone where they say everything, and otherwise a zip of tables. */
public final class CsvTables {

    private CsvTables() {}

    /** Whether the nodes have no data of their own, and the links name all of them in their order. */
    public static boolean fitsOneTable(NetworkData network) {
        Graph graph = network.graph();
        int named = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            for (int end : new int[] {graph.from(link), graph.to(link)}) {
                if (end > named
                        || !graph.through(end)
                        || !network.nodeLabel(end).isEmpty()) {
                    return false;
                }
                named = Math.max(named, end + 1);
            }
        }
        return named == network.nodeCount()
                && network.setCount() == 0
                && !hasConfig(network)
                && network.nodeColumns().isEmpty()
                && !network.hasCoordinates();
    }

    public static void write(NetworkData network, OutputStream out) throws IOException {
        if (fitsOneTable(network)) {
            table(out, csv -> links(network, csv));
            return;
        }
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry("links.csv"));
        table(zip, csv -> links(network, csv));
        zip.putNextEntry(new ZipEntry("nodes.csv"));
        table(zip, csv -> nodes(network, csv));
        if (network.setCount() > 0) {
            zip.putNextEntry(new ZipEntry("sets.csv"));
            table(zip, csv -> sets(network, csv));
        }
        if (hasConfig(network)) {
            zip.putNextEntry(new ZipEntry("config.csv"));
            table(zip, csv -> csv.writeRecord("crs", "credit").writeRecord(id(network.crs()), id(network.credit())));
        }
        zip.finish();
    }

    private static boolean hasConfig(NetworkData network) {
        return !network.crs().isEmpty() || !network.credit().isEmpty();
    }

    /** The byte-order mark is what makes Excel read UTF-8. */
    private static void table(OutputStream out, Consumer<CsvWriter> rows) throws IOException {
        CsvWriter csv = SpreadsheetText.csvWriter(out);
        rows.accept(csv);
        csv.flush();
    }

    private static void links(NetworkData network, CsvWriter csv) {
        Graph graph = network.graph();
        int fixed = LabelsAndShapes.areExported(network) ? 6 : 4;
        csv.writeRecord(header(
                network.linkColumns(),
                LabelsAndShapes.EXPORTED.subList(0, fixed).toArray(String[]::new)));
        for (int link = 0; link < network.linkCount(); link++) {
            String[] cells = {
                id(network.linkId(link)),
                id(network.nodeId(graph.from(link))),
                id(network.nodeId(graph.to(link))),
                String.valueOf(graph.twoWay(link)),
                id(network.linkLabel(link)),
                Wkt.of(network.linkShape(link))
            };
            csv.writeRecord(row(network.linkColumns(), link, Arrays.copyOf(cells, fixed)));
        }
    }

    private static void nodes(NetworkData network, CsvWriter csv) {
        csv.writeRecord(header(network.nodeColumns(), "id", "label", "x", "y", "through"));
        for (int node = 0; node < network.nodeCount(); node++) {
            csv.writeRecord(row(
                    network.nodeColumns(),
                    node,
                    id(network.nodeId(node)),
                    id(network.nodeLabel(node)),
                    Numbers.format(network.x(node)),
                    Numbers.format(network.y(node)),
                    String.valueOf(network.graph().through(node))));
        }
    }

    private static void sets(NetworkData network, CsvWriter csv) {
        csv.writeRecord("set", "member");
        for (int set = 0; set < network.setCount(); set++) {
            int[] members = network.setMembers(set);
            if (members.length == 0) {
                csv.writeRecord(id(network.setId(set)), "");
            }
            for (int node : members) {
                csv.writeRecord(id(network.setId(set)), id(network.nodeId(node)));
            }
        }
    }

    /** An id or a label. Digits go unguarded, since the reader takes them as text in those columns anyway. */
    private static String id(String text) {
        return Spelling.of(text).isNumber() ? SpreadsheetText.guard(text) : SpreadsheetText.guardValue(text);
    }

    private static List<String> header(List<Column> columns, String... fixed) {
        List<String> cells = new ArrayList<>(List.of(fixed));
        columns.forEach(column -> cells.add(id(column.name())));
        return cells;
    }

    private static List<String> row(List<Column> columns, int row, String... fixed) {
        List<String> cells = new ArrayList<>(List.of(fixed));
        for (Column column : columns) {
            cells.add(column.hasText(row) ? SpreadsheetText.guardValue(column.text(row)) : column.text(row));
        }
        return cells;
    }
}
